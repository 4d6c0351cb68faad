import { interpolate } from '@shared/lists';
import type { Point } from '@shared/project/schema';
import { lossPerFlow, referenceFlowOf, unitResistance } from '../../engine/hydraulics/friction';
import type { Network, NetworkSection } from '../../engine/network';
import { darcyPerManning, EPANET } from './conversion';
import { MILLIMETRES, type Drafting, type LossFormula } from './drafting';
import { asWord } from './inp-file';

/** EPANET takes no pipe without friction. */
const LEAST = { darcy: 1e-8, roughness: 1e-9 };

function formulaOf({ friction }: NetworkSection): LossFormula {
  return friction.hazenWilliams !== undefined ? 'H-W' : friction.roughness !== undefined ? 'D-W' : 'C-M';
}

/** EPANET has one formula for all pipes. A constant Darcy factor is Manning's law, which can match any other loss too. */
export function chooseFormula({ pipes }: Network): LossFormula {
  const used = Map.groupBy(
    pipes.flatMap(({ sections }) => sections),
    formulaOf,
  );
  if (used.size === 1) return [...used.keys()][0]!;
  return (used.get('H-W')?.length ?? 0) > (used.get('C-M')?.length ?? 0) ? 'H-W' : 'C-M';
}

/** The section's figure for the file's formula, with the same loss at its steady flow. */
function roughnessOf(section: NetworkSection, steadyFlow: number, { formula, network }: Drafting): number {
  const { conditions } = network;
  const { roughness, hazenWilliams } = section.friction;
  if (formula === 'D-W') return MILLIMETRES * Math.max(LEAST.roughness, roughness!);
  if (formula === 'H-W' && hazenWilliams) return hazenWilliams;
  const flow = Math.abs(steadyFlow) > 1e-4 * section.area ? Math.abs(steadyFlow) : referenceFlowOf(section, 0);
  const unit = unitResistance(section, { ...conditions, gravity: EPANET.gravity }) * flow;
  const loss = Math.max(LEAST.darcy * unit, lossPerFlow(section, flow, conditions));
  if (formula === 'C-M') return Math.sqrt(loss / unit / darcyPerManning(section.diameter));
  return ((section.hazenResistance * flow ** 0.852) / loss) ** (1 / 1.852);
}

export interface PipeEnds {
  from: number;
  to: number;
  status: 'Open' | 'Closed' | 'CV';
}

/** A pipe of several sections becomes a row of pipes. */
export function writePipe(index: number, { from, to, status }: PipeEnds, drafting: Drafting): void {
  const { project, network, steady, file, notes, nodeIds, nodeNames, linkNames, formula } = drafting;
  const { id, tag, vertices = [] } = project.pipes[index]!;
  const { sections, profile, length } = network.pipes[index]!;
  const [start, end] = [project.nodes[from]!.position, project.nodes[to]!.position];
  if (sections.length > 1) notes.note('A pipe of several sections is a row of pipes', id);
  if (sections.some((section) => formulaOf(section) !== formula)) {
    notes.note(`Friction is given by the ${formula} formula, with the same loss at the steady flow`, id);
  }
  if (formula === 'D-W' && project.roughnessFormula !== 'swamee-jain') {
    notes.note('EPANET takes Swamee and Jain’s friction factor for Colebrook’s, and its losses differ by about 1%');
  }
  let upstream = nodeIds[from]!;
  for (const [number, section] of sections.entries()) {
    const chainage = section.start + section.length;
    const downstream = number === sections.length - 1 ? nodeIds[to]! : nodeNames.invent(`${id}.${number + 1}`);
    if (number < sections.length - 1) {
      file.add('JUNCTIONS', downstream, interpolate(profile.chainage, profile.elevation, chainage), 0);
      const position = end && start?.map((at, axis) => at + ((end[axis]! - at) * chainage) / length);
      if (position) file.add('COORDINATES', downstream, ...(position as Point));
    }
    const name = sections.length > 1 ? linkNames.invent(`${id}.${number + 1}`) : linkNames.keep(id);
    const minorLoss = section.localResistance * 2 * EPANET.gravity * section.area ** 2;
    const size = [section.length, MILLIMETRES * section.diameter, roughnessOf(section, steady.flow[index]!, drafting)];
    file.add('PIPES', name, upstream, downstream, ...size, minorLoss, number === 0 ? status : 'Open');
    if (tag) file.add('TAGS', 'LINK', name, asWord(tag));
    for (const vertex of sections.length === 1 ? vertices : []) file.add('VERTICES', name, ...vertex);
    upstream = downstream;
  }
}
