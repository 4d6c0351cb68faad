import { FONT_SIZE, round, shortened, text, widthOf } from '@shared/charts/vector/svg';
import { clamp } from '@shared/lists';
import type { Size } from '@shared/map/viewport';
import type { Point } from '@shared/project/schema';
import { INK } from './blocks';

// Everything here is in points on the page.

const OUTLINED = `fill="white" stroke="${INK.text}" stroke-width="0.7"`;
const LONGEST_NAME = 20;
const CALLOUT = { ring: 5.5, reach: 20, height: 13, padding: 4 };

export function lines(polylines: Point[][], colour: string, width: number): string {
  const path = polylines.map((points) => `M${points.map(([x, y]) => `${round(x)} ${round(y)}`).join('L')}`).join('');
  const look = `fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"`;
  return path && `<path d="${path}" ${look}/>`;
}

export const outline = ([left, top]: Point, [right, bottom]: Point, colour: string) =>
  `<path d="M${round(left)} ${round(top)}H${round(right)}V${round(bottom)}H${round(left)}z" fill="none" stroke="${colour}" stroke-width="0.6"/>`;

export const dot = ([x, y]: Point, radius: number, look: string) =>
  `<circle cx="${round(x)}" cy="${round(y)}" r="${radius}" ${look}/>`;

const shape = (strokes: string, look: string) => (at: Point) =>
  `<path d="M${round(at[0])} ${round(at[1])}${strokes}z" ${look}/>`;

/** They differ by shape, as the page may be printed in grey. */
export const SYMBOLS = {
  'Reservoir or tank': shape('m-2.6 -2.6h5.2v5.2h-5.2', OUTLINED),
  'Pump or turbine': shape('m0 -3.6l3.3 5.8h-6.6', OUTLINED),
  'Other device': (at: Point) => dot(at, 1.8, OUTLINED),
  Event: shape('m0 -4.2l4.2 4.2l-4.2 4.2l-4.2 -4.2', `fill="${INK.text}" stroke="white" stroke-width="0.6"`),
};

export type SymbolName = keyof typeof SYMBOLS;

/** A ring around a place, and its words in a box: on the side that hides the fewest of `crowd`, and within the frame. */
export function callout(at: Point, words: string, frame: Size, crowd: Point[]): string {
  const { ring, reach, height, padding } = CALLOUT;
  const width = widthOf(words) + 2 * padding;
  const boxes = [1, 2, 3].flatMap((far) =>
    [at[1] - far * reach - height, at[1] + far * reach]
      .filter((top) => top >= 2 && top + height <= frame.height - 2)
      .flatMap((top) =>
        [0.5, 0, 1].map((share) => ({ top, left: clamp(at[0] - share * width, 2, frame.width - width - 2) })),
      ),
  );
  const hidden = boxes.map(
    ({ left, top }) =>
      crowd.filter(([x, y]) => x > left - 4 && x < left + width + 4 && y > top - 8 && y < top + height + 8).length,
  );
  const { left, top } = boxes[hidden.indexOf(Math.min(...hidden))]!;
  const end: Point = [clamp(at[0], left + padding, left + width - padding), top < at[1] ? top + height : top];
  const length = Math.hypot(end[0] - at[0], end[1] - at[1]);
  const start = at.map((value, axis) => value + ((end[axis]! - value) * ring) / length) as Point;
  return [
    dot(at, ring, 'fill="none" stroke="white" stroke-width="2.6"'),
    dot(at, ring, `fill="none" stroke="${INK.text}" stroke-width="1.2"`),
    lines([[start, end]], INK.text, 0.7),
    `<rect x="${round(left)}" y="${round(top)}" width="${round(width)}" height="${height}" ${OUTLINED}/>`,
    text(words, left + width / 2, top + 9.2, 'middle'),
  ].join('');
}

/** Each name goes above its place, or else below; where both are taken it is left out. */
export function placeNames(names: string[], places: Point[], frame: Size): string[] {
  const taken: { x: number; y: number; half: number }[] = [];
  return places.flatMap(([atX, atY], index) => {
    const name = shortened(names[index]!, LONGEST_NAME);
    const half = widthOf(name) / 2;
    // Off the centre, as a pipe often runs straight up or down from a node.
    const x = clamp(atX + half + 2, half + 2, frame.width - half - 2);
    const y = [atY - 6, atY + 12].find((row) =>
      taken.every((other) => Math.abs(other.y - row) > FONT_SIZE || Math.abs(other.x - x) > other.half + half),
    );
    if (y === undefined) return [];
    taken.push({ x, y, half });
    return text(name, x, y, 'middle', `fill="${INK.muted}"`);
  });
}
