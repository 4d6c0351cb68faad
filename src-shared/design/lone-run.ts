import type { Run } from '../ipc/contract';
import type { Project } from '../project/schema';
import { assess, caseModel, type Assessment, type CaseOutcome } from './assessment';

export const loneOutcome = (run: Run): CaseOutcome[] => [{ scenario: run.inputs.scenarios[0]!.id, run }];

/** One run, against the limits among its own inputs. */
export const assessRun = (run: Run): Assessment => assess(run.inputs, loneOutcome(run), {});

/**
 * A run that is up to date takes the limits, walls and load class that the project has now, as none of them changes
 * its result. One that is not keeps those it was run with. `inputHashes` are those of the project's scenarios.
 */
export function withCurrentLimits(run: Run, project: Project, inputHashes: string[]): Run {
  const own = run.inputs.scenarios[0]!;
  const alike = project.scenarios.filter((_, index) => inputHashes[index] === run.inputHash);
  const scenario = alike.find(({ id }) => id === own.id) ?? alike[0];
  const model = scenario && caseModel(project, scenario.id);
  if (typeof model !== 'object') return run;
  const scenarios = [{ ...own, loadClass: scenario!.loadClass }];
  return { ...run, inputs: { ...run.inputs, pipes: model.pipes, design: model.design, scenarios } };
}
