import { sum } from '@shared/lists';
import { routesOf } from '@shared/project/routes';
import type { Project, Scenario } from '@shared/project/schema';
import { buildNetwork } from '../network';
import { withFreeAir } from '../steady/free-air';
import { solveSteadyState } from '../steady/steady-state';

/** The longest that a wave takes along any route, slowed by any free air. */
export function crossingTime(project: Project, scenario: Scenario): number {
  const liquid = buildNetwork(project, scenario);
  const freeAir = project.fluid?.freeAir;
  const steady = freeAir ? solveSteadyState(liquid) : undefined;
  // With no steady state, the runs themselves are refused.
  const { pipes } = steady && 'flow' in steady ? withFreeAir(liquid, steady, freeAir!) : liquid;
  const times = new Map(pipes.map(({ id, travelTime }) => [id, travelTime]));
  return routesOf(project).reduce(
    (most, { legs }) =>
      Math.max(
        most,
        sum(legs, ({ pipe }) => times.get(pipe)!),
      ),
    0,
  );
}
