import type { Problem } from '../../errors';
import { duplicateIds, missingReference, pastTheEnd } from '../model-problems';
import { indexById } from '../parts';
import { pipeLength } from '../profile';
import type { Project } from '../schema';
import type { StraightRun } from './straight-runs';

export function* straightRunProblems({ pipes }: Project, runs: StraightRun[] = []): Generator<Problem> {
  for (const { path, message } of duplicateIds('straightRuns', runs)) yield { path: ['design', ...path], message };
  const indexes = indexById(pipes);
  for (const [index, run] of runs.entries()) {
    const at = (key: string, message: string) => ({ path: ['design', 'straightRuns', index, key], message });
    const pipe = pipes[indexes.get(run.pipe) ?? -1];
    const past = pipe && pastTheEnd(pipe, pipeLength(pipe), run.to);
    if (!pipe) yield at('pipe', missingReference('pipe', run.pipe, pipes));
    else if (past) yield at('to', past);
    else if (run.from >= pipeLength(pipe)) yield at('from', 'must be before the end of the pipe');
    else if (run.to <= run.from) yield at('to', `must be past the ${run.from} m that the run starts from`);
  }
}
