import { greatest } from 'd3-array';
import { interpolate } from '../lists';
import { indexById } from '../project/parts';
import { profileOf } from '../project/profile';
import type { Route } from '../project/routes';
import type { ModalModel } from './study';
import type { Mode } from './types';

export interface ShapePoint {
  /** Along the route. */
  distance: number;
  pipe: string;
  chainage: number;
  elevation: number;
  inPhase: number;
  ahead: number;
}

export interface ShapeMark extends Pick<ShapePoint, 'distance' | 'pipe' | 'chainage' | 'elevation'> {
  kind: 'node' | 'antinode';
  /** Over the mode's largest anywhere. It is negative where the head moves against that. */
  swing: number;
}

/** Damping leaves some swing at a node: up to this share of the crests beside it. */
const NODE_DEPTH = 0.25;
/** A stretch that swings by less than this share of the mode's largest takes no part in it. */
const LEAST_SWING = 0.01;
/** A pump or a valve parts two stretches where the head steps by this share of the swing beside it. */
const LEAST_JUMP = 0.5;

export const swingOf = ({ inPhase, ahead }: Pick<ShapePoint, 'inPhase' | 'ahead'>) => Math.hypot(inPhase, ahead);

export function shapeAlong({ project, resonance }: ModalModel, { shape }: Mode, route: Route): ShapePoint[] {
  const nodeOf = (id: string) => project.nodes[indexById(project.nodes).get(id)!]!;
  return route.legs.flatMap(({ pipe, reversed, offset, length }) => {
    const index = indexById(project.pipes).get(pipe)!;
    const [spec, stations] = [project.pipes[index]!, resonance.stations[index]!];
    const profile = profileOf(spec, nodeOf(spec.from), nodeOf(spec.to));
    const points = Array.from(stations.chainage, (chainage, station) => ({
      distance: offset + (reversed ? length - chainage : chainage),
      pipe,
      chainage,
      elevation: interpolate(profile.chainage, profile.elevation, chainage),
      inPhase: shape.inPhase[stations.offset + station]!,
      ahead: shape.ahead[stations.offset + station]!,
    }));
    return reversed ? points.reverse() : points;
  });
}

function between(from: ShapePoint, to: ShapePoint, share: number): ShapePoint {
  const blend = (key: Exclude<keyof ShapePoint, 'pipe'>) => from[key] + share * (to[key] - from[key]);
  const [distance, chainage, elevation] = [blend('distance'), blend('chainage'), blend('elevation')];
  return { pipe: from.pipe, distance, chainage, elevation, inPhase: blend('inPhase'), ahead: blend('ahead') };
}

/** The stretches between large steps of head, with a point added wherever the swing dips between two stations. */
function stretchesOf(points: ShapePoint[]): ShapePoint[][] {
  const stretches: ShapePoint[][] = [[]];
  for (const [index, point] of points.entries()) {
    const before = points[index - 1] ?? point;
    const step = { inPhase: point.inPhase - before.inPhase, ahead: point.ahead - before.ahead };
    if (before.pipe === point.pipe) {
      const stillest = -(before.inPhase * step.inPhase + before.ahead * step.ahead) / swingOf(step) ** 2;
      if (stillest > 0 && stillest < 1) stretches.at(-1)!.push(between(before, point, stillest));
      stretches.at(-1)!.push(point);
    } else if (swingOf(step) > LEAST_JUMP * Math.max(LEAST_SWING, swingOf(before), swingOf(point)))
      stretches.push([point]);
  }
  return stretches;
}

function isNode(swings: number[], at: number): boolean {
  if (swings[at - 1]! <= swings[at]! || swings[at + 1]! < swings[at]!) return false;
  const crests = [-1, 1].flatMap((way) => {
    let crest = at;
    while (swings[crest + way]! >= swings[crest]!) crest += way;
    return crest === at || swings[crest]! < LEAST_SWING ? [] : swings[crest]!;
  });
  return swings[at]! <= NODE_DEPTH * Math.min(...crests);
}

/** The top of a parabola through a crest's stations, unless a change of section puts a kink there. */
function crestAt(points: ShapePoint[], at: number): ShapePoint {
  const [before, top, after] = [points[at - 1], points[at]!, points[at + 1]];
  if (before?.pipe !== top.pipe || after?.pipe !== top.pipe) return top;
  const even = Math.abs((after.distance - top.distance) / (top.distance - before.distance) - 1) < 1e-6;
  const share = (swingOf(before) - swingOf(after)) / (2 * (swingOf(before) - 2 * swingOf(top) + swingOf(after)));
  if (!even || !Number.isFinite(share)) return top;
  return { ...between(top, share < 0 ? before : after, Math.abs(share)), inPhase: top.inPhase, ahead: top.ahead };
}

function markOf(kind: ShapeMark['kind'], point: ShapePoint): ShapeMark {
  const { distance, pipe, chainage, elevation, inPhase } = point;
  const sign = kind === 'antinode' && inPhase < 0 ? -1 : 1;
  return { kind, distance, pipe, chainage, elevation, swing: sign * swingOf(point) };
}

/** Nodes, where the head is still or nearly so, and the antinode between each two, in the order of the route. */
export function marksOf(along: ShapePoint[]): ShapeMark[] {
  return stretchesOf(along).flatMap((points) => {
    const swings = points.map(swingOf);
    const nodes = new Set([...swings.keys()].filter((at) => isNode(swings, at)));
    const bounds = [...new Set([0, ...nodes, points.length - 1])];
    const marked = bounds.slice(1).flatMap((end, lobe) => {
      const start = bounds[lobe]!;
      const crest = start + greatest(swings.slice(start, end + 1).keys(), (at) => swings[start + at]!)!;
      return swings[crest]! < LEAST_SWING ? [] : [start, crest, end].filter((at) => at === crest || nodes.has(at));
    });
    return [...new Set(marked)].map((at) =>
      nodes.has(at) ? markOf('node', points[at]!) : markOf('antinode', crestAt(points, at)),
    );
  });
}
