import type { LinkType } from './links';
import { hasGivenLevel, type NodeOfType } from './nodes';
import type { Project } from './schema';

/** The links that pass a level both ways while nothing flows. A turbine is then shut, and the rest pass it forwards. */
const TWO_WAY: readonly LinkType[] = ['valve', 'orifice'];

export function reservoirsFromHighest({ nodes }: Project): NodeOfType<'reservoir' | 'tank'>[] {
  return nodes.filter(hasGivenLevel).sort((a, b) => b.head - a.head);
}

/** For each pipe, the highest reservoir that it stands under with the machines stopped, if any does reach it. */
export function staticSources(project: Project): Map<string, string> {
  const { pipes, links = [] } = project;
  const ways: { from: string; to: string; pipe?: string }[] = [
    ...pipes.flatMap(({ id: pipe, from, to }) => [
      { from, to, pipe },
      { from: to, to: from, pipe },
    ]),
    ...links.filter(({ type }) => type !== 'francis'),
    ...links.filter(({ type }) => TWO_WAY.includes(type)).map(({ from, to }) => ({ from: to, to: from })),
  ];
  const leaving = Map.groupBy(ways, ({ from }) => from);
  const reservoirs = reservoirsFromHighest(project);
  // A level stops at the next free surface.
  const reached = new Set(reservoirs.map(({ id }) => id));
  const sources = new Map<string, string>();
  for (const { id } of reservoirs) {
    const queue = [id];
    for (const here of queue) {
      for (const { to, pipe } of leaving.get(here) ?? []) {
        if (pipe !== undefined && !sources.has(pipe)) sources.set(pipe, id);
        if (!reached.has(to)) queue.push(to);
        reached.add(to);
      }
    }
  }
  return sources;
}
