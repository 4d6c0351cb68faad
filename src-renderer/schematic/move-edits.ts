import { indexById, type Picked } from '@shared/project/parts';
import type { Point, Project } from '@shared/project/schema';
import { shifted } from '../model/course';
import { readable } from '../model/drafts';

/** The picked nodes, and those at the ends of the picked pipes and links. */
export function nodesHeldBy(project: Project, picked: Picked): Set<number> {
  const indexes = indexById(project.nodes);
  const held = new Set(picked.nodes);
  for (const list of ['pipes', 'links'] as const) {
    for (const index of picked[list]) {
      const { from, to } = project[list]![index]!;
      held.add(indexes.get(from)!).add(indexes.get(to)!);
    }
  }
  return held;
}

/** The nodes, with the pipes and links that have both their ends among them. */
export function spannedBy(project: Project, held: ReadonlySet<number>): Picked {
  const names = new Set(Array.from(held, (index) => project.nodes[index]!.id));
  const within = (branches: { from: string; to: string }[] = []) =>
    [...branches.keys()].filter((index) => names.has(branches[index]!.from) && names.has(branches[index]!.to));
  return { nodes: [...held], pipes: within(project.pipes), links: within(project.links) };
}

/** Changes the drawing only: no length follows. A branch whose two ends move takes its corners along. */
export function moveNodes(project: Project, moved: ReadonlySet<number>, offset: Point): void {
  const model = readable(project);
  const spanned = spannedBy(model, moved);
  for (const index of moved) {
    const node = model.nodes[index]!;
    project.nodes[index] = { ...node, position: shifted(node.position!, offset) };
  }
  for (const list of ['pipes', 'links'] as const) {
    for (const index of spanned[list]) {
      const { vertices } = model[list]![index]!;
      if (vertices) project[list]![index]!.vertices = vertices.map((corner) => shifted(corner, offset));
    }
  }
}
