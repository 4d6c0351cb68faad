import { channelsOf, lightnessOf } from '../../colours';
import { BAND_OPACITY } from '../bands';
import { legendEntries, type Series } from '../spec';
import { round } from './svg';

type Point = [x: number, y: number];

/** `marker` counts through the shapes. */
export type Marked = Series & { marker?: number };

/** Outlines about the origin, after the circle. Past the last, they come round again filled. */
const SHAPES = [
  '',
  'm-2 -2h4v4h-4z',
  'm0 -2.9l2.6 4.5h-5.2z',
  'm0 -2.8l2.8 2.8l-2.8 2.8l-2.8 -2.8z',
  'm0 2.9l2.6 -4.5h-5.2z',
  'm-2.9 0l4.5 2.6v-5.2z',
  'm2.9 0l-4.5 2.6v-5.2z',
];

/** Between the markers of a curve, in points. */
const SPACING = 70;

/** Dashes of nearly the same length look alike. */
function strokeOf({ dash = [] }: Series): string {
  if (dash.length === 0) return 'solid';
  return dash.length > 2 ? 'dash-dot' : dash[0]! > 3 ? 'dashed' : 'dotted';
}

const LIGHTEST_INK = 0.52;
/** A stroke this wide lies under another on purpose. */
const UNDERLAY = 4;

/** A thin line in a pale colour all but vanishes in grey. */
function inkOf({ colour, style, width = 0 }: Series): string {
  const share = LIGHTEST_INK / lightnessOf(colour);
  if (share >= 1 || style === 'band' || width >= UNDERLAY) return colour;
  return `rgb(${channelsOf(colour)
    .map((channel) => Math.round(share * channel))
    .join(', ')})`;
}

/** Paper may be printed in grey, so a curve whose stroke another already has gets markers, and no two get the same. */
export function withMarkers(series: Series[]): Marked[] {
  const named = legendEntries(series).filter(({ style, label }) => style === 'points' || (style !== 'band' && label));
  const points = named.filter(({ style }) => style === 'points');
  const curves = named.filter(({ style }) => style !== 'points');
  const repeats = curves.filter((curve) => curves.find((other) => strokeOf(other) === strokeOf(curve)) !== curve);
  const labels = [...points, ...repeats].map(({ label }) => label);
  return series.map((each) => {
    const marker = labels.indexOf(each.label);
    return { ...each, colour: inkOf(each), ...(marker >= 0 && { marker }) };
  });
}

function shape({ colour, width = 1.5, style, marker = 0 }: Marked, [x, y]: Point): string {
  const fill = Math.floor(marker / SHAPES.length) % 2 ? colour : 'white';
  const look = `fill="${fill}" stroke="${colour}" stroke-width="${style === 'points' ? 0.7 * width : 0.8}"`;
  const outline = SHAPES[marker % SHAPES.length];
  return outline
    ? `<path d="M${round(x)} ${round(y)}${outline}" ${look}/>`
    : `<circle cx="${round(x)}" cy="${round(y)}" r="2.2" ${look}/>`;
}

function line({ colour, dash, width = 1.5 }: Series, points: Point[]): string {
  const path = points.map(([x, y]) => `${round(x)},${round(y)}`).join(' ');
  const dashes = dash?.length ? `stroke-dasharray="${dash.map((length) => 0.7 * length).join(' ')}"` : '';
  return `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="${0.65 * width}" stroke-linejoin="round" ${dashes}/>`;
}

/** Places at even steps across a curve. Each marker starts at its own offset, so that curves that coincide all show. */
function stations(points: Point[], marker: number): Point[] {
  const found: Point[] = [];
  let ahead = SPACING * ((0.3 + 0.382 * marker) % 1);
  for (let at = 1; at < points.length; at++) {
    const [[x, y], [nextX, nextY]] = [points[at - 1]!, points[at]!];
    const across = Math.abs(nextX - x);
    for (; ahead < across; ahead += SPACING)
      found.push([x + ((nextX - x) * ahead) / across, y + ((nextY - y) * ahead) / across]);
    ahead -= across;
  }
  if (found.length > 0 || points.length === 0) return found;
  const [first, last] = [points[0]!, points.at(-1)!];
  return [points.length === 2 ? [(first[0] + last[0]) / 2, (first[1] + last[1]) / 2] : points[points.length >> 1]!];
}

export function svgSeries(series: Marked, points: Point[]): string {
  const shapes = (places: Point[]) => places.map((place) => shape(series, place)).join('');
  if (series.style === 'points') return shapes(points);
  return line(series, points) + (series.marker === undefined ? '' : shapes(stations(points, series.marker)));
}

/** What stands for a series in the legend. */
export function svgSample(series: Marked, x: number, y: number, width: number): string {
  const { style, colour, marker } = series;
  if (style === 'band')
    return `<rect x="${round(x + width / 2 - 2)}" y="${round(y - 4)}" width="4" height="8" fill="${colour}" fill-opacity="${BAND_OPACITY.edge}"/>`;
  const stroke =
    style === 'points'
      ? ''
      : line(series, [
          [x, y],
          [x + width, y],
        ]);
  return stroke + (style === 'points' || marker !== undefined ? shape(series, [x + width / 2, y]) : '');
}
