import { mean, quantile, range, variance } from 'd3-array';
import { clamp, sum } from '../lists';
import { figureOf } from './severity';
import type { Measure, StudyCase } from './study-types';

const SAMPLES_IN_SLICE = 10;
const MOST_SLICES = 10;

export interface Influence {
  /** Its place among the study's parameters. */
  parameter: number;
  /** Of the measure's variance, that this parameter accounts for alone. */
  share: number;
  /** Of the measure's mean, from the lowest slice of the parameter to the highest. */
  change: number;
}

/** Largest first. The share is Kelley's unbiased correlation ratio, which also sees an effect that turns back. */
export function influencesOn(measure: Measure, cases: StudyCase[]): Influence[] {
  const run = cases.filter((each) => figureOf(each, measure) !== undefined);
  if (run.length < 2 * SAMPLES_IN_SLICE) return [];
  const count = clamp(Math.floor(run.length / SAMPLES_IN_SLICE), 2, MOST_SLICES);
  const figure = (each: StudyCase) => figureOf(each, measure)!;
  const [total, size] = [variance(run, figure)!, Math.abs(mean(run, figure)!)];
  return run[0]!.values
    .map((_, parameter) => {
      const sorted = run.toSorted((a, b) => a.values[parameter]! - b.values[parameter]!).map(figure);
      const edge = (slice: number) => Math.round((slice * run.length) / count);
      const slices = range(count).map((slice) => sorted.slice(edge(slice), edge(slice + 1)));
      const within = sum(slices, (slice) => (slice.length - 1) * variance(slice)!) / (run.length - count);
      const share = Math.sqrt(total) > 1e-9 * size ? Math.max(0, 1 - within / total) : 0;
      return { parameter, share, change: mean(slices.at(-1)!)! - mean(slices[0]!)! };
    })
    .sort((a, b) => b.share - a.share);
}

/** The least, the 5th, 50th and 95th percentiles, and the most. */
export function spreadOf(measure: Measure, cases: StudyCase[]): number[] {
  const figures = cases.flatMap((each) => figureOf(each, measure) ?? []);
  return figures.length > 0 ? [0, 0.05, 0.5, 0.95, 1].map((share) => quantile(figures, share)!) : [];
}
