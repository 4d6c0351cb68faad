import type { Run } from '@shared/ipc/contract';
import type { Project } from '@shared/project/schema';
import { withLeadingDevices } from '@shared/results/leading-devices';

/** Past this many pipes or nodes, a row for each would bury the answer under tens of pages. */
const MOST_LISTED = 150;

/** How many rows of a kind the report of a large network keeps. */
export const WORST_ROWS = 10;

export const isLarge = ({ pipes, nodes }: Project): boolean => Math.max(pipes.length, nodes.length) > MOST_LISTED;

/** All the devices of a small project, and the leading ones of a large one. */
export const reportedDevices = (run: Run) => withLeadingDevices(run, isLarge(run.inputs) ? WORST_ROWS : Infinity);

export function worst<Item>(items: readonly Item[], badness: (item: Item) => number): Item[] {
  return items.toSorted((a, b) => badness(b) - badness(a)).slice(0, WORST_ROWS);
}
