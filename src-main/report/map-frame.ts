import { clamp } from '@shared/lists';
import type { Drawing, MapNode } from '@shared/map/drawing';
import { distance, type Bounds } from '@shared/map/geometry';
import { Viewport, type Size } from '@shared/map/viewport';
import type { Point } from '@shared/project/schema';

const MARGIN = 26;
const LEAST_HEIGHT = 120;
/** A close-up is tall enough for this many of the nearest nodes, unless that would hardly enlarge them. */
const CLOSE_UP = { nodes: 80, leastZoom: 3 };

export interface MapFrame {
  size: Size;
  /** Points for one unit of the map. */
  scale: number;
  shown: Bounds;
  toPage: (at: Point) => Point;
}

const isDiagram = (nodes: MapNode[]) => nodes.every(({ automatic }) => automatic);

/** No taller than the drawing needs. One that is all diagram has no shape to keep, so it is stretched to the width. */
export function frameOf({ bounds, nodes, step }: Drawing, width: number, mostHeight: number): MapFrame {
  const { centre, scale } = Viewport.fitting(bounds, { width, height: mostHeight }, MARGIN, step);
  const size = { width, height: clamp((bounds.top - bounds.bottom) * scale + 2 * MARGIN, LEAST_HEIGHT, mostHeight) };
  const view = new Viewport(size, centre, scale);
  const across = isDiagram(nodes) ? Viewport.fitting({ ...bounds, top: bounds.bottom }, size, MARGIN, step) : view;
  return { size, scale, shown: bounds, toPage: ([x, y]) => [across.x(x), view.y(y)] };
}

/** The neighbourhood of a place. A stretched diagram has none. */
export function closeUpOf({ nodes }: Drawing, at: Point, size: Size, whole: MapFrame): MapFrame | undefined {
  const distances = Float64Array.from(nodes, (node) => distance(node.at, at)).sort();
  const radius = distances[Math.min(CLOSE_UP.nodes, nodes.length - 1)]!;
  if (isDiagram(nodes) || radius === 0) return undefined;
  const scale = Math.max(size.height / (2 * radius), CLOSE_UP.leastZoom * whole.scale);
  const view = new Viewport(size, at, scale);
  return { size, scale, shown: view.bounds(), toPage: (point) => view.toScreen(point) };
}
