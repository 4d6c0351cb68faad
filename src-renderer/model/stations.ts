import { connectedParts } from '@shared/project/connectivity';
import type { Element } from '@shared/project/elements';
import { pipeLength, profileOf } from '@shared/project/profile';
import type { Leg } from '@shared/project/routes';
import type { Pipe, Project } from '@shared/project/schema';
import type { DevicePlace } from './device-edits';

/** The devices that stand at one place of a profile, as links have no length. */
export interface Station {
  distance: number;
  elevation: number;
  devices: Element[];
}

export type Stretch = Omit<Leg, 'under'>;

export const wholePipe = (pipe: Pipe): Stretch[] => [
  { pipe: pipe.id, reversed: false, offset: 0, length: pipeLength(pipe) },
];

/** For each of the nodes asked for, all that links join it to, itself included, in the order of the flow. */
function clustersOf({ nodes: all, links = [] }: Project, asked: string[]): Map<string, Element[]> {
  const wanted = new Set([...asked, ...links.flatMap(({ from, to }) => [from, to])]);
  const nodes = all.filter(({ id }) => wanted.has(id));
  const indexOf = new Map(nodes.map(({ id }, index) => [id, index]));
  const ends = links.map(({ from, to }) => ({ from: indexOf.get(from)!, to: indexOf.get(to)! }));
  const leaving = Map.groupBy(links, ({ from }) => from);
  const fed = new Set(links.map(({ to }) => to));
  const clusters = new Map<string, Element[]>();
  for (const part of connectedParts(nodes.length, ends)) {
    const members = part.map((index) => nodes[index]!);
    const ordered = new Set<Element>();
    for (const first of [...members.filter(({ id }) => !fed.has(id)), ...members]) {
      for (const each of ordered.add(first)) {
        const next = 'to' in each ? [nodes[indexOf.get(each.to)!]!] : (leaving.get(each.id) ?? []);
        for (const device of next) ordered.add(device);
      }
    }
    const cluster = [...ordered];
    for (const { id } of members) clusters.set(id, cluster);
  }
  return clusters;
}

/** A stretch's end nodes and axis, in the way that it is walked. */
export function axisAlong(project: Project, { pipe: id, reversed, offset, length }: Stretch) {
  const pipe = project.pipes.find((candidate) => candidate.id === id)!;
  const [from, to] = [pipe.from, pipe.to].map((end) => project.nodes.find((node) => node.id === end)!);
  const { chainage, elevation } = profileOf(pipe, from!, to!);
  return reversed
    ? {
        ends: [pipe.to, pipe.from],
        distance: chainage.map((at) => offset + length - at).reverse(),
        elevation: elevation.toReversed(),
      }
    : { ends: [pipe.from, pipe.to], distance: chainage.map((at) => offset + at), elevation };
}

/** Bare junctions are left out. */
export function stationsAlong(project: Project, stretches: Stretch[]): Station[] {
  const axes = stretches.map((stretch) => axisAlong(project, stretch));
  const clusters = clustersOf(
    project,
    axes.flatMap(({ ends }) => ends),
  );
  const seen = new Set<Element[]>();
  return axes.flatMap(({ ends, distance, elevation }) => {
    return [0, -1].flatMap((end) => {
      const cluster = clusters.get(ends.at(end)!)!;
      const devices = seen.has(cluster) ? [] : cluster.filter(({ type }) => type !== 'junction');
      seen.add(cluster);
      return devices.length > 0 ? { distance: distance.at(end)!, elevation: elevation.at(end)!, devices } : [];
    });
  });
}

/** Every device but the junctions, in the order of the pipes that they stand at. */
export function listedDevices(project: Project): (DevicePlace & Pick<Element, 'id' | 'type'>)[] {
  const { nodes, links = [], pipes } = project;
  const ends = [...pipes.flatMap(({ from, to }) => [from, to]), ...nodes.map(({ id }) => id)];
  const clusters = clustersOf(project, ends);
  const indexOf = new Map<Element, number>(
    [nodes, links].flatMap((list) => list.map((device, index) => [device, index] as const)),
  );
  return [...new Set(ends.map((id) => clusters.get(id)!))]
    .flat()
    .filter(({ type }) => type !== 'junction')
    .map((device) => ({
      list: 'to' in device ? 'links' : 'nodes',
      index: indexOf.get(device)!,
      id: device.id,
      type: device.type,
    }));
}
