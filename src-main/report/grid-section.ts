import type { Run } from '@shared/ipc/contract';
import {
  describeWorstAdjustment,
  gridSummary,
  gridSummaryTable,
  pipeAdjustments,
  type PipeAdjustment,
} from '@shared/results/grid-summary';
import { describeGrid, gridTable } from '@shared/results/tables';
import type { RunResult } from '@shared/results/types';
import { counted } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { isLarge, worst, WORST_ROWS } from './abridging';
import { heading, note, paragraph, subheading, tableBlock } from './blocks';

/** A smaller share prints as no adjustment at all. */
const LEAST_CHANGE = 5e-5;

function worstPipes(result: RunResult, units: Units): Content[] {
  const all = pipeAdjustments(result);
  const grids = new Map(result.grid.pipes.map((pipe) => [pipe.id, pipe]));
  const block = (title: string, some: PipeAdjustment[]) => {
    const grid = { ...result.grid, pipes: some.map(({ id }) => grids.get(id)!) };
    return some.length > 0 ? tableBlock(gridTable({ ...result, grid }, units), subheading(title)) : [];
  };
  const sizeOf = ({ change = 0 }: PipeAdjustment) => Math.abs(change);
  const adjusted = all.filter((pipe) => sizeOf(pipe) >= LEAST_CHANGE);
  const lumped = all.filter(({ reaches }) => reaches === 0);
  return [
    block('The pipes adjusted most', worst(adjusted, sizeOf)),
    block(
      'The lumped pipes with the longest travel time',
      worst(lumped, ({ travelTime }) => travelTime),
    ),
    note(`The other pipes are left out; grid.csv holds all ${counted(all.length, 'pipe')}.`),
  ];
}

export function gridSection({ inputs, result }: Run, units: Units): Content[] {
  const opening = [
    heading('Grid'),
    paragraph(
      `${describeGrid(result)} Each section keeps its true impedance, and its travel time is fitted to whole steps. ` +
        'A lumped section shares a reach with its neighbours; a lumped pipe is a rigid column.',
    ),
  ];
  if (inputs.pipes.length <= WORST_ROWS && !isLarge(inputs)) return [tableBlock(gridTable(result, units), ...opening)];
  const summary = gridSummary(result);
  return [
    tableBlock(gridSummaryTable(summary), ...opening, paragraph(describeWorstAdjustment(summary, units))),
    isLarge(inputs) ? worstPipes(result, units) : tableBlock(gridTable(result, units), subheading('Every pipe')),
  ];
}
