import { clamp } from '@shared/lists';
import type { Drawing } from '@shared/map/drawing';
import { Viewport, type Size } from '@shared/map/viewport';
import type { Point } from '@shared/project/schema';

const MARGIN = 26;
const LEAST_HEIGHT = 120;

export interface MapFrame {
  size: Size;
  toPage(at: Point): Point;
}

/** No taller than the drawing needs. One that is all diagram has no shape to keep, so it is stretched to the width. */
export function frameOf({ bounds, nodes, step }: Drawing, width: number, mostHeight: number): MapFrame {
  const { centre, scale } = Viewport.fitting(bounds, { width, height: mostHeight }, MARGIN, step);
  const size = { width, height: clamp((bounds.top - bounds.bottom) * scale + 2 * MARGIN, LEAST_HEIGHT, mostHeight) };
  const view = new Viewport(size, centre, scale);
  const across = nodes.every(({ automatic }) => automatic)
    ? Viewport.fitting({ ...bounds, top: bounds.bottom }, size, MARGIN, step)
    : view;
  return { size, toPage: ([x, y]) => [across.x(x), view.y(y)] };
}
