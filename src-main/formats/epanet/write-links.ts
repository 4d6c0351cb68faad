import { PumpCharacteristic } from '@shared/physics/pump-characteristic';
import { boreArea } from '@shared/physics/wave-speed';
import type { LinkOfType } from '@shared/project/links';
import { hasGivenLevel } from '@shared/project/nodes';
import { Capacity } from '../../engine/devices/capacity';
import { flowCoefficient } from '../../engine/devices/restriction';
import { EPANET } from './conversion';
import { LITRES, MILLIMETRES, type Drafting } from './drafting';

const VALVE_KINDS = {
  'pressure-reducing-valve': 'PRV',
  'pressure-sustaining-valve': 'PSV',
  'flow-control-valve': 'FCV',
} as const;

/** A pipe with next to no loss, where EPANET needs one: its length in metres, and its roughness by each formula. */
const STUB = { length: 0.01, 'H-W': 500, 'D-W': 1e-6, 'C-M': 1e-3 };
/** The K with which EPANET's rounded constant gives the loss of Q = k·√h. */
const lossCoefficient = (k: number, diameter: number) =>
  (2 * EPANET.gravity * boreArea(diameter) ** 2 * 1.000118) / k ** 2;

/** The falling part of the curve, from its far end back, as EPANET takes no other. The duty point is among its points. */
function headCurveOf(pump: LinkOfType<'pump'>, duty: number): number[][] {
  const { ratedFlow, ratedHead, headCurve } = pump;
  const characteristic = new PumpCharacteristic(pump);
  const knots = headCurve?.map(([flow]) => flow!) ?? Array.from({ length: 16 }, (_, knot) => (knot * ratedFlow) / 10);
  const flows = [...knots.filter((flow) => Math.abs(flow - duty) > 1e-4 * ratedFlow), duty].sort((a, b) => b - a);
  const rows = flows.map((flow) => [flow, ratedHead * characteristic.head(1, flow / ratedFlow)]);
  const dutyHead = ratedHead * characteristic.head(1, duty / ratedFlow);
  const falling: number[][] = [];
  for (const row of rows) {
    const clear = row[0]! <= duty || row[1]! < dutyHead - 1e-6;
    if (clear && row[1]! > (falling[0]?.[1] ?? -Infinity) + 1e-6) falling.unshift(row);
  }
  // EPANET would fit a curve through three points.
  const middle = falling.length === 3 ? [falling[0]!.map((value, column) => (value + falling[1]![column]!) / 2)] : [];
  return [falling[0]!, ...middle, ...falling.slice(1)];
}

export function writeLink(index: number, diameter: number, drafting: Drafting): void {
  const { network, steady, file, notes, nodeIds, nodeNames, linkNames, formula } = drafting;
  const { spec, from, to } = network.links[index]!;
  const inputs = drafting.inputs[network.nodes.length + index]!;
  const [flow, loss] = [steady.linkFlow[index]!, steady.head[from]! - steady.head[to]!];
  const id = linkNames.keep(spec.id);
  const ends = [nodeIds[from]!, nodeIds[to]!];
  for (const vertex of spec.vertices ?? []) file.add('VERTICES', id, ...vertex);

  const curve = (rows: number[][]) => rows.forEach(([x, y]) => file.add('CURVES', id, LITRES * x!, y!));
  const stub = (name: string, nodes: string[], minorLoss: number, status: string) =>
    file.add('PIPES', name, ...nodes, STUB.length, MILLIMETRES * diameter, STUB[formula], minorLoss, status);
  const valve = (kind: string, setting: number | string, minorLoss: number, shut: boolean) => {
    file.add('VALVES', id, ...ends, MILLIMETRES * diameter, kind, setting, minorLoss);
    if (shut) file.add('STATUS', id, 'Closed');
  };
  const openLoss = (valveSpec: ConstructorParameters<typeof Capacity>[0]) =>
    lossCoefficient(new Capacity(valveSpec, network.conditions).at(inputs.opening || 1), diameter);
  const presentLoss = () => {
    const flows = Math.abs(flow) > 1e-7 * boreArea(diameter) && loss * flow > 0;
    valve(
      'TCV',
      flows ? lossCoefficient(flow / Math.sqrt(Math.abs(loss)), diameter) : 0,
      0,
      !flows && Math.abs(loss) > 1e-6,
    );
  };

  if (spec.type === 'pump') {
    const runs = inputs.power >= 0.5 && inputs.speed > 0;
    curve(headCurveOf(spec, runs && flow > 1e-6 * spec.ratedFlow ? flow / inputs.speed : spec.ratedFlow));
    file.add('PUMPS', id, ...ends, 'HEAD', id, ...(runs && inputs.speed !== 1 ? ['SPEED', inputs.speed] : []));
    if (!runs) file.add('STATUS', id, 'Closed');
  } else if (spec.type === 'check-valve') {
    notes.note('A check valve that stands by itself is a pipe of 1 cm', spec.id);
    stub(id, ends, lossCoefficient(flowCoefficient(spec, network.conditions), diameter), 'CV');
  } else if (spec.type === 'valve' && !spec.losses) {
    valve('TCV', openLoss(spec), 0, inputs.opening === 0);
  } else if (
    spec.type === 'valve' &&
    openLoss(spec) === 0 &&
    spec.losses!.every((row) => row[1] === spec.losses![0]![1])
  ) {
    valve('PBV', spec.losses![0]![1]!, 0, inputs.opening === 0);
  } else if (spec.type === 'valve' && openLoss(spec) === 0 && spec.losses![0]![0]! >= 0) {
    curve(spec.losses!);
    valve('GPV', id, 0, inputs.opening === 0);
  } else if (spec.type === 'valve' || spec.type === 'orifice' || spec.type === 'francis') {
    if (spec.type !== 'orifice')
      notes.note('A turbine, or a valve with two kinds of loss, is a throttle with its present loss', spec.id);
    presentLoss();
  } else {
    // EPANET lets no control valve touch a reservoir, a tank or another control valve.
    for (const [end, node] of [from, to].entries()) {
      const { spec: beside } = network.nodes[node]!;
      const shared = network.links.some(
        (other) => other.spec !== spec && other.spec.type in VALVE_KINDS && [other.from, other.to].includes(node),
      );
      if (!hasGivenLevel(beside) && !shared) continue;
      const added = nodeNames.invent(`${spec.id}.${end ? 'out' : 'in'}`);
      file.add('JUNCTIONS', added, beside.elevation, 0);
      if (beside.position) file.add('COORDINATES', added, ...beside.position);
      stub(linkNames.invent(added), [ends[end]!, added], 0, 'Open');
      ends[end] = added;
      notes.note('A pipe of 1 cm parts a control valve from a reservoir, a tank or another', spec.id);
    }
    const setting = spec.type === 'flow-control-valve' ? LITRES * inputs.flow : inputs.pressure;
    valve(VALVE_KINDS[spec.type], setting, openLoss(spec), inputs.opening === 0);
  }
}
