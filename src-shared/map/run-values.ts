import { interpolate } from '../lists';
import type { NodeResult, RunResult } from '../results/types';
import type { Drawing } from './drawing';

/** In metres of the fluid, in the order of the project's lists. NaN where there is no value. */
export interface MapValues {
  nodes: Float64Array;
  pipes: Float64Array;
}

export type EnvelopeMeasure = 'highest' | 'lowest' | 'rise' | 'drop';
export type FrameMeasure = 'pressure' | 'change';
export type Measure = EnvelopeMeasure | FrameMeasure;

type Head = keyof Pick<NodeResult, 'maxHead' | 'minHead' | 'initialHead' | 'elevation'>;

/** Each measure is one height less another, and a pipe takes its worst. */
const ENVELOPES: Record<EnvelopeMeasure, [Head, Head, (a: number, b: number) => number]> = {
  highest: ['maxHead', 'elevation', Math.max],
  lowest: ['minHead', 'elevation', Math.min],
  rise: ['maxHead', 'initialHead', Math.max],
  drop: ['initialHead', 'minHead', Math.max],
};

export const isOfFrame = (measure: Measure): measure is FrameMeasure => !(measure in ENVELOPES);

/** Over every step of the run, and every point of each pipe. */
export function envelopeValues({ nodes, pipes }: RunResult, measure: EnvelopeMeasure): MapValues {
  const [upper, lower, worst] = ENVELOPES[measure];
  return {
    nodes: Float64Array.from(nodes, (node) => node[upper] - node[lower]),
    pipes: Float64Array.from(pipes, ({ [upper]: above, [lower]: below }) =>
      above.reduce((value, head, at) => worst(value, head - below[at]!), above[0]! - below[0]!),
    ),
  };
}

/** Reads a run's frames by node and by pipe. */
export class FrameReader {
  /** Where each node is within a frame; −1 for one that only links reach. */
  private readonly nodeStations: Int32Array;
  private readonly elevations: Float64Array;

  constructor(
    private readonly result: RunResult,
    { pipes }: Pick<Drawing, 'pipes'>,
  ) {
    this.nodeStations = new Int32Array(result.nodes.length).fill(-1);
    this.elevations = new Float64Array(result.frames.stations);
    for (const [pipe, { offset, chainage }] of result.frames.pipes.entries()) {
      const envelope = result.pipes[pipe]!;
      chainage.forEach(
        (at, i) => (this.elevations[offset + i] = interpolate(envelope.chainage, envelope.elevation, at)),
      );
      this.nodeStations[pipes[pipe]!.from] = offset;
      this.nodeStations[pipes[pipe]!.to] = offset + chainage.length - 1;
    }
  }

  /** A pipe takes the lowest pressure, or the largest change, among the few points of it that a frame keeps. */
  values(measure: FrameMeasure, frame: number): MapValues {
    const { heads, stations, pipes } = this.result.frames;
    const now = heads.subarray(frame * stations);
    const datum = measure === 'change' ? heads : this.elevations;
    const values = { nodes: new Float64Array(this.nodeStations.length), pipes: new Float64Array(pipes.length) };
    this.nodeStations.forEach((station, node) => {
      const base = measure === 'change' ? heads[station]! : this.result.nodes[node]!.elevation;
      values.nodes[node] = station < 0 ? NaN : now[station]! - base;
    });
    pipes.forEach(({ offset, chainage }, pipe) => {
      let worst = now[offset]! - datum[offset]!;
      for (let station = offset + 1; station < offset + chainage.length; station++) {
        const value = now[station]! - datum[station]!;
        if (measure === 'change' ? Math.abs(value) > Math.abs(worst) : value < worst) worst = value;
      }
      values.pipes[pipe] = worst;
    });
    return values;
  }

  /** The node's head at each frame, unless only links reach it. */
  headsAt(node: number): Float64Array | undefined {
    const { times, heads, stations } = this.result.frames;
    const station = this.nodeStations[node]!;
    return station < 0 ? undefined : times.map((_, frame) => heads[frame * stations + station]!);
  }
}
