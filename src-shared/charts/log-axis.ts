import { range as integers, ticks } from 'd3-array';
import { typeset } from '../units/numbers';
import type { ChartSpec, Range } from './spec';

export const isLogarithmic = ({ logarithmic }: ChartSpec, axis: 'x' | 'y'): boolean =>
  logarithmic === axis || logarithmic === 'both';

/** What a position along an axis stands for. */
export const valueOn = (spec: ChartSpec, axis: 'x' | 'y', at: number): number =>
  isLogarithmic(spec, axis) ? 10 ** at : at;

/** Far powers of ten are written short, to fit beside the axis. */
export function tickLabel(spec: ChartSpec, axis: 'x' | 'y', at: number): string {
  const value = valueOn(spec, axis, at);
  const far = isLogarithmic(spec, axis) && (at >= 5 || at < -3);
  return far
    ? value
        .toExponential(2)
        .replace(/\.?0*e\+?/, 'e')
        .replace('-', '−')
    : typeset(value, 10);
}

/** The positions of round values, on an axis that holds logarithms. */
export function logTicks([low, high]: Range): number[] {
  if (high - low < 1) return ticks(10 ** low, 10 ** high, 5).map(Math.log10);
  const steps = high - low > 3 ? [1] : [1, 2, 5];
  return integers(Math.floor(low), high + 1)
    .flatMap((power) => steps.map((step) => power + Math.log10(step)))
    .filter((at) => at >= low && at <= high);
}
