import { fixed, significant } from '../units/numbers';
import type { Units } from '../units/quantities';
import { numberColumns, pressureHeading, textColumn, type Table } from './tables';
import type { Warning } from './types';
import { describeWarning } from './wording';

/** A gauge pressure at the run's step and at half of it, in metres. `share` is the change over the largest swing. */
export interface PressureChange {
  before: number;
  after: number;
  change: number;
  share: number;
}

/** How a run's answer moves when it is repeated at half its step. */
export interface HalvedStep {
  timeStep: number;
  /** The run's largest rise or drop from the initial head, in metres. */
  swing: number;
  highest: PressureChange;
  lowest: PressureChange;
  /** The node whose highest or lowest pressure moves most. */
  node: PressureChange & { id: string; extreme: 'highest' | 'lowest' };
  /** At 95% of the nodes, neither extreme moves by more than this, in metres. */
  mostNodesWithin: number;
  /** Whether both runs are valid. */
  valid: boolean;
  /** Low pressures that only the finer run finds. */
  missed: Warning[];
}

export function halvedStepTable({ timeStep, highest, lowest, node }: HalvedStep, units: Units): Table {
  const row = (label: string, { before, after, change, share }: PressureChange) => [
    label,
    ...[before, after, change].map((value) => units.digits('pressure', value)),
    `${fixed(100 * share, 2)}%`,
  ];
  const steps = [2 * timeStep, timeStep].map((step) => pressureHeading(`At ${significant(step, 4)} s`, units));
  return {
    columns: [textColumn('Pressure'), ...numberColumns(...steps, units.heading('Change', 'pressure'), 'Of the swing')],
    rows: [row('Highest', highest), row('Lowest', lowest), row(`Worst node: ${node.extreme} at “${node.id}”`, node)],
  };
}

export function describeHalvedSpread({ swing, mostNodesWithin }: HalvedStep, units: Units): string {
  return (
    `The largest swing of the run is ${units.format('pressure', swing)}. ` +
    `At 95% of the nodes, neither extreme moves by more than ${units.format('pressure', mostNodesWithin)}.`
  );
}

export function halvedStepWarnings({ valid, missed }: HalvedStep, units: Units): string[] {
  return [
    ...missed.map((warning) => `Only at half the step: ${describeWarning(warning, units)}`),
    ...(valid ? [] : ['The pressure falls below vapour with no cavity model, so a small change proves nothing.']),
  ];
}
