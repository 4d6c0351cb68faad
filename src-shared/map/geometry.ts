import { clamp } from '../lists';
import type { Point } from '../project/schema';

/** In map coordinates, with y upwards. */
export interface Bounds {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

export function boundsOf(points: Iterable<Point>): Bounds {
  const bounds = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (const [x, y] of points) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.min(bounds.bottom, y);
    bounds.top = Math.max(bounds.top, y);
  }
  return bounds.left <= bounds.right ? bounds : { left: 0, bottom: 0, right: 0, top: 0 };
}

export const overlap = (a: Bounds, b: Bounds) =>
  a.left <= b.right && a.right >= b.left && a.bottom <= b.top && a.top >= b.bottom;

export const distance = (a: Point, b: Point) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** A `share` of the way from `a` to `b`, and `aside` to the left of that way. */
export function pointBetween(a: Point, b: Point, share: number, aside = 0): Point {
  const [dx, dy, length] = [b[0] - a[0], b[1] - a[1], distance(a, b)];
  const [leftX, leftY] = length > 0 ? [-dy / length, dx / length] : [0, 1];
  return [a[0] + share * dx + aside * leftX, a[1] + share * dy + aside * leftY];
}

const piecesOf = (points: Point[]) =>
  points.slice(1).map((end, index) => ({ start: points[index]!, end, length: distance(points[index]!, end) }));

export const lengthOf = (points: Point[]) => piecesOf(points).reduce((total, { length }) => total + length, 0);

/** The place a `share` of the way along a polyline, and the bearing there in radians anticlockwise from the east. */
export function pointAlong(points: Point[], share: number): { at: Point; bearing: number } {
  let left = clamp(share, 0, 1) * lengthOf(points);
  const pieces = piecesOf(points).filter(({ length }) => length > 0);
  for (const [index, { start, end, length }] of pieces.entries()) {
    if (left <= length || index === pieces.length - 1) {
      return { at: pointBetween(start, end, left / length), bearing: Math.atan2(end[1] - start[1], end[0] - start[0]) };
    }
    left -= length;
  }
  return { at: points[0]!, bearing: 0 };
}

/** How far `point` is from a polyline, and the share of the way along it at which it is nearest. */
export function nearestOn(points: Point[], point: Point): { away: number; share: number } {
  let [away, at, walked] = [Infinity, 0, 0];
  for (const { start, end, length } of piecesOf(points)) {
    const dot = (point[0] - start[0]) * (end[0] - start[0]) + (point[1] - start[1]) * (end[1] - start[1]);
    const share = length > 0 ? clamp(dot / length ** 2, 0, 1) : 0;
    const gap = distance(point, pointBetween(start, end, share));
    if (gap < away) [away, at] = [gap, walked + share * length];
    walked += length;
  }
  return { away, share: walked > 0 ? at / walked : 0 };
}
