import type { Point } from '@shared/project/schema';
import { CountType, LinkProperty, NodeProperty, Option, type Project as Toolkit } from 'epanet-js';
import type { Source } from './source';

// EPANET 2.3's codes, which the typings of epanet-js do not have yet.
const CUBIC_METRES_A_SECOND: number = 10;
const PRESSURE_UNITS: { option: number; metres: number } = { option: 25, metres: 2 };
const NODE_FLOWS: Record<'emitter' | 'leakage' | 'delivered' | 'asked', number> = {
  emitter: 29,
  leakage: 30,
  delivered: 31,
  asked: 32,
};
const LOSS_CURVE: number = 24;

// These three are in the order of EPANET's codes.
const NODE_KINDS = ['junction', 'reservoir', 'tank'] as const;
const LINK_KINDS = ['check-pipe', 'pipe', 'pump', 'PRV', 'PSV', 'PBV', 'FCV', 'TCV', 'GPV', 'PCV'] as const;
const STATES = ['cannot-lift', 'held-shut', 'closed', 'open', 'active', 'open', 'cannot-hold', 'cannot-hold'] as const;
const FORMULAS = ['hazen-williams', 'darcy-weisbach', 'manning'] as const;

const FIRST_METRIC_UNIT = 5;
const WATTS_IN_HORSEPOWER = 745.7;

export interface EpanetNode {
  id: string;
  kind: (typeof NODE_KINDS)[number];
  elevation: number;
  head: number;
  position?: Point;
  flows: Record<keyof typeof NODE_FLOWS, number>;
  emitter: number;
  tank?: { diameter: number; lowest: number; highest: number; volumes?: Point[] };
}

export interface EpanetLink {
  id: string;
  kind: (typeof LINK_KINDS)[number];
  /** `held-shut` is by a tank that is full or empty. */
  state: (typeof STATES)[number];
  from: EpanetNode;
  to: EpanetNode;
  flow: number;
  length: number;
  diameter: number;
  roughness: number;
  minorLoss: number;
  /** Zero for a valve whose status is fixed. */
  setting: number;
  vertices: Point[];
  /** A pump's heads, or a general valve's losses. */
  curve?: Point[];
  efficiencies?: Point[];
  /** Of a pump with no curve, in watts. */
  power: number;
}

/** A network as EPANET has solved it at one time, in SI. A Darcy-Weisbach roughness is in millimetres. */
export interface Snapshot {
  nodes: EpanetNode[];
  links: EpanetLink[];
  formula: (typeof FORMULAS)[number];
  metric: boolean;
  emitterExponent: number;
  efficiency: number;
  specificGravity: number;
  relativeViscosity: number;
  controls: number;
  patterns: number;
}

export const isShut = ({ state }: EpanetLink): boolean => ['cannot-lift', 'held-shut', 'closed'].includes(state);

function curveAt(toolkit: Toolkit, index: number): Point[] | undefined {
  if (index === 0) return undefined;
  return Array.from({ length: toolkit.getCurveLenth(index) }, (_, point) => {
    const { x, y } = toolkit.getCurveValue(index, point + 1);
    return [x, y];
  });
}

function positionOf(toolkit: Toolkit, index: number): Point | undefined {
  try {
    const { x, y } = toolkit.getCoordinates(index);
    return [x, y];
  } catch {
    // The toolkit's only way to say that a node has none.
    return undefined;
  }
}

function readNode(toolkit: Toolkit, source: Source, index: number): EpanetNode {
  const value = (property: NodeProperty) => toolkit.getNodeValue(index, property);
  const kind = NODE_KINDS[toolkit.getNodeType(index)];
  const flow = (key: keyof typeof NODE_FLOWS) => (kind === 'junction' ? value(NODE_FLOWS[key]) : 0);
  const node: EpanetNode = {
    id: source.restore(toolkit.getNodeId(index)),
    kind,
    elevation: value(NodeProperty.Elevation),
    head: value(NodeProperty.Head),
    position: positionOf(toolkit, index),
    flows: { emitter: flow('emitter'), leakage: flow('leakage'), delivered: flow('delivered'), asked: flow('asked') },
    emitter: value(NodeProperty.Emitter),
  };
  if (kind !== 'tank') return node;
  const [lowest, highest] = [value(NodeProperty.MinLevel), value(NodeProperty.MaxLevel)];
  const volumes = curveAt(toolkit, value(NodeProperty.VolCurve));
  return { ...node, tank: { diameter: value(NodeProperty.TankDiam), lowest, highest, volumes } };
}

function readLink(toolkit: Toolkit, source: Source, index: number, nodes: EpanetNode[], metric: boolean): EpanetLink {
  const value = (property: LinkProperty) => toolkit.getLinkValue(index, property);
  const kind = LINK_KINDS[toolkit.getLinkType(index)] as EpanetLink['kind'];
  const { node1, node2 } = toolkit.getLinkNodes(index);
  const isPump = kind === 'pump';
  return {
    id: source.restore(toolkit.getLinkId(index)),
    kind,
    state: STATES[value(LinkProperty.PumpState)]!,
    from: nodes[node1 - 1]!,
    to: nodes[node2 - 1]!,
    flow: value(LinkProperty.Flow),
    length: value(LinkProperty.Length),
    diameter: value(LinkProperty.Diameter) / 1000,
    roughness: value(LinkProperty.Roughness),
    minorLoss: value(LinkProperty.MinorLoss),
    setting: value(LinkProperty.Setting),
    vertices: Array.from({ length: toolkit.getVertexCount(index) }, (_, vertex) => {
      const { x, y } = toolkit.getVertex(index, vertex + 1);
      return [x, y];
    }),
    curve:
      isPump || kind === 'GPV' ? curveAt(toolkit, value(isPump ? LinkProperty.PumpHCurve : LOSS_CURVE)) : undefined,
    efficiencies: isPump ? curveAt(toolkit, value(LinkProperty.PumpECurve)) : undefined,
    power: isPump ? value(LinkProperty.PumpPower) * (metric ? 1000 : WATTS_IN_HORSEPOWER) : 0,
  };
}

/** Has EPANET itself convert to SI, with its own constants. The toolkit is then unfit to solve any more. */
export function takeSnapshot(toolkit: Toolkit, source: Source): Snapshot {
  const metric = toolkit.getFlowUnits() >= FIRST_METRIC_UNIT;
  toolkit.setFlowUnits(CUBIC_METRES_A_SECOND);
  toolkit.setOption(PRESSURE_UNITS.option, PRESSURE_UNITS.metres);
  const count = (type: CountType) => toolkit.getCount(type);
  const nodes = Array.from({ length: count(CountType.NodeCount) }, (_, node) => readNode(toolkit, source, node + 1));
  return {
    nodes,
    links: Array.from({ length: count(CountType.LinkCount) }, (_, link) =>
      readLink(toolkit, source, link + 1, nodes, metric),
    ),
    formula: FORMULAS[toolkit.getOption(Option.HeadlossForm)]!,
    metric,
    emitterExponent: toolkit.getOption(Option.Emitexpon),
    efficiency: toolkit.getOption(Option.GlobalEffic) / 100,
    specificGravity: toolkit.getOption(Option.SpGravity),
    relativeViscosity: toolkit.getOption(Option.SpViscos),
    controls: count(CountType.ControlCount) + count(CountType.RuleCount),
    patterns: count(CountType.PatCount),
  };
}
