import { ELEMENT_TYPES } from '@shared/project/elements';
import type { ProjectNode } from '@shared/project/nodes';
import { nodeOutflows } from '../../engine/steady/steady-state';
import { LITRES, type Drafting } from './drafting';

/** A tank is given this much room above its level, in metres, where it has no highest level. */
const FREEBOARD = 1;
/** In m³/s. */
const NO_FLOW = 1e-12;

const isNozzle = ({ type }: ProjectNode) => ['outlet', 'leak', 'pelton', 'rotating-cock', 'clack-valve'].includes(type);

function ownExponent(spec: ProjectNode): number | undefined {
  if (spec.type === 'junction') return spec.emitterFlow ? (spec.emitterExponent ?? 0.5) : undefined;
  return isNozzle(spec) ? 0.5 : undefined;
}

/** EPANET has one exponent for all emitters. */
function commonestExponent(nodes: ProjectNode[]): number {
  const groups = Map.groupBy(
    nodes.flatMap((spec) => ownExponent(spec) ?? []),
    (exponent) => exponent,
  );
  return [...groups.values()].sort((a, b) => b.length - a.length)[0]?.[0] ?? 0.5;
}

/** Writes every node but those in `merged`. */
export function writeNodes(drafting: Drafting, merged: Set<number>): void {
  const { project, network, steady, inputs, file, notes, nodeIds } = drafting;
  const outflows = nodeOutflows(network, steady);
  const exponent = commonestExponent(project.nodes);
  file.add('OPTIONS', 'Emitter Exponent', exponent);
  for (const [index, spec] of project.nodes.entries()) {
    if (merged.has(index)) continue;
    const [id, head, { elevation }] = [nodeIds[index]!, steady.head[index]!, spec];
    if (spec.position) file.add('COORDINATES', id, ...spec.position);
    if (spec.type === 'reservoir') {
      file.add('RESERVOIRS', id, head);
      continue;
    }
    if (spec.type === 'tank') {
      // EPANET shuts the pipes of a tank that stands exactly at a limit.
      const top = spec.crest !== undefined && spec.crest > head + 1e-3 ? spec.crest : head + FREEBOARD;
      const floor = head > elevation + 1e-3 ? elevation : head - FREEBOARD;
      file.add('TANKS', id, floor, head - floor, 0, top - floor, Math.sqrt((4 * spec.area) / Math.PI), 0);
      continue;
    }
    const { demand, burst } = inputs[index]!;
    const [pressure, rest] = [head - elevation, outflows[index]! - demand];
    const emits = ownExponent(spec) === exponent && !burst;
    const own = spec.type === 'junction' ? spec.emitterFlow : undefined;
    const coefficient = emits ? (own ?? (pressure > 0 && rest > NO_FLOW ? rest / pressure ** exponent : 0)) : 0;
    const fixed = emits || Math.abs(rest) < 1e-9 ? 0 : rest;
    file.add('JUNCTIONS', id, elevation, LITRES * (demand + fixed));
    if (coefficient > 0) file.add('EMITTERS', id, LITRES * coefficient);
    if (fixed) notes.note('A flow that EPANET’s emitters cannot follow is a fixed demand', spec.id);
    if (spec.type !== 'junction') {
      notes.note(
        `${ELEMENT_TYPES[spec.type].label}, written as a junction${coefficient > 0 ? ' with an emitter' : ''}`,
        spec.id,
      );
    }
  }
}
