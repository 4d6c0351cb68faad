import { clamp, lastAtOrBefore } from '@shared/lists';
import { boreArea } from '@shared/physics/wave-speed';
import type { ProjectNode } from '@shared/project/nodes';
import { tidy, type Conversion } from './conversion';
import type { EpanetNode } from './snapshot';

/** Less than this share of a demand is the seepage that EPANET lets through closed links. */
const SEEPAGE = 1e-3;
/** EPANET leaves a trace of flow in an emitter that it holds shut, in m³/s. */
const LEAST_BACKFLOW = 1e-8;
/** In metres. An outlet that is taken too deep would hide low pressures in its pipe. */
const DEEPEST_OUTLET = 3;

export function demandOf({ flows: { asked, delivered, leakage, emitter } }: EpanetNode): number {
  const served = asked > 0 ? (delivered < SEEPAGE * asked ? 0 : Math.min(asked, delivered)) : asked;
  return served + Math.max(0, leakage) + (emitter < -LEAST_BACKFLOW ? emitter : 0);
}

function junctionFields(node: EpanetNode, { snapshot, notes }: Conversion) {
  const { id, flows } = node;
  const backflow = flows.emitter < -LEAST_BACKFLOW;
  if (flows.asked - flows.delivered > 1e-6 * flows.asked && flows.asked > 0) {
    notes.note('A pressure-driven demand that is short of pressure starts at the flow that it gets', id);
  }
  if (flows.leakage > 0) notes.note('The leakage of pipes is added to the demand at their nodes', id);
  if (backflow) notes.note('An emitter that draws water in is a fixed inflow', id);
  const demand = demandOf(node);
  const emits = node.emitter > 0 && !backflow;
  return {
    ...(demand !== 0 && { demand: tidy(demand) }),
    ...(emits && { emitterFlow: tidy(node.emitter) }),
    ...(emits && snapshot.emitterExponent !== 0.5 && { emitterExponent: tidy(snapshot.emitterExponent) }),
  };
}

function tankArea({ id, head, elevation, tank }: EpanetNode, { notes }: Conversion): number {
  const { volumes = [], diameter } = tank!;
  if (volumes.length < 2) return boreArea(diameter);
  notes.note('A tank with a volume curve keeps the area that it has at its level', id);
  const row = Math.max(
    0,
    lastAtOrBefore(volumes.length - 1, (index) => volumes[index]![0], head - elevation),
  );
  const [below, above] = [volumes[row]!, volumes[row + 1]!];
  return (above[1] - below[1]) / (above[0] - below[0]);
}

/** EPANET puts a reservoir's pipe at its surface, where the least wave would seem to make a vacuum. */
function outletElevations({ snapshot }: Conversion): Map<EpanetNode, number> {
  const elevations = new Map<EpanetNode, number>();
  for (const { from, to } of snapshot.links) {
    for (const [node, other] of [[from, to] as const, [to, from] as const]) {
      if (node.kind !== 'reservoir') continue;
      const beside = other.kind === 'reservoir' ? other.head : other.elevation;
      elevations.set(node, clamp(beside, node.head - DEEPEST_OUTLET, elevations.get(node) ?? node.head));
    }
  }
  return elevations;
}

export function convertNodes(conversion: Conversion): Map<EpanetNode, ProjectNode> {
  const { snapshot, notes } = conversion;
  const outlets = outletElevations(conversion);
  const convert = (node: EpanetNode): ProjectNode => {
    const { id, kind } = node;
    const [elevation, head] = [tidy(outlets.get(node) ?? node.elevation), tidy(node.head)];
    if (kind === 'junction') return { id, type: kind, elevation, ...junctionFields(node, conversion) };
    if (kind === 'reservoir') {
      notes.note(
        `EPANET has no elevation for a reservoir’s outlet, so it was put up to ${DEEPEST_OUTLET} m under the surface`,
        id,
      );
      return { id, type: kind, elevation, head };
    }
    notes.note('A tank’s level follows the surge, but not its steady filling or draining', id);
    const area = tidy(clamp(tankArea(node, conversion), 1e-6, 1e8));
    const crest = Math.max(head, tidy(elevation + node.tank!.highest));
    return { id, type: kind, elevation: Math.min(elevation, head), head, area, crest };
  };
  return new Map(
    snapshot.nodes.map((node) => [node, { ...convert(node), ...(node.position && { position: node.position }) }]),
  );
}
