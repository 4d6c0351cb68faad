import { interpolateCividis } from 'd3-scale-chromatic';
import {
  colourAt,
  COLOURS,
  dashAt,
  rangeOf,
  visibleRange,
  type ChartSpec,
  type Range,
  type Raster,
  type Series,
} from '../charts/spec';
import type { Units } from '../units/quantities';
import { cellOf, columnOf, isInDoubt } from './case-words';
import { columnHeading } from './digest';
import { passes } from './severity';
import type { CaseReading, Measure, Varied } from './study-types';

const SHADES = 24;
const COLOUR_SCALE = Array.from({ length: SHADES }, (_, shade) => interpolateCividis(shade / (SHADES - 1)));

export type ChartAxis = Varied & { logarithmic?: boolean };

export interface Curve {
  label: string;
  points: { value: number; reading: CaseReading }[];
}

/** The utilisation says whether a case passes, so it is drawn first. */
export function inChartOrder(measures: Measure[]): Measure[] {
  return measures.toSorted((a, b) => Number(b.key === 'utilisation') - Number(a.key === 'utilisation'));
}

export function positionOn({ quantity, logarithmic }: ChartAxis, value: number, units: Units): number {
  const shown = units.shown(quantity, value);
  return logarithmic ? Math.log10(shown) : shown;
}

export function shownFigure(reading: CaseReading | undefined, measure: Measure, units: Units): number {
  const cell = cellOf(reading, measure);
  return cell === undefined ? NaN : units.shown(columnOf(measure).quantity!, cell);
}

/** A measure against a parameter, with a dot on each case in doubt. `marked` picks out one point. */
export function curveChart(
  axis: ChartAxis,
  measure: Measure,
  curves: Curve[],
  units: Units,
  marked?: Curve,
): ChartSpec {
  const trace = (points: Curve['points']) => {
    const run = points.filter(({ reading }) => cellOf(reading, measure) !== undefined);
    return {
      x: run.map(({ value }) => positionOn(axis, value, units)),
      y: run.map(({ reading }) => shownFigure(reading, measure, units)),
    };
  };
  const lines = curves.map(({ label, points }, at): Series => ({
    label,
    ...trace(points),
    colour: colourAt(at),
    dash: dashAt(at),
    width: 1.8,
  }));
  const doubtful = curves
    .flatMap(({ points }) => points.filter(({ reading }) => isInDoubt(reading)))
    .sort((a, b) => a.value - b.value);
  const extras: (Series | false | undefined)[] = [
    measure.key === 'utilisation' && {
      label: 'Limit',
      x: [...rangeOf(lines.map(({ x }) => x))],
      y: [100, 100],
      colour: COLOURS.ink,
      width: 1,
    },
    { label: 'In doubt: see the remarks', ...trace(doubtful), colour: COLOURS.grey, style: 'points' },
    marked && { label: marked.label, ...trace(marked.points), colour: COLOURS.vermilion, style: 'points' },
  ];
  return {
    title: measure.label,
    xLabel: units.heading(axis.label, axis.quantity),
    yLabel: columnHeading(columnOf(measure), units),
    series: [...lines, ...extras.filter((each) => !!each)].filter(({ x }) => x.length > 0),
    ...(axis.logarithmic && { logarithmic: 'x' }),
  };
}

/** The line between cases that pass and cases that do not. One that is still to be run has none. */
function passingOutline(columns: number, readings: (CaseReading | undefined)[]): Raster['outline'] {
  const passed = readings.map((reading) => reading && passes([reading]));
  const edges: NonNullable<Raster['outline']>['edges'] = [];
  passed.forEach((own, cell) => {
    if (own === undefined) return;
    const [column, row] = [cell % columns, Math.floor(cell / columns)];
    if (column > 0 && passed[cell - 1] === !own) edges.push([column, row, column, row + 1]);
    if (row > 0 && passed[cell - columns] === !own) edges.push([column, row, column + 1, row]);
  });
  return edges.length > 0 ? { label: 'Edge of the cases that pass', edges } : undefined;
}

/** Draws a measure over two parameters, with a cell for each case. `readings` run along each row, from the lowest. */
export function heatMapper(
  [across, up]: (ChartAxis & { values: number[] })[],
  readings: (CaseReading | undefined)[],
  units: Units,
): (measure: Measure) => ChartSpec {
  const [columns, rows] = [across!.values.length, up!.values.length];
  const span = (axis: ChartAxis & { values: number[] }): Range => {
    const [first, last] = [axis.values[0]!, axis.values.at(-1)!].map((value) => positionOn(axis, value, units));
    const half = (last! - first!) / (axis.values.length - 1) / 2;
    return [first! - half, last! + half];
  };
  const cells = {
    x: span(across!),
    y: span(up!),
    columns,
    rows,
    crisp: true,
    outline: passingOutline(columns, readings),
  };
  return (measure) => {
    const values = Float32Array.from(readings.map((reading) => shownFigure(reading, measure, units)));
    const scale = visibleRange(rangeOf([values.filter((value) => !Number.isNaN(value))]));
    return {
      title: measure.label,
      xLabel: units.heading(across!.label, across!.quantity),
      yLabel: units.heading(up!.label, up!.quantity),
      series: [],
      logarithmic: across!.logarithmic ? (up!.logarithmic ? 'both' : 'x') : up!.logarithmic ? 'y' : undefined,
      raster: { ...cells, label: columnHeading(columnOf(measure), units), values, scale, colours: COLOUR_SCALE },
    };
  };
}
