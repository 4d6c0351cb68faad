import { keysOf, sum } from '@shared/lists';
import { conditionsOf, type Conditions } from '@shared/physics/fluid';
import { boreArea, creepOf, sectionWaveSpeed, type CreepElement } from '@shared/physics/wave-speed';
import { connectedParts } from '@shared/project/connectivity';
import type { LawField } from '@shared/project/devices/device-type';
import { fieldValue, lawFieldsOf, lawOfEvent, type Element } from '@shared/project/elements';
import { constantLaw, type Law } from '@shared/project/law';
import type { ProjectLink } from '@shared/project/links';
import type { ProjectNode } from '@shared/project/nodes';
import { profileOf, type Profile } from '@shared/project/profile';
import type {
  DemandModel,
  Friction,
  Project,
  RoughnessFormula,
  Scenario,
  Section,
  Trigger,
} from '@shared/project/schema';

export interface NetworkSection {
  /** Chainage of its upstream end. */
  start: number;
  length: number;
  diameter: number;
  area: number;
  thickness?: number;
  waveSpeed: number;
  travelTime: number;
  /** B = a/(g·A): the head that goes with a unit of flow in a wave. */
  impedance: number;
  friction: Friction;
  roughnessFormula?: RoughnessFormula;
  /** By Hazen and Williams, the loss is this times Q^1.852: for its C, or else for a C of one. */
  hazenResistance: number;
  /** The local loss at its start is this times Q·|Q|. */
  localResistance: number;
  creep: CreepElement[];
}

export interface NetworkPipe {
  id: string;
  from: number;
  to: number;
  length: number;
  travelTime: number;
  sections: NetworkSection[];
  profile: Profile;
}

export interface NetworkElement {
  spec: Element;
  /** The scenario's laws for it that run by the clock. */
  laws: Partial<Record<LawField, Law>>;
}

export interface NetworkNode extends NetworkElement {
  spec: ProjectNode;
  /** The law for its usual field, or else that field's constant value. */
  law: Law;
}

export interface NetworkLink extends NetworkElement {
  spec: ProjectLink;
  from: number;
  to: number;
  /** That of the pipes around it. It only sets the scale of its flows. */
  impedance: number;
}

/** A law that waits for a condition. */
export interface ArmedLaw {
  /** Its index among the scenario's events, and its target's among the elements. */
  event: number;
  element: number;
  key: LawField;
  law: Law;
  when: Trigger;
}

/** A checked project under one scenario, with references resolved and every property worked out. */
export interface Network {
  conditions: Conditions;
  nodes: NetworkNode[];
  pipes: NetworkPipe[];
  links: NetworkLink[];
  /** The nodes, and then the links. */
  elements: NetworkElement[];
  armed: ArmedLaw[];
  demands: DemandModel;
}

function buildSections(sections: Section[], project: Project, conditions: Conditions): NetworkSection[] {
  let start = 0;
  return sections.map((section) => {
    const { length, diameter, thickness, friction, lossCoefficient = 0 } = section;
    const area = boreArea(diameter);
    const waveSpeed = sectionWaveSpeed(section, conditions, project.waveSpeedFormula)!;
    const built = {
      start,
      length,
      diameter,
      area,
      thickness,
      waveSpeed,
      travelTime: length / waveSpeed,
      impedance: waveSpeed / (conditions.gravity * area),
      friction,
      roughnessFormula: project.roughnessFormula,
      hazenResistance: (10.667 * length) / ((friction.hazenWilliams ?? 1) ** 1.852 * diameter ** 4.871),
      localResistance: lossCoefficient / (2 * conditions.gravity * area ** 2),
      creep: creepOf(section),
    };
    start += length;
    return built;
  });
}

/** For each node, the impedance of a pipe that reaches it or a node that links join it to. */
function nearbyImpedances(nodes: number, pipes: NetworkPipe[], links: { from: number; to: number }[]): number[] {
  const own = new Array<number>(nodes).fill(Infinity);
  for (const pipe of pipes) {
    for (const node of [pipe.from, pipe.to]) own[node] = Math.min(own[node]!, meanImpedanceOf(pipe));
  }
  for (const part of connectedParts(nodes, links)) {
    const least = part.reduce((impedance, node) => Math.min(impedance, own[node]!), Infinity);
    for (const node of part) own[node] = least < Infinity ? least : meanImpedanceOf(pipes[0]!);
  }
  return own;
}

export function buildNetwork(project: Project, scenario: Scenario): Network {
  if (scenario.overrides?.length) throw new Error('a scenario’s overrides must be made before its network is built');
  const conditions = conditionsOf(project);
  const nodeIndex = new Map(project.nodes.map(({ id }, index) => [id, index]));
  const events = scenario.events.map((event, index) => {
    const { key, points } = lawOfEvent(event);
    return { ...event, event: index, key, law: { points, repeat: event.repeat, sine: event.sine } };
  });
  const timed = Map.groupBy(
    events.filter(({ when }) => !when),
    ({ target }) => target,
  );
  const lawsOf = (id: string): NetworkElement['laws'] =>
    Object.fromEntries((timed.get(id) ?? []).map(({ key, law }) => [key, law]));
  const nodes = project.nodes.map((spec) => {
    const [laws, [field]] = [lawsOf(spec.id), lawFieldsOf(spec.type)];
    return { spec, laws, law: field ? (laws[field.key] ?? constantLaw(fieldValue(spec, field))) : constantLaw(0) };
  });
  const pipes = project.pipes.map((pipe) => {
    const from = nodeIndex.get(pipe.from)!;
    const to = nodeIndex.get(pipe.to)!;
    const sections = buildSections(pipe.sections, project, conditions);
    return {
      id: pipe.id,
      from,
      to,
      length: sum(sections, (section) => section.length),
      travelTime: sum(sections, (section) => section.travelTime),
      sections,
      profile: profileOf(pipe, project.nodes[from]!, project.nodes[to]!),
    };
  });
  const ends = (project.links ?? []).map((spec) => ({
    spec,
    from: nodeIndex.get(spec.from)!,
    to: nodeIndex.get(spec.to)!,
  }));
  const impedances = nearbyImpedances(nodes.length, pipes, ends);
  const links = ends.map((link) => ({ ...link, laws: lawsOf(link.spec.id), impedance: impedances[link.from]! }));
  const elements = [...nodes, ...links];
  const armed = events.flatMap(({ event, target, key, law, when }) =>
    when ? { event, element: elements.findIndex(({ spec }) => spec.id === target), key, law, when } : [],
  );
  return { conditions, nodes, pipes, links, elements, armed, demands: scenario.demands ?? 'fixed' };
}

/** Every law that runs by the clock, with the index of its element. */
export function timedLaws({ elements }: Network): { element: number; key: LawField; law: Law }[] {
  return elements.flatMap(({ laws }, element) => keysOf(laws).map((key) => ({ element, key, law: laws[key]! })));
}

/** Σ L/(g·A): the head that accelerates the pipe's flow by one unit a second. */
export function inertiaOf(pipe: NetworkPipe): number {
  return sum(pipe.sections, (section) => section.impedance * section.travelTime);
}

/** Σ g·A·L/a²: the volume that the pipe takes in for one metre of head. */
export function storageOf(pipe: NetworkPipe): number {
  return sum(pipe.sections, (section) => section.travelTime / section.impedance);
}

export function meanImpedanceOf(pipe: NetworkPipe): number {
  return Math.sqrt(inertiaOf(pipe) / storageOf(pipe));
}

export function varies({ points, sine }: Law): boolean {
  return sine !== undefined || points.some(([, value]) => value !== points[0]![1]);
}
