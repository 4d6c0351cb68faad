import { text, widthOf } from '@shared/charts/vector/svg';
import type { ColourScale } from '@shared/map/colouring';
import type { Point } from '@shared/project/schema';
import { typeset } from '@shared/units/numbers';

const ROW = 12;
const SAMPLE = 14;

export interface LegendEntry {
  label: string;
  sample: (centre: Point) => string;
}

/** The bands of colour with the values between them, then the entries in rows. */
export function mapLegend({ label, stops, colours }: ColourScale, entries: LegendEntry[], width: number, top: number) {
  const left = widthOf(label) + 6;
  const swatch = Math.min(36, (width - left) / colours.length);
  const parts = [
    text(label, 0, top + 12.5, 'start'),
    ...colours.map(
      (colour, band) =>
        `<rect x="${left + band * swatch}" y="${top + 6}" width="${swatch}" height="8" fill="${colour}"/>`,
    ),
    ...stops.map((stop, band) => text(typeset(stop, 10), left + (band + 1) * swatch, top + 23, 'middle')),
  ];
  let [x, y] = [0, top + 34];
  for (const entry of entries) {
    const room = SAMPLE + widthOf(entry.label) + 10;
    if (x + room > width) [x, y] = [0, y + ROW];
    parts.push(entry.sample([x + SAMPLE / 2, y]), text(entry.label, x + SAMPLE + 3, y + 2.6, 'start'));
    x += room;
  }
  return { svg: parts.join(''), height: y + ROW / 2 - top };
}
