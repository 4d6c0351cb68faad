import { describePlace, describeTime, describeWarning } from '../results/wording';
import { fixed, typeset } from '../units/numbers';
import type { Units } from '../units/quantities';
import type { ClosureResult, ClosureRun, Miss } from './closure-types';

/** Of the rise in pressure at the target. */
const NOTABLE = 0.005;

export const MISS_NAMES: Record<Miss['kind'], string> = {
  vapour: 'vapour pressure',
  leastPressure: 'least pressure',
  strokeRate: 'fastest stroke',
  overspeed: 'overspeed',
};

export const seconds = (time: number): string => `${typeset(time, 4)} s`;
export const strokeText = (rate: number): string => `${typeset(rate, 4)} of the full stroke in a second`;

export function missText({ kind, value, limit }: Miss, units: Units): string {
  switch (kind) {
    case 'vapour':
      return `reaches vapour pressure, ${units.gauge(limit)}, where the column parts`;
    case 'leastPressure':
      return `falls to ${units.gauge(value)}, against a least pressure of ${units.gauge(limit)}`;
    case 'strokeRate':
      return `moves at ${strokeText(value)}, against a limit of ${typeset(limit, 4)}`;
    case 'overspeed':
      return `gives an overspeed of ${typeset(value, 4)}%, against a limit of ${typeset(limit, 4)}%`;
  }
}

export function occurrenceText(occurrence: ClosureRun['highest'], units: Units): string {
  return `${units.gauge(occurrence.pressure)} at ${describePlace(occurrence, units)}, ${describeTime(occurrence.time)}`;
}

/** In metres: the least difference between two runs of the law that is worth a word. */
function notableFor({ history }: ClosureRun): number {
  const initial = history[0]![1];
  return NOTABLE * history.reduce((swing, [, pressure]) => Math.max(swing, Math.abs(pressure - initial)), 1);
}

export function* closureWarnings(result: ClosureResult, units: Units): Generator<string> {
  const { spec, node, start, duration, best, straight, cutShort, automaticStep, later, detuning } = result;
  const notable = notableFor(best);
  if (best.misses.length > 0) {
    const misses = best.misses.map(({ kind }) => MISS_NAMES[kind]).join(' and ');
    yield `This law misses the limit on ${misses}, so do not design to it. Allow a longer closure, ease a limit or protect the line.`;
  }
  if (best.takenOver !== undefined)
    yield `An event with a condition takes over the opening of “${spec.target}” at ${describeTime(best.takenOver)}, and the law has no say from then on. Remove that event, or choose another scenario.`;
  if (cutShort && (cutShort.duration < start + spec.closingTime || best.maxHead - cutShort.maxHead > notable))
    yield `The scenario ends at ${describeTime(cutShort.duration)}, before the closure and its swing are over, and by then the head at “${node}” has reached ${units.format('length', cutShort.maxHead)}. Lengthen it to ${seconds(duration)}, in which it reaches ${units.format('length', best.maxHead)}.`;
  if (
    automaticStep &&
    Math.max(automaticStep.highest - best.highest.pressure, best.lowest.pressure - automaticStep.lowest) > notable
  )
    yield `The scenario’s time step is too long for this law: on the automatic one, the highest pressure is ${units.gauge(automaticStep.highest)} and the lowest ${units.gauge(automaticStep.lowest)}. Leave the step automatic.`;
  for (const [side, sign] of [
    ['highest', 1],
    ['lowest', -1],
  ] as const) {
    if (later && later[side].time > duration && sign * (later[side].pressure - best[side].pressure) > notable)
      yield `The swing grows again after the run: the ${side} pressure is then ${occurrenceText(later[side], units)}. Design to that, or lengthen the scenario and search again.`;
  }
  if (
    best.governing &&
    straight.governing &&
    straight.misses.length === 0 &&
    best.governing.utilisation > straight.governing.utilisation + 0.01
  )
    yield `The law lowers the peak, but its governing check stands at ${fixed(100 * best.governing.utilisation, 1)}% of its limit, against ${fixed(100 * straight.governing.utilisation, 1)}% for a straight closure. Compare their checks before you choose.`;
  const gain = straight.highest.pressure - best.highest.pressure;
  if (detuning && gain > notable && detuning.straight - detuning.best < gain / 4)
    yield `The law is tuned to the wave speed, and loses ${detuning.best > detuning.straight ? 'all' : 'most'} of its gain if that is ${100 * detuning.share}% out. Measure the wave speed, or limit the fastest stroke for a gentler law.`;
  if (
    detuning &&
    best.misses.length === 0 &&
    detuning.lowest <= detuning.least &&
    detuning.lowest < best.lowest.pressure - notable / 100
  )
    yield `With the wave speed ${100 * detuning.share}% out, the pressure falls to ${units.gauge(detuning.lowest)}, and ${detuning.least === spec.leastPressure ? 'misses the least pressure' : 'the column parts'}. Ask for a higher least pressure, to leave a margin.`;
  for (const warning of best.messages) yield `In the full run of the law: ${describeWarning(warning, units)}`;
}
