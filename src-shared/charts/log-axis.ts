import { range as integers, ticks } from 'd3-array';
import type { ChartSpec, Range } from './spec';

/** What a position along an axis stands for. */
export const valueOn = ({ logarithmic }: ChartSpec, axis: 'x' | 'y', at: number): number =>
  logarithmic === axis ? 10 ** at : at;

/** The positions of round values, on an axis that holds logarithms. */
export function logTicks([low, high]: Range): number[] {
  if (high - low < 1) return ticks(10 ** low, 10 ** high, 5).map(Math.log10);
  const steps = high - low > 3 ? [1] : [1, 2, 5];
  return integers(Math.floor(low), high + 1)
    .flatMap((power) => steps.map((step) => power + Math.log10(step)))
    .filter((at) => at >= low && at <= high);
}
