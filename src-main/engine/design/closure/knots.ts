import { clamp, interpolate } from '@shared/lists';
import type { Point } from '@shared/project/schema';
import { tidyTime, type Subject } from './subject';

const PARTS_OF_ROUND_TRIP = 12;
/** Of the round trip, or of the closing time if that is less. Anything quicker would be as good as a step. */
const SHORTEST_STRETCH = 1 / 25;

export function shortestStretch({ roundTrip, spec }: Subject): number {
  return SHORTEST_STRETCH * Math.min(roundTrip, spec.closingTime);
}

/** The fastest stroke to aim for, which leaves room to round the law. */
export function fastestAimed({ spec: { strokeRate = Infinity, closingTime }, initial }: Subject): number {
  return Math.max(0.9995 * strokeRate, initial / closingTime);
}

const evenly = (from: number, to: number, parts: number) =>
  Array.from({ length: parts }, (_, at) => from + ((to - from) * at) / parts);

/**
 * A corner sends out a wave that comes back a round trip later, where another corner must meet it. So the times repeat
 * with the round trip, counted from both ends of the closure. A long closure keeps only a few of those in its middle.
 */
function knotTimes(subject: Subject, most: number): number[] {
  const { roundTrip, spec } = subject;
  const trips = spec.closingTime / roundTrip;
  if (trips <= 1) return evenly(0, spec.closingTime, PARTS_OF_ROUND_TRIP / 2);
  const rest = trips % 1;
  const parts = Math.max(2, Math.min(PARTS_OF_ROUND_TRIP, Math.floor(most / trips)));
  // A quick stretch must bend too, as the flow does not follow the opening in proportion.
  const fewest = Math.max(1, Math.min(Math.floor(parts / 4), Math.floor(Math.min(rest, 1 - rest) / SHORTEST_STRETCH)));
  const before = clamp(Math.round(parts * rest), fewest, parts - fewest);
  const whole = Math.min(rest, 1 - rest) < SHORTEST_STRETCH;
  const phases = whole ? evenly(0, 1, parts) : [...evenly(0, rest, before), ...evenly(rest, 1, parts - before)];
  const [count, kept] = [Math.ceil(trips), Math.floor(most / parts)];
  const ends = Math.floor(kept / 4);
  const cycles =
    count <= kept + 1 ? evenly(0, count, count) : [...evenly(0, ends, ends), ...evenly(count - ends, count, ends)];
  const middle = count <= kept + 1 ? [] : evenly(ends, count - ends, most - 2 * ends * parts).map(Math.round);
  return [...cycles.flatMap((cycle) => phases.map((phase) => cycle + phase)), ...middle].map((at) => at * roundTrip);
}

/** The corners of a free-form law, about `most` of them, that follows the law through `corners`. */
export function freeCorners(subject: Subject, corners: Point[], most: number): Point[] {
  const { initial, spec } = subject;
  const times = [0, spec.closingTime];
  for (const time of [...knotTimes(subject, most), ...corners.map(([own]) => own)]) {
    if (time < spec.closingTime && times.every((other) => Math.abs(time - other) > 0.999 * shortestStretch(subject)))
      times.push(tidyTime(subject, time));
  }
  const given: Point[] = [[0, initial], ...corners, [spec.closingTime, 0]];
  const [xs, ys] = [given.map(([time]) => time), given.map(([, opening]) => opening)];
  return times
    .slice(2)
    .sort((a, b) => a - b)
    .map((time) => [time, interpolate(xs, ys, time)]);
}
