import { availableParallelism } from 'node:os';
import { InvalidArgumentError, type Command } from 'commander';
import { WorkerPool } from '../../jobs/pool';
import { forkWorker } from '../browser/fork-worker';
import { WORKER_BUNDLE } from '../locations';

export interface PoolFlags {
  jobs?: number;
}

const MOST_JOBS = 256;

function jobsArgument(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_JOBS) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_JOBS}.`);
}

export const withJobsOption = (command: Command): Command =>
  command.option('--jobs <count>', 'how many cases to run at once; one for each core by default', jobsArgument);

export const openPool = ({ jobs = availableParallelism() }: PoolFlags): WorkerPool =>
  new WorkerPool(forkWorker(WORKER_BUNDLE), jobs);
