import { boundsOf } from '@shared/map/geometry';
import type { Drawing } from '@shared/map/drawing';
import { elementsOf } from '@shared/project/elements';
import type { Picked } from '@shared/project/parts';
import type { Pipe, Point, Project } from '@shared/project/schema';
import { offsetFrom, shifted } from '../model/course';
import { readable } from '../model/drafts';
import { nodesHeldBy, spannedBy } from './move-edits';

/** Some nodes, each with a position, and branches between them. Gauges and laws stay behind. */
export type Clip = Required<Pick<Project, 'nodes' | 'pipes' | 'links'>>;

/** A picked branch brings its two nodes, and two picked nodes bring the branches between them. */
export function clipOf(project: Project, drawing: Drawing, picked: Picked): Clip {
  const spanned = spannedBy(project, new Set(picked.nodes));
  const taken = (list: 'pipes' | 'links') => [...new Set([...picked[list], ...spanned[list]])];
  return {
    nodes: Array.from(nodesHeldBy(project, picked), (index) => ({
      ...project.nodes[index]!,
      position: drawing.nodes[index]!.at,
    })),
    pipes: taken('pipes').map((index) => project.pipes[index]!),
    links: taken('links').map((index) => project.links![index]!),
  };
}

export function centreOf({ nodes }: Clip): Point {
  const { left, bottom, right, top } = boundsOf(nodes.map(({ position }) => position!));
  return [(left + right) / 2, (bottom + top) / 2];
}

/** Gives out names that are free, and stay apart from each other. The copy of "pump-2" is "pump-3". */
function namer(existing: { id: string }[]): (wanted: string) => string {
  const taken = new Set(existing.map(({ id }) => id));
  const reached = new Map<string, number>();
  return (wanted) => {
    const stem = wanted.replace(/(?<=\D)-\d+$/, '');
    let [name, number] = [wanted, reached.get(stem) ?? 1];
    while (taken.has(name)) name = `${stem}-${++number}`;
    reached.set(stem, number);
    taken.add(name);
    return name;
  };
}

/** Adds the clip at the end of each list, with its middle at `centre`. */
export function pasteClip(project: Project, clip: Clip, centre: Point): void {
  const model = readable(project);
  const offset = offsetFrom(centreOf(clip), centre);
  const [nameElement, namePipe] = [namer([...elementsOf(model), ...model.gauges]), namer(model.pipes)];
  const names = new Map(clip.nodes.map(({ id }) => [id, nameElement(id)]));
  const rejoined = ({ from, to, vertices }: Pick<Pipe, 'from' | 'to' | 'vertices'>) => ({
    from: names.get(from)!,
    to: names.get(to)!,
    ...(vertices && { vertices: vertices.map((corner) => shifted(corner, offset)) }),
  });
  for (const node of clip.nodes)
    project.nodes.push({ ...node, id: names.get(node.id)!, position: shifted(node.position!, offset) });
  for (const pipe of clip.pipes) project.pipes.push({ ...pipe, id: namePipe(pipe.id), ...rejoined(pipe) });
  for (const link of clip.links) (project.links ??= []).push({ ...link, id: nameElement(link.id), ...rejoined(link) });
}
