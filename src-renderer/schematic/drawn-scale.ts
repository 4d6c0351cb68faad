import type { Drawing } from '@shared/map/drawing';
import { lengthOf } from '@shared/map/geometry';
import { pipeLength } from '@shared/project/profile';
import type { Pipe } from '@shared/project/schema';
import { median } from 'd3-array';

const LEAST_PIPES = 5;
const MOST_SAMPLED = 500;
/** A drawing is to scale where this share of its pipes is within the tolerance of one scale. */
const AGREEING = 0.8;
const TOLERANCE = 0.1;

/** Metres for a unit of the map, if the pipes agree on it. A sketch, or an automatic layout, has none. */
export function drawnScale(pipes: Pipe[], drawing: Drawing): number | undefined {
  const stride = Math.ceil(pipes.length / MOST_SAMPLED);
  const sample = drawing.pipes.filter(
    ({ index, from, to }) => index % stride === 0 && !drawing.nodes[from]?.automatic && !drawing.nodes[to]?.automatic,
  );
  const lengths = sample.map(({ index }) => pipeLength(pipes[index]!));
  const scales = sample.map(({ points }, at) => lengths[at]! / lengthOf(points));
  const usual = median(scales) ?? NaN;
  const agreeing = scales.filter((scale) => Math.abs(scale / usual - 1) <= TOLERANCE);
  // Pipes that all have one length, as new ones do, agree only by chance.
  const telling = new Set(lengths).size >= LEAST_PIPES;
  return telling && usual > 0 && agreeing.length >= AGREEING * scales.length ? usual : undefined;
}
