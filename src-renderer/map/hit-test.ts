import { elementsOn, type Drawing, type MapElement } from '@shared/map/drawing';
import { boundsOf, distance, nearestOn, type Bounds } from '@shared/map/geometry';
import type { Point } from '@shared/project/schema';
import Flatbush from 'flatbush';

const indexes = new WeakMap<Drawing, (bounds: Bounds) => MapElement[]>();

function indexOf(drawing: Drawing): (bounds: Bounds) => MapElement[] {
  const elements = elementsOn(drawing).filter((each) => each.kind === 'node' || each.points.length > 0);
  if (elements.length === 0) return () => [];
  const tree = new Flatbush(elements.length);
  for (const element of elements) {
    const { left, bottom, right, top } = element.kind === 'node' ? boundsOf([element.at]) : element.bounds;
    tree.add(left, bottom, right, top);
  }
  tree.finish();
  return ({ left, bottom, right, top }) =>
    tree
      .search(left, bottom, right, top)
      .sort((a, b) => a - b)
      .map((found) => elements[found]!);
}

/** What may touch `bounds`. The index is built at the first search, so the drawings of a drag never pay for one. */
function candidates(drawing: Drawing, bounds: Bounds): MapElement[] {
  if (!indexes.has(drawing)) indexes.set(drawing, indexOf(drawing));
  return indexes.get(drawing)!(bounds);
}

/** What lies wholly inside `bounds`, as for a rubber band. */
export function elementsWithin(drawing: Drawing, bounds: Bounds): MapElement[] {
  const inside = ([x, y]: Point) => x >= bounds.left && x <= bounds.right && y >= bounds.bottom && y <= bounds.top;
  return candidates(drawing, bounds).filter((each) => each.kind === 'node' || each.points.every(inside));
}

/** The nearest node within `reach` of a place, or else the nearest line. */
export function elementAt(drawing: Drawing, at: Point, reach: number): MapElement | undefined {
  const [x, y] = at;
  let best: { element?: MapElement; score: number } = { score: Infinity };
  for (const element of candidates(drawing, { left: x - reach, bottom: y - reach, right: x + reach, top: y + reach })) {
    const away = element.kind === 'node' ? distance(element.at, at) : nearestOn(element.points, at).away;
    const score = element.kind === 'node' ? away - reach : away;
    if (away <= reach && score < best.score) best = { element, score };
  }
  return best.element;
}
