import type { Point } from '../project/schema';
import type { Bounds } from './geometry';

export interface Size {
  width: number;
  height: number;
}

/** What part of the map shows in a frame, whose own y runs down from its top. */
export class Viewport {
  constructor(
    readonly size: Size,
    readonly centre: Point,
    /** Pixels for one unit of the map. */
    readonly scale: number,
  ) {}

  /** Shows all of `bounds` within `margin` pixels, and at least `leastSpan` of the map, as a single point has none. */
  static fitting({ left, bottom, right, top }: Bounds, size: Size, margin: number, leastSpan: number): Viewport {
    const scaleFor = (pixels: number, span: number) => Math.max(1, pixels - 2 * margin) / span;
    const scale = Math.min(
      scaleFor(size.width, Math.max(right - left, leastSpan)),
      scaleFor(size.height, top - bottom),
    );
    return new Viewport(size, [(left + right) / 2, (bottom + top) / 2], scale);
  }

  // The centre is taken off first, as a canvas in single precision would shake on survey coordinates.
  x(mapX: number): number {
    return (mapX - this.centre[0]) * this.scale + this.size.width / 2;
  }

  y(mapY: number): number {
    return (this.centre[1] - mapY) * this.scale + this.size.height / 2;
  }

  toScreen([x, y]: Point): Point {
    return [this.x(x), this.y(y)];
  }

  toMap([x, y]: Point): Point {
    const { size, centre, scale } = this;
    return [centre[0] + (x - size.width / 2) / scale, centre[1] - (y - size.height / 2) / scale];
  }

  /** What shows, and `margin` pixels around it. */
  bounds(margin = 0): Bounds {
    const [left, top] = this.toMap([-margin, -margin]);
    const [right, bottom] = this.toMap([this.size.width + margin, this.size.height + margin]);
    return { left, bottom, right, top };
  }

  /** At `scale`, with the place `at` under the `pixel`. */
  holding(at: Point, [x, y]: Point, scale = this.scale): Viewport {
    const { size } = this;
    return new Viewport(size, [at[0] - (x - size.width / 2) / scale, at[1] + (y - size.height / 2) / scale], scale);
  }
}
