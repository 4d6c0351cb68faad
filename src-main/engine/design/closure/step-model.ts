import { keysOf, sum } from '@shared/lists';
import type { Point } from '@shared/project/schema';
import { GOALS, type Levels } from './goals';
import { fastestAimed } from './knots';
import { dot, solveQuadratic, type Inequality } from './quadratic-programme';
import { sampler, type Sample } from './samples';
import { lawThrough, type Subject } from './subject';
import type { Trials } from './trials';

/** Of the surge. Many laws give the same peak, and this picks the gentlest. */
const ROUGHNESS = 5e-4;
const NUDGE = 1e-5;
/** The method needs some curvature in the levels too. It slows a step, and does not move the optimum. */
const LEVEL_CURVATURE = 0.05;
/** The share of its opening that the last corner keeps in a step, so that the valve is not shut before its time. */
const LEAST_KEPT = 0.05;

const stretchesOf = (subject: Subject, corners: Point[]) => {
  const points = lawThrough(subject, corners);
  return points.slice(1).map(([end, to], at) => {
    const [begin, from] = points[at]!;
    return { time: end - begin, fall: from - to, from, left: points.at(-1)![0] - begin };
  });
};

/** For each stretch, what the square of its fall costs. A valve that throttles only near its seat may start fast. */
export function stiffnessOf(subject: Subject, corners: Point[]): number[] {
  return stretchesOf(subject, corners).map(({ time, fall, from, left }) => {
    const usual = Math.max(from / left, fall / time / 3);
    return ROUGHNESS / (usual ** 2 * time * subject.spec.closingTime);
  });
}

export function roughnessOf(subject: Subject, corners: Point[], stiffness: number[]): number {
  return sum(stretchesOf(subject, corners).entries(), ([at, { fall }]) => stiffness[at]! * fall ** 2);
}

/** The samples as linear functions of the openings. The unknowns are each opening's change, then each goal's. */
export class StepModel {
  private readonly goals = keysOf(GOALS);
  private readonly size: number;
  /** A change is measured against these, as a nearly shut valve is the more sensitive. */
  private readonly units: number[];
  private readonly normals: Float64Array[];

  constructor(
    private readonly trials: Trials,
    private readonly corners: Point[],
    private readonly stiffness: number[],
    private readonly levels: Levels,
    private readonly samples: Sample[],
  ) {
    this.size = corners.length + this.goals.length;
    const mean = sum(corners, ([, opening]) => opening) / corners.length;
    this.units = corners.map(([, opening]) => opening + mean / 2);
    this.normals = samples.map(({ sensor }) => this.vector([corners.length + this.goals.indexOf(sensor.goal), -1]));
    const values = new Float64Array(samples.length);
    for (const [at, [time, opening]] of corners.entries()) {
      const nudged = corners.with(at, [time, opening * (1 - NUDGE)]);
      if (!trials.observe(nudged, samples.at(-1)!.step, sampler(samples, values))) continue;
      const factor = this.units[at]! / (NUDGE * opening);
      samples.forEach(({ value }, row) => (this.normals[row]![at] = (value - values[row]!) * factor));
    }
  }

  private vector(...entries: [number, number][]): Float64Array {
    const vector = new Float64Array(this.size);
    for (const [at, value] of entries) vector[at] = value;
    return vector;
  }

  /** How much further a stretch falls for each unknown. */
  private fallOf(stretch: number): Float64Array {
    const ends = [stretch - 1, stretch].filter((at) => at in this.units);
    return this.vector(...ends.map((at): [number, number] => [at, (at < stretch ? 1 : -1) * this.units[at]!]));
  }

  /** The values that the samples would have had, for the model to give those that a run of `moved` did. */
  correctedBy(moved: Point[], values: Float64Array): Float64Array {
    const change = this.vector();
    moved.forEach(([, opening], at) => (change[at] = (opening - this.corners[at]![1]) / this.units[at]!));
    return values.map((value, row) => value - dot(this.normals[row]!, change));
  }

  /** The best law by the model, where the square of each change costs `damping`. */
  solve(damping: number, values?: Float64Array): Point[] | undefined {
    const { corners, goals, levels, size, trials } = this;
    const curvature = Array.from({ length: size }, () => new Array<number>(size).fill(0));
    const slope = this.vector();
    const inequalities: Inequality[] = this.samples.map(({ sensor, value }, row) => ({
      normal: this.normals[row]!,
      bound: levels[sensor.goal] - (values?.[row] ?? value),
    }));
    corners.forEach((_, at) => (curvature[at]![at] = damping / corners.length));
    for (const [index, goal] of goals.entries()) {
      const [at, { weight, floor }] = [corners.length + index, GOALS[goal]];
      [curvature[at]![at], slope[at]] = [LEVEL_CURVATURE * weight, weight];
      if (floor > -Infinity) inequalities.push({ normal: this.vector([at, -1]), bound: levels[goal] - floor });
    }
    const rate = fastestAimed(trials.subject);
    for (const [stretch, { time, fall }] of stretchesOf(trials.subject, corners).entries()) {
      const [normal, stiffness] = [this.fallOf(stretch), 2 * this.stiffness[stretch]!];
      normal.forEach((part, row) => {
        slope[row]! += stiffness * fall * part;
        if (part !== 0) normal.forEach((other, column) => (curvature[row]![column]! += stiffness * (part * other)));
      });
      const kept = stretch === corners.length ? LEAST_KEPT : 0;
      inequalities.push({ normal: normal.map((part) => -part), bound: (1 - kept) * fall });
      if (rate < Infinity) inequalities.push({ normal, bound: rate * time - fall });
    }
    const change = solveQuadratic(curvature, slope, inequalities);
    let ceiling = trials.subject.initial;
    return (
      change &&
      corners.map(([time, opening], at) => {
        ceiling = Math.min(ceiling, Math.max(LEAST_KEPT * corners.at(-1)![1], opening + change[at]! * this.units[at]!));
        return [time, ceiling];
      })
    );
  }
}
