import { branchesOf } from './elements';
import type { ProjectLink } from './links';
import { pipeLength } from './profile';
import type { Pipe, Project } from './schema';
import { reservoirsFromHighest, staticSources } from './static-levels';

export interface Leg {
  pipe: string;
  /** Walked from `to` to `from`. */
  reversed: boolean;
  /** Distance along the route at which the leg starts. */
  offset: number;
  length: number;
  /** The reservoir whose level is the pipe's static head. */
  under: string;
}

/** A walk which a profile or an envelope can be drawn along. Links have no length, and make no leg. */
export interface Route {
  label: string;
  source: string;
  legs: Leg[];
  /** Set where the user chose its ends. Any other route starts at a reservoir. */
  picked?: { end: string; links: string[] };
}

/** A pipe or a link, in one of its two directions. */
export interface Way {
  branch: Pipe | ProjectLink;
  reversed: boolean;
  start: string;
  end: string;
}

/** A pipe that has been walked, after the one that led to it. */
interface Step {
  leg: Leg;
  source: string;
  end: string;
  closesLoop: boolean;
  previous?: Step;
}

function routeOf(last: Step): Route {
  const legs: Leg[] = [];
  for (let step: Step | undefined = last; step; step = step.previous) legs.push(step.leg);
  const { source, end, closesLoop, leg } = last;
  return { label: `${source} → ${end}${closesLoop ? ` by ${leg.pipe}` : ''}`, source, legs: legs.reverse() };
}

export function waysFrom(project: Project): (node: string) => Way[] {
  const ways = branchesOf(project).flatMap((branch) => [
    { branch, reversed: false, start: branch.from, end: branch.to },
    { branch, reversed: true, start: branch.to, end: branch.from },
  ]);
  const leaving = Map.groupBy(ways, ({ start }) => start);
  return (node: string) => leaving.get(node) ?? [];
}

/** Routes follow the flow: first from the reservoirs that pumps draw on, lowest first, then from the highest. */
function startingPoints(project: Project, leaving: (node: string) => Way[]): string[] {
  const reservoirs = reservoirsFromHighest(project).map(({ id }) => id);
  const sumps = (project.links ?? [])
    .filter(({ type }) => type === 'pump')
    .map(({ from, to }) => {
      const upstream = new Set([from]);
      for (const node of upstream) {
        if (reservoirs.includes(node)) return node;
        for (const { end } of leaving(node)) if (end !== to) upstream.add(end);
      }
    });
  return [...reservoirs.filter((id) => sumps.includes(id)).reverse(), ...reservoirs];
}

export function routeLength({ legs }: Route): number {
  return legs.at(-1)!.offset + legs.at(-1)!.length;
}

/** Walks each pipe once, outwards from the reservoirs. */
function stepsOf(project: Project): Map<string, Step> {
  const leaving = waysFrom(project);
  const levels = staticSources(project);
  const reached = new Set<string>();
  const steps = new Map<string, Step>();
  for (const source of startingPoints(project, leaving)) {
    // A link is walked backwards only to what nothing else reaches, or a route would climb out of a shared tailwater.
    const starts: { node: string; step?: Step }[] = [{ node: source }];
    for (const start of starts) {
      if (reached.has(start.node)) continue;
      reached.add(start.node);
      const queue = [start];
      for (const { node, step: previous } of queue) {
        for (const { branch, reversed, end } of leaving(node)) {
          let step = previous;
          if ('sections' in branch) {
            const pipe = branch.id;
            if (steps.has(pipe)) continue;
            const offset = previous ? previous.leg.offset + previous.leg.length : 0;
            const leg = { pipe, reversed, offset, length: pipeLength(branch), under: levels.get(pipe) ?? source };
            steps.set(pipe, (step = { leg, source, end, closesLoop: reached.has(end), previous }));
          } else if (reversed) {
            starts.push({ node: end, step });
            continue;
          }
          if (!reached.has(end)) queue.push({ node: end, step });
          reached.add(end);
        }
      }
    }
  }
  return steps;
}

/** The reservoir that a pipe stands under, as every route has it. */
export function staticLevels(project: Project): (pipe: string) => string | undefined {
  const steps = stepsOf(project);
  return (pipe) => steps.get(pipe)?.leg.under;
}

/** Routes that between them cover every pipe, longest first: one to each far end, and one for each loop. */
export function routesOf(project: Project): Route[] {
  const steps = stepsOf(project);
  const continued = new Set(Array.from(steps.values(), ({ previous }) => previous));
  const routes = [...steps.values()].filter((step) => !continued.has(step)).map(routeOf);
  return routes.sort((a, b) => routeLength(b) - routeLength(a));
}

/** The first of `routes` that runs through the pipe. */
export function routeThrough(routes: Route[], pipe: string): Route {
  return routes.find(({ legs }) => legs.some((leg) => leg.pipe === pipe)) ?? routes[0]!;
}
