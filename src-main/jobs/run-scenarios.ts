import type { CaseOutcome } from '@shared/design/assessment';
import { Cancelled, InputError, messageOf } from '@shared/errors';
import { sum } from '@shared/lists';
import { describeProblem } from '@shared/project/place';
import type { Project } from '@shared/project/schema';
import type { JobOptions, WorkerPool } from './pool';

export interface ScenariosOptions extends JobOptions {
  /** Called as each scenario ends, in whatever order they do. */
  onOutcome?: (outcome: CaseOutcome) => void;
}

/** The solver saw one scenario only, as the first. */
function describeFailure(project: Project, scenario: string, error: unknown): string {
  const problem = error instanceof InputError ? error.problem : undefined;
  if (problem?.path[0] !== 'scenarios' || problem.path.length < 2) return messageOf(error);
  const index = project.scenarios.findIndex(({ id }) => id === scenario);
  return describeProblem(project, { ...problem, path: problem.path.with(1, index) });
}

/** Runs scenarios side by side. One that fails stops no other, but cancelling stops all. */
export function runScenarios(
  pool: WorkerPool,
  project: Project,
  scenarios: string[],
  { onProgress, onOutcome, signal }: ScenariosOptions = {},
): Promise<CaseOutcome[]> {
  const shares = scenarios.map(() => 0);
  return Promise.all(
    scenarios.map(async (scenario, index) => {
      const advance = (share: number) => {
        shares[index] = share;
        onProgress?.(sum(shares, (each) => each) / shares.length);
      };
      // A signal of its own for each, as Node warns of a leak past ten listeners on one.
      const options = { onProgress: advance, signal: signal && AbortSignal.any([signal]) };
      const outcome = await pool.run('run', { project, scenario }, options).then(
        (run): CaseOutcome => ({ scenario, run }),
        (error: unknown) => {
          if (error instanceof Cancelled) throw error;
          return { scenario, failure: describeFailure(project, scenario, error) };
        },
      );
      advance(1);
      onOutcome?.(outcome);
      return outcome;
    }),
  );
}
