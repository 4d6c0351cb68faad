import type { ProjectLink } from '@shared/project/links';
import type { ProjectNode } from '@shared/project/nodes';
import type { Pipe, Point, Project } from '@shared/project/schema';
import { Names, type Conversion } from './conversion';
import { convertNodes } from './convert-nodes';
import { convertSection } from './convert-pipe';
import { convertPump } from './convert-pump';
import { convertValve, type LinkFields } from './convert-valve';
import { isShut, type EpanetLink, type EpanetNode } from './snapshot';

type Ends = { from: string; to: string };

/** How far along a branch's first stretch an added valve reaches on the map. */
const DRAWN_SHARE = 0.2;
const OVERSIZED = 3;

export type Model = Required<Pick<Project, 'nodes' | 'pipes' | 'links'>>;

export interface Converted {
  model: Model;
  /** For each pipe or link that was renamed or added, the link of the file that it comes from. */
  origins: Map<string, string>;
}

const isPipe = ({ kind }: EpanetLink) => kind === 'pipe' || kind === 'check-pipe';

/** Builds the model of a snapshot. What EPANET holds as the status of a link becomes a valve of its own. */
export function convertModel(conversion: Conversion, waveSpeed: number, tags: Map<string, string>): Converted {
  const { snapshot, notes } = conversion;
  const converted = convertNodes(conversion);
  const model: Model = { nodes: [...converted.values()], pipes: [], links: [] };
  const origins = new Map<string, string>();
  const nodeIds = new Set(snapshot.nodes.map(({ id }) => id));
  const names = new Names([...nodeIds, ...snapshot.links.filter((link) => !isPipe(link)).map(({ id }) => id)]);
  const widestAt = new Map<EpanetNode, number>();
  for (const { from, to, diameter } of snapshot.links.filter(isPipe)) {
    for (const node of [from, to]) widestAt.set(node, Math.max(widestAt.get(node) ?? 0, diameter));
  }
  const named = (stem: string, { id }: EpanetLink) => {
    const name = names.claim(stem);
    origins.set(name, id);
    return name;
  };

  /** Puts a device and a new node at one end of a pipe, and returns the ends that are left to the pipe. */
  function insert(fields: LinkFields, link: EpanetLink, end: keyof Ends, ends: Ends): Ends {
    const [own, far] = end === 'from' ? [link.from, link.to] : [link.to, link.from];
    const next = link.vertices.at(end === 'from' ? 0 : -1) ?? far.position;
    const position =
      next && (own.position?.map((at, axis) => at + DRAWN_SHARE * (next[axis]! - at)) as Point | undefined);
    const { elevation } = converted.get(own)!;
    const word = fields.type === 'valve' ? 'valve' : 'check';
    const node: ProjectNode = { id: named(`${link.id}-${word}-node`, link), type: 'junction', elevation };
    model.nodes.push(position ? { ...node, position } : node);
    const sides = end === 'from' ? { from: ends.from, to: node.id } : { from: node.id, to: ends.to };
    model.links.push({ id: named(`${link.id}-${word}`, link), ...sides, ...fields } as ProjectLink);
    return { ...ends, [end]: node.id };
  }

  function pipeOf(link: EpanetLink, ends: Ends): Pipe {
    const { id, from, to } = link;
    const section = convertSection(link, waveSpeed, conversion);
    const heldShut = link.state === 'held-shut' && (link.kind === 'pipe' || from.head > to.head);
    if (heldShut || (link.kind === 'pipe' && isShut(link))) {
      const what = heldShut ? 'A pipe that a full or empty tank has shut' : 'A closed pipe';
      notes.note(`${what} stays full, behind a shut valve at its end of lower head`, id);
      ends = insert(
        { type: 'valve', diameter: section.diameter, opening: 0 },
        link,
        from.head < to.head ? 'from' : 'to',
        ends,
      );
    } else if (link.kind === 'check-pipe') {
      notes.note('A pipe’s check valve is an ideal one at its start', id);
      ends = insert({ type: 'check-valve' }, link, 'from', ends);
    }
    return { id, ...ends, ...(tags.has(id) && { tag: tags.get(id)!.slice(0, 200) }), sections: [section] };
  }

  /** Models often give a valve a huge bore to take its loss away. It would then do all its closing in its last instant. */
  function withRealBore(valve: EpanetLink): EpanetLink {
    const diameter = Math.max(widestAt.get(valve.from) ?? 0, widestAt.get(valve.to) ?? 0);
    if (diameter === 0 || valve.diameter <= OVERSIZED * diameter) return valve;
    notes.note('A valve that is far wider than its pipes was given their bore, with the same loss', valve.id);
    const scale = (diameter / valve.diameter) ** 4;
    return {
      ...valve,
      diameter,
      minorLoss: scale * valve.minorLoss,
      setting: (valve.kind === 'TCV' ? scale : 1) * valve.setting,
    };
  }

  function linkOf(link: EpanetLink, ends: Ends): ProjectLink {
    const id = nodeIds.has(link.id) ? named(`${link.kind === 'pump' ? 'pump' : 'valve'}-${link.id}`, link) : link.id;
    if (id !== link.id) notes.note('A pump or valve that has the name of a node is renamed', id);
    const fields =
      link.kind === 'pump'
        ? convertPump({ ...link, id }, conversion)
        : convertValve(withRealBore({ ...link, id }), conversion);
    return { id, ...ends, ...fields } as ProjectLink;
  }

  for (const link of snapshot.links) {
    const ends = { from: link.from.id, to: link.to.id };
    const drawn = link.vertices.length > 0 && { vertices: link.vertices };
    if (isPipe(link)) model.pipes.push({ ...pipeOf(link, ends), ...drawn });
    else model.links.push({ ...linkOf(link, ends), ...drawn });
  }
  return { model, origins };
}
