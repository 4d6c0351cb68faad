import { interpolate } from '@shared/lists';
import { indexById } from '@shared/project/parts';
import { profileOf } from '@shared/project/profile';
import { routeLength, routesOf } from '@shared/project/routes';
import type { Project } from '@shared/project/schema';
import type { RunResult } from '@shared/results/types';
import { range } from 'd3-array';

const INTERVALS = 100;
const MOST_BENDS = 100;

interface Station {
  pipe: number;
  chainage: number;
  distance: number;
  elevation: number;
}

export interface RouteHeads {
  highest: Float32Array;
  lowest: Float32Array;
}

/** Places along the longest route that do not depend on the grid: the pipes' ends, their bends, and even steps between. */
export function stationsOf(project: Project): { label: string; stations: Station[] } {
  const route = routesOf(project)[0]!;
  const [pipeIndex, nodeIndex] = [indexById(project.pipes), indexById(project.nodes)];
  const stations = route.legs.flatMap(({ pipe: id, reversed, offset, length }) => {
    const pipe = pipeIndex.get(id)!;
    const spec = project.pipes[pipe]!;
    const profile = profileOf(spec, project.nodes[nodeIndex.get(spec.from)!]!, project.nodes[nodeIndex.get(spec.to)!]!);
    const intervals = Math.ceil((INTERVALS * length) / routeLength(route));
    const bends = profile.chainage.length <= MOST_BENDS ? profile.chainage : [];
    return Array.from(
      new Set([...range(intervals + 1).map((at) => length * (at / intervals)), ...bends]),
      (chainage) => ({
        pipe,
        chainage,
        distance: offset + (reversed ? length - chainage : chainage),
        elevation: interpolate(profile.chainage, profile.elevation, chainage),
      }),
    ).sort((a, b) => a.distance - b.distance);
  });
  return { label: route.label, stations };
}

export function headsAt(stations: Station[], { pipes }: RunResult): RouteHeads {
  const along = (side: 'maxHead' | 'minHead') =>
    Float32Array.from(stations, ({ pipe, chainage }) =>
      interpolate(pipes[pipe]!.chainage, pipes[pipe]![side], chainage),
    );
  return { highest: along('maxHead'), lowest: along('minHead') };
}
