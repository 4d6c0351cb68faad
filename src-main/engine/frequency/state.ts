import { constantLaw, meanValue } from '@shared/project/law';
import type { Project } from '@shared/project/schema';
import type { State } from '@shared/resonance/types';
import { firstValue } from '../devices/create-device';
import { timedLaws, type Network } from '../network';
import { simdAvailable } from '../transient/kernel/simd-kernel';
import { planRun } from '../transient/plan';
import { Stepper } from '../transient/stepper';

/** Only a run can tell which conditions are met, and when. */
function firedLaws(project: Project, scenarioIndex: number) {
  const plan = planRun(project, scenarioIndex);
  const stepper = new Stepper(plan, simdAvailable() ? 'simd' : 'plain');
  while (stepper.step < plan.steps && stepper.schedule.watches.some(({ running }) => !running)) stepper.advance();
  stepper.checkStability();
  return stepper.schedule.watches.flatMap(({ running }) => running ?? []).sort((a, b) => a.start - b.start);
}

/** The network with every law held at its value in the state. One that is periodic is held at its mean, and a clack valve shut. */
export function networkIn(state: State, network: Network, project: Project, scenarioIndex: number): Network {
  const { duration } = project.scenarios[scenarioIndex]!;
  const fired = state === 'end' && network.armed.length > 0 ? firedLaws(project, scenarioIndex) : [];
  const elements = network.elements.map(({ spec }) => ({ spec, laws: {} as Network['elements'][number]['laws'] }));
  for (const { element, key, law, start } of [
    ...timedLaws(network).map((timed) => ({ ...timed, start: 0 })),
    ...fired,
  ]) {
    // With no governor, a turbine's load sets only the opening that it starts with.
    const stays = state === 'start' || (key === 'load' && !('governor' in elements[element]!.spec));
    if (stays && start > 0) continue;
    elements[element]!.laws[key] = constantLaw(stays ? firstValue(law) : meanValue(law, duration - start));
  }
  const nodes = network.nodes.map((node) =>
    node.spec.type === 'clack-valve' ? { ...node, spec: { ...node.spec, opening: 0 } } : node,
  );
  return { ...network, nodes, elements };
}
