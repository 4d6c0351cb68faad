import { InputError } from '@shared/errors';
import { missingReference } from '@shared/project/model-problems';
import type { Gauge, Project } from '@shared/project/schema';
import { watchedGauges } from '@shared/project/triggers';
import type { RunResult } from '@shared/results/types';
import { executeRun, type RunOptions } from './simulate';
import { planRun, type RunPlan } from './transient/plan';

/** What a run was computed with. A plan is one. */
export type Computed = Pick<RunPlan, 'project' | 'scenario' | 'timeStep' | 'steps'>;

export function computedWith(project: Project, { timeStep, steps }: RunResult): Computed {
  return { project, scenario: project.scenarios[0]!, timeStep, steps };
}

/** The same run to the same instant, with its step divided. It keeps `gauges`, and those that its events watch. */
export function planRepeat({ project, scenario, timeStep, steps }: Computed, division: number, gauges: Gauge[] = []) {
  const scenarios = [{ ...scenario, duration: steps * timeStep, timeStep: timeStep / division }];
  return planRun({ ...project, gauges: [...watchedGauges(project, scenario), ...gauges], scenarios }, 0);
}

/** The head at a node at every step. A run keeps that only at its gauges, so it is computed again with one there. */
export function headsAtNode(computed: Computed, node: string, options?: RunOptions): Float64Array {
  const { nodes } = computed.project;
  if (!nodes.some(({ id }) => id === node)) throw new InputError(missingReference('node', node, nodes));
  // No gauge of the user's can have an empty name.
  const plan = planRepeat(computed, 1, [{ id: '', node }]);
  return executeRun(plan, { ...options, animation: false }).gauges.at(-1)!.head;
}
