import type { Problem } from '@shared/errors';
import { refusal } from '@shared/project/place';
import type { Project, Scenario } from '@shared/project/schema';
import type { Assumption, State } from '@shared/resonance/types';
import { createDevices } from '../devices/create-device';
import { Junction } from '../devices/junction';
import type { LinearLaw } from '../devices/linear-law';
import { lossPerFlow } from '../hydraulics/friction';
import { rungsOf } from '../hydraulics/rungs';
import { buildNetwork, varies, type Network } from '../network';
import { boilingProblem } from '../steady/boiling';
import { withFreeAir } from '../steady/free-air';
import { operatingPoint, type OperatingPoint } from '../steady/operating-point';
import { solveSteadyState, type SteadyState } from '../steady/steady-state';
import { shutInAir } from './shut-in';
import { coarselySliced, sliced } from './slices';
import { networkIn } from './state';
import type { LinearSection } from './transfer';

/** A network's equations for small swings about a steady state. */
export interface LinearNetwork {
  network: Network;
  steady: SteadyState;
  /** For each pipe. */
  sections: LinearSection[][];
  /** For each node, whether its head cannot swing. */
  held: boolean[];
  /** Of the nodes that take any flow as their head swings. */
  nodeLaws: Map<number, LinearLaw>;
  linkLaws: LinearLaw[];
  assumptions: Assumption[];
  /** Whether the steady pressure is under vapour somewhere. */
  boils: boolean;
  /** The pipes along which free air changes too fast to be followed. */
  coarseAir: string[];
  /** The devices and pipes whose air is shut in, at a pressure that is not known. */
  shutInAir: string[];
}

/** A node that only links reach stores this much, in m², so that it has a head when all of them are shut. */
const BODY_STORAGE = 1e-18;

/** Each section has the friction that a run of the scenario gives it, by its slope at the steady flow. */
function linearSections(network: Network, { friction = 'steady' }: Scenario, run: OperatingPoint, steady: SteadyState) {
  const { conditions } = network;
  return network.pipes.map(({ sections }, pipe) =>
    sections.map((section, index): LinearSection => {
      const { start, length, travelTime, impedance, area } = section;
      const flow = Math.abs(steady.flow[pipe]!);
      const { linear, quadratic } = run.friction[pipe]![index]!;
      const [loss, step] = [(at: number) => at * lossPerFlow(section, at, conditions), 1e-7 * flow + 1e-14 * area];
      return {
        start,
        length,
        inertia: impedance * travelTime,
        storage: travelTime / impedance,
        resistance: friction === 'steady' ? linear + 2 * quadratic * flow : (loss(flow + step) - loss(flow)) / step,
        localResistance: 2 * section.localResistance * flow,
        ...rungsOf(section, friction === 'unsteady', run.largestFlow[pipe]!, conditions),
      };
    }),
  );
}

function assumptionsOf({ elements }: Network, laws: (LinearLaw | undefined)[]): Assumption[] {
  const named = elements.flatMap(({ spec: { id, type } }, element) => {
    const { assumed: text, doubtful } = laws[element] ?? {};
    return text ? { id, type, text, doubtful } : [];
  });
  return Array.from(Map.groupBy(named, ({ type, text }) => `${type} ${text}`).values(), (group) => ({
    type: group[0]!.type,
    devices: group.map(({ id }) => id),
    text: group[0]!.text,
    ...(group[0]!.doubtful && { doubtful: true }),
  }));
}

export function linearise(project: Project, scenarioIndex: number, state: State = 'end'): LinearNetwork {
  const scenario = project.scenarios[scenarioIndex]!;
  const freeAir = project.fluid?.freeAir;
  const whole = buildNetwork(project, scenario);
  const timed = freeAir ? sliced(whole) : whole;
  const initial = solveSteadyState(timed);
  if ('problem' in initial) throw refusal(project, initial.problem);

  const held = networkIn(state, timed, project, scenarioIndex);
  const devices = createDevices(held);
  for (const [node, device] of devices.nodes.entries()) {
    const problem = device.startProblem?.(initial.head[node]!);
    if (problem) throw refusal(project, { ...problem, path: ['nodes', node, ...problem.path] });
    if (device instanceof Junction) device.begin(initial.head[node]!);
  }
  const steady = solveSteadyState(held, undefined, devices);
  const noState = (problem: Problem) =>
    refusal(project, {
      ...problem,
      message: `${problem.message}; so where the scenario ends there is no steady state to swing about`,
    });
  if ('problem' in steady) throw noState(steady.problem);
  const network = freeAir ? withFreeAir(held, steady, freeAir) : held;

  const offGrid = (element: number) => {
    const [law, now] = [timed.elements[element]!.laws.load, held.elements[element]!.laws.load];
    return state === 'end' && (law ? varies(law) : now !== undefined);
  };
  const piped = new Set(network.pipes.flatMap(({ from, to }) => [from, to]));
  const ofNodes = devices.nodes.map((device, node): LinearLaw | undefined => {
    const head = steady.head[node]!;
    const own = device.linearise?.({ head, initialHead: initial.head[node]!, offGrid: offGrid(node) });
    const problem = own && !own.numerator.every(Number.isFinite) && device.startProblem?.(head);
    if (problem) throw noState({ ...problem, path: ['nodes', node, ...problem.path] });
    const law = own ?? (device.holdsHead ? undefined : { numerator: [device.conductance(head)] });
    return law?.numerator.length === 1 && !piped.has(node)
      ? { ...law, numerator: [...law.numerator, BODY_STORAGE] }
      : law;
  });
  const linkLaws = network.links.map(({ from, to }, link) =>
    devices.links[link]!.linearise({
      flow: steady.linkFlow[link]!,
      loss: steady.head[from]! - steady.head[to]!,
      offGrid: offGrid(network.nodes.length + link),
    }),
  );
  const setsPressure = (node: number) => devices.nodes[node]!.holdsHead || ofNodes[node]!.numerator[0] !== 0;
  return {
    network,
    steady,
    sections: linearSections(network, scenario, operatingPoint(timed, initial), steady),
    held: ofNodes.map((law) => !law),
    nodeLaws: new Map(ofNodes.flatMap((law, node) => (law?.numerator.some(Boolean) ? [[node, law] as const] : []))),
    linkLaws,
    assumptions: assumptionsOf(network, [...ofNodes, ...linkLaws]),
    boils: boilingProblem(network, steady) !== undefined,
    coarseAir: coarselySliced(whole, network),
    shutInAir: shutInAir(network, linkLaws, setsPressure, Boolean(freeAir)),
  };
}
