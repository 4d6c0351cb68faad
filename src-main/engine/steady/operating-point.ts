import { largestValue, type Law } from '@shared/project/law';
import { atFullFlow } from '../devices/periodic/full-flow';
import { steadyFriction, type Resistance } from '../hydraulics/friction';
import { timedLaws, varies, type Network } from '../network';
import { solveSteadyState, type SteadyState } from './steady-state';

/** Where a run starts, and the friction that it keeps. */
export interface OperatingPoint extends SteadyState {
  /** For each pipe, the size of the largest steady flow that the scenario's laws lead to. */
  largestFlow: Float64Array;
  /** For each pipe and section. */
  friction: Resistance[][];
}

const lastValue = (law: Law) => law.points.at(-1)![1];

/** The network under its timed laws, if any moves; and then with each conditional law firing after the one before. */
function* outcomesOf(network: Network): Generator<Network> {
  if (timedLaws(network).some(({ law }) => varies(law))) yield network;
  let { elements } = network;
  for (const { element, key, law } of network.armed) {
    const { spec, laws } = elements[element]!;
    elements = elements.with(element, { spec, laws: { ...laws, [key]: law } });
    yield { ...network, elements };
  }
}

export function operatingPoint(network: Network, initial: SteadyState): OperatingPoint {
  let largestFlow = initial.flow.map(Math.abs);
  for (const outcome of [...outcomesOf(network), atFullFlow(network) ?? []].flat()) {
    for (const settingOf of [lastValue, largestValue]) {
      const later = solveSteadyState(outcome, settingOf);
      // A law may well end where there is no steady state; that only leaves no flow to fit to.
      if ('flow' in later) largestFlow = largestFlow.map((flow, pipe) => Math.max(flow, Math.abs(later.flow[pipe]!)));
    }
  }
  const friction = network.pipes.map((pipe, index) =>
    pipe.sections.map((section) =>
      steadyFriction(section, Math.abs(initial.flow[index]!), largestFlow[index]!, network.conditions),
    ),
  );
  return { ...initial, largestFlow, friction };
}
