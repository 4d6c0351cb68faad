import { lightnessOf } from '../../colours';
import { clamp } from '../../lists';
import { fixed } from '../../units/numbers';
import { bandOf } from '../map-chart';
import { OUTLINE_STROKES, type Raster } from '../spec';
import { text, widthOf } from './svg';

/** Cells overlap by this much, in points, or viewers show hairlines between them. */
const OVERLAP = 0.3;

const LEAST_ROW_HEIGHT = 9;

/** Each cell's value, where the cells have room for it. */
function figures(raster: Raster, left: number, top: number, cellWidth: number, cellHeight: number): string {
  if (cellHeight < LEAST_ROW_HEIGHT) return '';
  const { columns, rows, values, colours, scale } = raster;
  const decimals = clamp(Math.ceil(1.5 - Math.log10(scale[1] - scale[0])), 0, 8);
  if (scale.some((end) => widthOf(fixed(end, decimals)) + 3 > cellWidth)) return '';
  return Array.from(values, (value, at) => {
    if (Number.isNaN(value)) return '';
    const [x, y] = [
      left + ((at % columns) + 0.5) * cellWidth,
      top + (rows - Math.floor(at / columns) - 0.5) * cellHeight,
    ];
    const ink = lightnessOf(colours[bandOf(raster, value)]!) < 0.56 ? 'fill="white"' : '';
    return text(fixed(value, decimals), x, y + 2.6, 'middle', ink);
  }).join('');
}

/** A raster as vectors: one path for each colour, made of the runs of cells that have it. */
export function svgRaster(raster: Raster, left: number, top: number, width: number, height: number): string {
  const { columns, rows, values, colours } = raster;
  const [cellWidth, cellHeight] = [width / columns, height / rows];
  const paths = colours.map(() => '');
  for (let row = 0; row < rows; row++) {
    const bandAt = (column: number) => bandOf(raster, values[row * columns + column]!);
    for (let start = 0, end = 1; start < columns; start = end++) {
      while (end < columns && bandAt(end) === bandAt(start)) end++;
      if (Number.isNaN(bandAt(start))) continue;
      const [x, y] = [left + start * cellWidth, top + (rows - 1 - row) * cellHeight];
      const run = ((end - start) * cellWidth + OVERLAP).toFixed(2);
      paths[bandAt(start)] += `M${x.toFixed(2)} ${y.toFixed(2)}h${run}v${(cellHeight + OVERLAP).toFixed(2)}h-${run}z`;
    }
  }
  const cells = paths.map((path, band) => path && `<path d="${path}" fill="${colours[band]}"/>`);
  const corner = (column: number, row: number) =>
    `${(left + column * cellWidth).toFixed(2)} ${(top + height - row * cellHeight).toFixed(2)}`;
  const edges = raster.outline?.edges.map(([x, y, toX, toY]) => `M${corner(x, y)}L${corner(toX, toY)}`).join('');
  const outline = (edges ? OUTLINE_STROKES : []).map(
    ({ colour, width: thickness }) =>
      `<path d="${edges}" fill="none" stroke="${colour}" stroke-width="${0.65 * thickness}" stroke-linecap="square"/>`,
  );
  return cells.join('') + outline.join('') + figures(raster, left, top, cellWidth, cellHeight);
}
