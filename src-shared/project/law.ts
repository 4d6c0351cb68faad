import { lastAtOrBefore, sum } from '../lists';
import type { Point } from './schema';
import { highestFrequency, sineValue, type Sine } from './sine';

/** A value over time: points joined by straight lines, and held outside their range, with perhaps a sine added. */
export interface Law {
  points: readonly Point[];
  repeat?: boolean;
  sine?: Sine;
}

/** Lets n·Δt meet the instant of a step that it misses only by rounding. */
const ROUNDING = 1e-12;
const SAMPLES_IN_CYCLE = 24;
const MOST_SAMPLES = 24_000;

export function constantLaw(value: number): Law {
  return { points: [[0, value]] };
}

/** The value that is furthest from zero, with its sign. */
export function largestValue({ points, repeat, sine }: Law): number {
  const largest = points.reduce((most, [, value]) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
  if (!sine) return largest;
  // Only the points that the sine rides on are passed by it.
  const { amplitude, start = 0 } = sine;
  const ridden = points.filter(
    ([time], index) => repeat || time >= start || (points[index + 1]?.[0] ?? Infinity) > start,
  );
  const under = largestValue({ points: ridden });
  const crest = under + (under < 0 ? -amplitude : amplitude);
  return Math.abs(crest) > Math.abs(largest) ? crest : largest;
}

export function lawValue(law: Law, time: number): number {
  const value = valueOfPoints(law, time);
  return law.sine ? value + sineValue(law.sine, time) : value;
}

/** What a law swings about: its value without its sine, and for one that repeats, its mean over a cycle. */
export function meanValue(law: Law, atTime: number): number {
  const { points, repeat } = law;
  const period = periodOf(law);
  if (!repeat || period === 0) return valueOfPoints({ points }, atTime);
  const twiceArea = sum(points.slice(1).entries(), ([index, [time, value]]) => {
    const [fromTime, from] = points[index]!;
    return (time - fromTime) * (from + value);
  });
  return twiceArea / (2 * period);
}

/** From its first point to its last: one cycle, if it repeats. */
export function periodOf({ points }: Law): number {
  return points.at(-1)![0] - points[0]![0];
}

/** At the instant of a step the value is still the earlier one, as it is for a step at time zero. */
function valueOfPoints({ points, repeat }: Law, time: number): number {
  const first = points[0]!;
  const last = points[points.length - 1]!;
  let justBefore = time * (1 - ROUNDING);
  if (justBefore <= first[0]) return first[1];
  if (justBefore >= last[0]) {
    if (!repeat) return last[1];
    const period = last[0] - first[0];
    const elapsed = Math.floor((justBefore - first[0]) / period) * period;
    time -= elapsed;
    justBefore -= elapsed;
  }
  const index = lastAtOrBefore(points.length, (i) => points[i]![0], justBefore);
  const from = points[index];
  const to = points[index + 1];
  if (!from || !to) return from ? last[1] : first[1];
  return from[1] + (to[1] - from[1]) * Math.min(1, (time - from[0]) / (to[0] - from[0]));
}

/** The law as a line from time zero to `duration`, with at most `mostCycles` of a repeating one. A sine is cut short too. */
export function lawOutline(law: Law, duration: number, mostCycles = 200): Point[] {
  const { sine } = law;
  if (!sine) return cornersOf(law, duration, mostCycles);
  const { start = 0 } = sine;
  const interval = 1 / (SAMPLES_IN_CYCLE * highestFrequency(sine));
  const corners = cornersOf(law, Math.min(duration, start + MOST_SAMPLES * interval), mostCycles);
  const samples = Array.from({ length: Math.ceil((corners.at(-1)![0] - start) / interval) }, (_, index): Point => {
    const time = start + index * interval;
    return [time, lawValue(law, time)];
  });
  const raised = corners.map(([time, value]): Point => [time, value + sineValue(sine, time)]);
  return [...samples, ...raised].sort(([a], [b]) => a - b);
}

function cornersOf(law: Law, duration: number, mostCycles: number): Point[] {
  const { points } = law;
  const period = periodOf(law);
  const needed = law.repeat && period > 0 ? Math.max(1, Math.ceil(duration / period)) : 1;
  const corners = Array.from({ length: Math.min(mostCycles, needed) }, (_, cycle) =>
    points.map(([time, value]): Point => [time + cycle * period, value]),
  ).flat();
  const outline: Point[] = [[0, points[0]![1]], ...corners.filter(([time]) => time <= duration)];
  return needed > mostCycles ? outline : [...outline, [duration, valueOfPoints(law, duration)]];
}
