import { counted, fixed, formatCount, signedPercent, significant } from '../units/numbers';
import type { Units } from '../units/quantities';
import type { RunResult } from './types';

/** A table of finished text, which the window and the report both show. */
export interface Table {
  columns: { heading: string; text?: boolean }[];
  rows: string[][];
}

export const textColumn = (heading: string) => ({ heading, text: true });
export const numberColumns = (...headings: string[]) => headings.map((heading) => ({ heading }));

export function pressureHeading(label: string, units: Units): string {
  return `${label} (${units.symbol('pressure')} gauge)`;
}

function extremesTable(kind: string, places: RunResult['nodes'], units: Units): Table {
  const pressure = (label: string) => pressureHeading(label, units);
  return {
    columns: [
      textColumn(kind),
      ...numberColumns(units.heading('Elevation', 'length'), pressure('Initial'), pressure('Highest'), 'at (s)'),
      ...numberColumns(pressure('Lowest'), 'at (s)'),
    ],
    rows: places.map(({ id, elevation, initialHead, maxHead, maxTime, minHead, minTime }) => [
      id,
      units.digits('length', elevation),
      units.digits('pressure', initialHead - elevation),
      units.digits('pressure', maxHead - elevation),
      fixed(maxTime, 3),
      units.digits('pressure', minHead - elevation),
      fixed(minTime, 3),
    ]),
  };
}

export function nodeTable({ nodes }: RunResult, units: Units): Table {
  return extremesTable('Node', nodes, units);
}

export function gaugeTable({ gauges, timeStep }: RunResult, units: Units): Table {
  // A repeat of an extreme that differs only by rounding is not a later one.
  const firstTime = (head: Float64Array, extreme: number) =>
    head.findIndex((value) => Math.abs(value - extreme) < 1e-8) * timeStep;
  const places = gauges.map(({ id, elevation, head }) => {
    const maxHead = head.reduce((a, b) => Math.max(a, b));
    const minHead = head.reduce((a, b) => Math.min(a, b));
    const [maxTime, minTime] = [firstTime(head, maxHead), firstTime(head, minHead)];
    return { id, elevation, initialHead: head[0]!, maxHead, minHead, maxTime, minTime };
  });
  return extremesTable('Gauge', places, units);
}

/** With `halved`, the reader is also shown the run at half its step. */
export function describeGrid({ grid, timeStep, steps, gridPoints }: RunResult, halved = false): string {
  const step = `${grid.automatic ? 'Automatic' : 'Given'} time step of ${significant(timeStep, 4)} s`;
  const check = grid.check
    ? ` A step ${grid.check.refinement} times finer moves the extremes by ${fixed(100 * grid.check.share, 2)}% of the largest swing.`
    : halved
      ? ''
      : ' The step was not checked against a finer one.';
  return `${step}, ${formatCount(gridPoints)} grid points, ${counted(steps, 'step')}.${check}`;
}

/** What the grid did to each pipe, and to each section of a pipe that has several. */
export function gridTable({ grid, timeStep }: RunResult, units: Units): Table {
  const timing = (travelTime: number, reaches: number, lumped: boolean) => [
    units.digits('travelTime', travelTime),
    String(Number(reaches.toFixed(2))),
    lumped ? 'lumped' : signedPercent((reaches * timeStep) / travelTime - 1),
  ];
  const rows = grid.pipes.flatMap(({ id, reaches, travelTime, sections }) => {
    const sectionRows = sections.map((section, index) => [
      id,
      String(index + 1),
      units.digits('waveSpeed', section.waveSpeed),
      fixed(section.darcy, 4),
      ...timing(section.travelTime, section.reaches, section.lumped && (sections.length > 1 || reaches === 0)),
    ]);
    const whole = [id, 'all', '', '', ...timing(travelTime, reaches, reaches === 0)];
    return sections.length > 1 ? [...sectionRows, whole] : sectionRows;
  });
  return {
    columns: [
      textColumn('Pipe'),
      ...numberColumns('Section', units.heading('Wave speed', 'waveSpeed'), 'Darcy f'),
      ...numberColumns(units.heading('Travel time', 'travelTime'), 'Reaches', 'Travel time adjusted by'),
    ],
    rows,
  };
}
