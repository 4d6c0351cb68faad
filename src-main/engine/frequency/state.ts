import { constantLaw, lawValue, type Law } from '@shared/project/law';
import type { Project } from '@shared/project/schema';
import type { State } from '@shared/resonance/types';
import { firstValue } from '../devices/create-device';
import { timedLaws, type Network } from '../network';
import { simdAvailable } from '../transient/kernel/simd-kernel';
import { planRun } from '../transient/plan';
import { Stepper } from '../transient/stepper';

function meanValue(law: Law, time: number): number {
  if (!law.repeat) return lawValue(law, time);
  const { points } = law;
  const area = points
    .slice(1)
    .reduce((total, [to, value], index) => total + ((to - points[index]![0]) * (value + points[index]![1])) / 2, 0);
  return area / (points.at(-1)![0] - points[0]![0]);
}

/** Only a run can tell which conditions are met, and when. */
function firedLaws(project: Project, scenarioIndex: number) {
  const plan = planRun(project, scenarioIndex);
  const stepper = new Stepper(plan, simdAvailable() ? 'simd' : 'plain');
  while (stepper.step < plan.steps && stepper.schedule.watches.some(({ running }) => !running)) stepper.advance();
  stepper.checkStability();
  return stepper.schedule.watches.flatMap(({ running }) => running ?? []).sort((a, b) => a.start - b.start);
}

/** The network with every law held at its value in the state. One that repeats is held at its mean. */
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
  return { ...network, elements };
}
