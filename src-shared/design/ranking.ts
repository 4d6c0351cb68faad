import { mean, quantile, range, variance } from 'd3-array';
import { clamp, sum } from '../lists';
import { figureOf } from './severity';
import type { Measure, StudyCase } from './study-types';

const SAMPLES_IN_SLICE = 10;
const MOST_SLICES = 10;
const FITTING_ROUNDS = 8;

export interface Influence {
  /** Its place among the study's parameters. */
  parameter: number;
  /** Of the measure's variance, that this parameter accounts for alone. */
  share: number;
  /** Of the measure's mean, from the lowest slice of the parameter to the highest. */
  change: number;
}

/**
 * Largest first. The share is Kelley's unbiased correlation ratio, which also sees an effect that turns back.
 * Samples are never quite independent, so the others' effects are first taken out, by backfitting: a parameter that
 * does nothing would otherwise borrow from one that does.
 */
export function influencesOn(measure: Measure, cases: StudyCase[]): Influence[] {
  const run = cases.filter((each) => figureOf(each, measure) !== undefined);
  if (run.length < 2 * SAMPLES_IN_SLICE) return [];
  const count = clamp(Math.floor(run.length / SAMPLES_IN_SLICE), 2, MOST_SLICES);
  const figures = run.map((each) => figureOf(each, measure)!);
  const [total, centre] = [variance(figures)!, mean(figures)!];
  const edge = (slice: number) => Math.round((slice * run.length) / count);
  const effects = run[0]!.values.map((_, parameter) => {
    const order = range(run.length).sort((a, b) => run[a]!.values[parameter]! - run[b]!.values[parameter]!);
    return range(count).map((slice) => ({ samples: order.slice(edge(slice), edge(slice + 1)), level: 0 }));
  });
  const residuals = figures.map((figure) => figure - centre);
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    for (const slice of effects.flat()) {
      const shift = sum(slice.samples, (at) => residuals[at]!) / slice.samples.length;
      slice.level += shift;
      for (const at of slice.samples) residuals[at]! -= shift;
    }
  }
  const noise = sum(residuals, (residual) => residual ** 2) / (run.length - count);
  const varies = Math.sqrt(total) > 1e-9 * Math.abs(centre);
  return effects
    .map((slices, parameter) => {
      const between = sum(slices, ({ samples, level }) => samples.length * level ** 2) - (count - 1) * noise;
      const share = varies ? clamp(between / (run.length - 1) / total, 0, 1) : 0;
      return { parameter, share, change: slices.at(-1)!.level - slices[0]!.level };
    })
    .sort((a, b) => b.share - a.share);
}

/** The least, the 5th, 50th and 95th percentiles, and the most. */
export function spreadOf(measure: Measure, cases: StudyCase[]): number[] {
  const figures = cases.flatMap((each) => figureOf(each, measure) ?? []);
  return figures.length > 0 ? [0, 0.05, 0.5, 0.95, 1].map((share) => quantile(figures, share)!) : [];
}
