import FlatQueue from 'flatqueue';
import { pipeLength } from './profile';
import { staticLevels, waysFrom, type Leg, type Route, type Way } from './routes';
import type { Project } from './schema';

const lengthOf = ({ branch }: Way) => ('sections' in branch ? pipeLength(branch) : 0);

/** Dijkstra's search. Links have no length, and are walked either way, open or shut. */
function shortestWays(project: Project, from: string, to: string): Way[] | undefined {
  const leaving = waysFrom(project);
  const best = new Map<string, { distance: number; way?: Way }>([[from, { distance: 0 }]]);
  const queue = new FlatQueue<string>();
  for (let node: string | undefined = from; node !== to; node = queue.pop()) {
    if (node === undefined) return undefined;
    for (const way of leaving(node)) {
      const distance = best.get(node)!.distance + lengthOf(way);
      if (distance >= (best.get(way.end)?.distance ?? Infinity)) continue;
      best.set(way.end, { distance, way });
      queue.push(way.end, distance);
    }
  }
  const ways: Way[] = [];
  for (let way = best.get(to)!.way; way; way = best.get(way.start)!.way) ways.push(way);
  return ways.reverse();
}

function routeOver(project: Project, ways: Way[], label: string): Route {
  const levels = staticLevels(project);
  const source = ways[0]!.start;
  const [legs, links]: [Leg[], string[]] = [[], []];
  let offset = 0;
  for (const way of ways) {
    const [{ id }, length] = [way.branch, lengthOf(way)];
    if (length > 0) legs.push({ pipe: id, reversed: way.reversed, offset, length, under: levels(id) ?? source });
    else links.push(id);
    offset += length;
  }
  return { label, source, legs, picked: { end: ways.at(-1)!.end, links } };
}

/** The shortest way between two nodes. There is none if nothing joins them, or if it has no pipe to draw along. */
export function routeBetween(project: Project, from: string, to: string): Route | undefined {
  const ways = shortestWays(project, from, to);
  return ways?.some(lengthOf) ? routeOver(project, ways, `${from} → ${to}`) : undefined;
}

export function routeOfPipe(project: Project, index: number): Route {
  const branch = project.pipes[index]!;
  return routeOver(project, [{ branch, reversed: false, start: branch.from, end: branch.to }], `pipe ${branch.id}`);
}
