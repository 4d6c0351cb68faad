import { greatest } from 'd3-array';
import { sum } from '../lists';
import { counted, fixed, formatCount, signedPercent } from '../units/numbers';
import type { Units } from '../units/quantities';
import { numberColumns, textColumn, type Table } from './tables';
import type { RunResult } from './types';

/** Shares of a pipe's travel time. */
export const ADJUSTMENT_LIMITS = [0.02, 0.1, 0.25];

export interface PipeAdjustment {
  id: string;
  /** Among the project's pipes. */
  index: number;
  length: number;
  travelTime: number;
  reaches: number;
  /** The share by which the grid lengthens the travel time. A lumped pipe has none. */
  change?: number;
}

interface Tally {
  count: number;
  /** Of the length of all the pipes. */
  lengthShare: number;
}

export interface GridSummary {
  pipes: number;
  lumped: Tally;
  /** For each of `ADJUSTMENT_LIMITS`, the pipes past it. */
  adjusted: (Tally & { limit: number })[];
  worst?: PipeAdjustment;
}

/** In the order of the project's pipes. */
export function pipeAdjustments({ grid, pipes, timeStep }: RunResult): PipeAdjustment[] {
  return grid.pipes.map(({ id, reaches, travelTime }, pipe) => ({
    id,
    index: pipe,
    length: pipes[pipe]!.chainage.at(-1)!,
    travelTime,
    reaches,
    change: reaches > 0 ? (reaches * timeStep) / travelTime - 1 : undefined,
  }));
}

const sizeOf = ({ change }: PipeAdjustment) => (change === undefined ? -1 : Math.abs(change));

export function gridSummary(result: RunResult): GridSummary {
  const pipes = pipeAdjustments(result);
  const lengthOf = (some: PipeAdjustment[]) => sum(some, ({ length }) => length);
  const tally = (some: PipeAdjustment[]) => ({ count: some.length, lengthShare: lengthOf(some) / lengthOf(pipes) });
  return {
    pipes: pipes.length,
    lumped: tally(pipes.filter(({ reaches }) => reaches === 0)),
    adjusted: ADJUSTMENT_LIMITS.map((limit) => ({ limit, ...tally(pipes.filter((pipe) => sizeOf(pipe) > limit)) })),
    worst: greatest(
      pipes.filter(({ reaches }) => reaches > 0),
      sizeOf,
    ),
  };
}

export function gridSummaryTable({ pipes, lumped, adjusted }: GridSummary): Table {
  const row = (label: string, { count, lengthShare }: Tally) => [
    label,
    formatCount(count),
    `${fixed(100 * lengthShare, 2)}%`,
  ];
  return {
    columns: [textColumn(`Of ${counted(pipes, 'pipe')}`), ...numberColumns('Pipes', 'Share of the length')],
    rows: [
      row('Lumped as rigid columns', lumped),
      ...adjusted.map((tally) => row(`Travel time adjusted by over ${100 * tally.limit}%`, tally)),
    ],
  };
}

export function describeWorstAdjustment({ worst }: GridSummary, units: Units): string {
  if (!worst || sizeOf(worst) < 5e-5) return 'No pipe’s travel time is adjusted.';
  const size = `${units.format('length', worst.length)}, ${counted(worst.reaches, 'reach', 'reaches')}`;
  return `The largest adjustment is ${signedPercent(worst.change!)}, in pipe “${worst.id}” (${size}).`;
}

/** The most adjusted first, then the lumped ones from the longest. */
export function byAdjustment(pipes: PipeAdjustment[]): PipeAdjustment[] {
  return pipes.toSorted((a, b) => sizeOf(b) - sizeOf(a) || b.length - a.length);
}
