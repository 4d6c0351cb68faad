import type { Margin, Mode } from '@shared/resonance/types';
import { describeAssumption, quotedNames } from '@shared/resonance/wording';
import { counted, significant } from '@shared/units/numbers';
import type { LinearNetwork } from './linearise';

/** The first zero of J₁′ over π: above this times a/D, a wave need no longer be plane. */
const FIRST_CROSS_MODE = 0.586;

const hertz = (value: number) => `${significant(value, 4)} Hz`;

export function* stateWarnings(linear: LinearNetwork, highest: number): Generator<string> {
  const { assumptions, boils, coarseAir, shutInAir, network } = linear;
  if (boils)
    yield 'In this state the steady pressure is under vapour somewhere. The pipes are taken as full, which they cannot be.';
  if (shutInAir.length > 0) {
    yield (
      `The air in ${quotedNames(shutInAir)} is shut in, at a pressure that depends on how its part was shut. The pressure taken here is ` +
      'arbitrary, and so are the modes of that part. Read its periods from a run.'
    );
  }
  for (const assumption of assumptions) {
    if (assumption.doubtful) yield `An assumption may decide the result. ${describeAssumption(assumption)}`;
  }
  if (coarseAir.length > 0) {
    yield (
      `The free air changes the wave speed too fast along pipe ${quotedNames(coarseAir)} to be followed closely, so the periods are rough. ` +
      'Give the pipe short sections where its pressure is least.'
    );
  }
  const cutOff = network.pipes
    .flatMap(({ sections }) => sections)
    .reduce((least, { waveSpeed, diameter }) => Math.min(least, (FIRST_CROSS_MODE * waveSpeed) / diameter), Infinity);
  if (highest > cutOff)
    yield `Above ${hertz(cutOff)} a wave can cross the widest pipe as well as run along it, which is not modelled.`;
}

export function* growthWarnings(modes: Mode[], runsAway: boolean): Generator<string> {
  if (runsAway) {
    yield 'This state is unstable: a disturbance grows with little or no swing. Look for a pump on a rising part of its curve, or a governor that is far too quick.';
  }
  for (const [index, { grows, period, dampingRatio }] of modes.entries()) {
    if (!grows) continue;
    const doubling = (Math.LN2 * period * Math.sqrt(1 - dampingRatio ** 2)) / (-2 * Math.PI * dampingRatio);
    yield (
      `Mode ${index + 1}, of period ${significant(period, 4)} s, grows by itself: it doubles every ${significant(doubling, 3)} s. ` +
      'Lower a governor’s gains, widen a surge tank, or move a pump off a rising part of its curve.'
    );
  }
}

export function* marginWarnings(margins: Margin[]): Generator<string> {
  for (const { excitation, harmonic, band, nearest, clear } of margins) {
    if (clear || !nearest) continue;
    const source = `${harmonic > 1 ? `Harmonic ${harmonic} of ` : ''}“${excitation}”`;
    const at = band[0] === band[1] ? `at ${hertz(band[0])}` : `from ${significant(band[0], 4)} to ${hertz(band[1])}`;
    const how = nearest.margin === 0 ? 'covers' : `is within ${significant(100 * Math.abs(nearest.margin), 2)}% of`;
    const mode = nearest.index === undefined ? 'a mode past those listed' : `mode ${nearest.index + 1}`;
    yield `${source}, ${at}, ${how} ${mode}, at ${hertz(nearest.frequency)}. See how large the response is there.`;
  }
}

export function* searchWarnings(modes: Mode[], wanted: number, reached: number): Generator<string> {
  if (modes.length < wanted) {
    yield `Up to ${hertz(reached)} there ${modes.length === 1 ? 'is' : 'are'} ${counted(modes.length, 'mode')} with a damping ratio under 0.71.`;
  }
  if (modes.some(({ dampingRatio }) => dampingRatio === 0)) {
    yield (
      'A damping ratio of 0 means no loss in a small swing, as where friction goes as the square of a flow that has stopped. ' +
      'A real pipe damps a little: choose unsteady friction to include that.'
    );
  }
}
