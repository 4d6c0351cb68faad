import { roundSignificant } from '../units/numbers';
import type { Point } from './schema';

/** A stretch of a law that moves one way with no pause, by the indexes of its first and last points. */
export interface Move {
  first: number;
  last: number;
}

/** Takes the noise of binary sums off a time. */
export const tidy = (value: number) => roundSignificant(value, 12);

export function movesOf(points: readonly Point[]): Move[] {
  const moves: Move[] = [];
  let heading = 0;
  for (let index = 1; index < points.length; index++) {
    const direction = Math.sign(points[index]![1] - points[index - 1]![1]);
    if (direction !== 0 && direction === heading) moves.at(-1)!.last = index;
    else if (direction !== 0) moves.push({ first: index - 1, last: index });
    heading = direction;
  }
  return moves;
}

/** A law may have two points at one time, and no more; and rounding must not turn its time back. */
export function withoutSpare(rough: Point[]): Point[] {
  let latest = 0;
  const points = rough.map(([time, value]): Point => [(latest = Math.max(latest, time)), value]);
  const once = points.filter(([time, value], at) => time !== points[at - 1]?.[0] || value !== points[at - 1]![1]);
  return once.filter(([time], at) => time !== once[at - 1]?.[0] || time !== once[at + 1]?.[0]);
}

/** The move takes `time`, in the same shape, and what follows it keeps its distance. A step becomes a ramp. */
export function withMoveTime(points: readonly Point[], { first, last }: Move, time: number): Point[] {
  const [start, end] = [points[first]![0], points[last]![0]];
  const shareAt = (at: number) =>
    end > start ? (points[at]![0] - start) / (end - start) : (at - first) / (last - first);
  return withoutSpare(
    points.map(([own, value], at): Point => {
      if (at <= first) return [own, value];
      return [tidy(at <= last ? start + shareAt(at) * time : own - end + start + time), value];
    }),
  );
}

function valueAt(points: readonly Point[], time: number): number {
  const before = points.findLastIndex(([own]) => own <= time);
  const [from, to] = [points[Math.max(0, before)]!, points[before + 1]];
  return before < 0 || !to ? from[1] : from[1] + ((to[1] - from[1]) * (time - from[0])) / (to[0] - from[0]);
}

/** The points from where their first move passes `value`, which is then at time zero. If it never does, they set out from it. */
export function enteredAt(points: readonly Point[], value: number): Point[] {
  const last = movesOf(points)[0]?.last ?? 0;
  const after = points.findIndex(
    ([, own], at) => at > 0 && at <= last && (points[at - 1]![1] - value) * (own - value) <= 0,
  );
  const [from, to] = [points[Math.max(0, after - 1)]!, points[after]];
  const entry =
    to && to[1] !== from[1] ? from[0] + ((to[0] - from[0]) * (value - from[1])) / (to[1] - from[1]) : from[0];
  const rest = points.slice(Math.max(1, after)).map(([time, own]): Point => [tidy(Math.max(0, time - entry)), own]);
  return withoutSpare([[0, value], ...rest]);
}

/** The move starts at `start`, and what follows it keeps its distance. It cuts short any move still under way, and keeps its own rate. */
export function withMoveStart(points: readonly Point[], { first }: Move, start: number): Point[] {
  const earlier = points.slice(0, first + 1);
  const later = enteredAt(points.slice(first), valueAt(earlier, start));
  const moved = withoutSpare([
    ...earlier.filter(([time]) => time <= start),
    ...later.map(([time, value]): Point => [time > 0 ? tidy(start + time) : start, value]),
  ]);
  // A stop that comes before its start leaves nothing to happen.
  return moved.length > 1 ? moved : [[0, moved[0]![1]]];
}
