import { byList, type Picked } from '@shared/project/parts';
import type { Project } from '@shared/project/schema';
import { readable } from './drafts';
import { removeEvents, removeGauges, watchedList } from './edits';

/** A node takes its pipes and links with it, and each part its gauges and laws. A pipe leaves its nodes. */
export function removeParts(project: Project, picked: Picked): void {
  const model = readable(project);
  const gone = byList((list) => new Set(picked[list].map((index) => model[list]![index]!.id)));
  for (const list of ['pipes', 'links'] as const) {
    for (const { id, from, to } of model[list] ?? [])
      if (gone.nodes.has(from) || gone.nodes.has(to)) gone[list].add(id);
  }
  const isGone = (id: string) => gone.nodes.has(id) || gone.links.has(id);
  removeEvents(
    project,
    ({ target, when }) =>
      isGone(target) || (when !== undefined && isGone(when.at) && watchedList(model, when) !== 'gauges'),
  );
  removeGauges(project, ({ node, pipe }) => (node === undefined ? gone.pipes.has(pipe!) : gone.nodes.has(node)));
  project.nodes = model.nodes.filter(({ id }) => !gone.nodes.has(id));
  project.pipes = model.pipes.filter(({ id }) => !gone.pipes.has(id));
  project.links = model.links?.filter(({ id }) => !gone.links.has(id));
  if (!project.links?.length) delete project.links;
}
