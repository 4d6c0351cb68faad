import { InputError } from '@shared/errors';
import { LEAST_CYCLES, type Peak, type Spectrum } from '@shared/resonance/study';
import { median } from 'd3-array';
import { amplitudes } from './fourier';
import { evenlySampled, largestSize, peakOffset, type Trace } from './samples';

const SAMPLES = { least: 16, most: 2 ** 18 };
/** Half the width of the main lobe of Hann's window, in steps of the resolution. */
const MAIN_LOBE = 2;
/** White noise passes 5 times its median once in 2²⁵ values. The median is taken so many steps either side. */
const NOISE = { times: 5, timesBelow: 2, reach: 40 };
const LEAST_SHARE = 0.01;
const ROUNDING = 1e-9;
const MOST_PEAKS = 40;

/** The most that Hann's window leaks of a sine, `gap` steps of the resolution away. */
const leakage = (gap: number) => (gap < 1.5 ? 1 : 1 / (Math.PI * gap * (gap ** 2 - 1)));

/** Whether the spectrum falls to half on both sides before it rises higher. A ripple on a broad peak does not. */
function standsAlone(all: Float64Array, top: number): boolean {
  return [-1, 1].every((way) => {
    let at = top + way;
    while (all[at]! <= all[top]! && all[at]! > all[top]! / 2) at += way;
    return all[at]! <= all[top]! / 2;
  });
}

/** Drift rises towards zero, where a median about the peak would miss it. So the side below is judged alone too. */
function noiseLimit(all: Float64Array, at: number, perStep: number): number {
  const reach = Math.round(NOISE.reach * perStep);
  const upTo = (end: number) => median(all.subarray(Math.max(0, at - reach), Math.ceil(end))) ?? 0;
  return Math.max(NOISE.times * upTo(at + reach), NOISE.timesBelow * upTo(at - MAIN_LOBE * perStep));
}

/** `perStep` entries of `all` make one step of the resolution. Gives indexes, the highest peak first. */
function peaksIn(all: Float64Array, perStep: number, rounding: number): number[] {
  const lowest = Math.ceil(LEAST_CYCLES * perStep);
  const floor = Math.max(rounding, LEAST_SHARE * largestSize(all.subarray(lowest)));
  const tops = [...all.keys()]
    .filter((at) => all[at]! > floor && all[at]! > (all[at - 1] ?? 0) && all[at]! >= all[at + 1]!)
    .sort((a, b) => all[b]! - all[a]!);
  const found: number[] = [];
  // A drift is no peak, but it leaks as one does.
  const leaking = tops.filter((at) => at < lowest);
  for (const at of tops) {
    if (at < lowest || found.length === MOST_PEAKS || !standsAlone(all, at)) continue;
    const leaked = leaking.reduce((total, other) => total + all[other]! * leakage(Math.abs(at - other) / perStep), 0);
    if (all[at]! < 2 * leaked) continue;
    if (all[at]! < noiseLimit(all, at, perStep)) continue;
    found.push(at);
    leaking.push(at);
  }
  return found;
}

/** A trace's amplitude spectrum, and the peaks that are neither noise nor side lobes of the window. */
export function spectrumOf(trace: Trace): Spectrum {
  if (trace.time.length < SAMPLES.least || trace.time.at(-1) === trace.time[0])
    throw new InputError(`a spectrum needs at least ${SAMPLES.least} samples, spread over time`);
  const signal = evenlySampled(trace, SAMPLES.most);
  const amplitude = amplitudes(signal.values);
  const [step, resolution] = [1 / (2 * amplitude.length * signal.step), 1 / (signal.values.length * signal.step)];
  const peaks = peaksIn(amplitude, resolution / step, ROUNDING * largestSize(signal.values))
    .sort((a, b) => a - b)
    .map((at): Peak => {
      const level = (offset: number) => Math.log(amplitude[at + offset]!);
      return { frequency: (at + peakOffset(level(-1), level(0), level(1))) * step, amplitude: amplitude[at]! };
    });
  return { amplitude, step, resolution, peaks };
}
