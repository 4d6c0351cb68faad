import { rangeOf } from '@shared/charts/spec';
import { mean } from 'd3-array';

/** The mean time between rises through the middle of the range. A rise counts only after a fall to the lowest quarter. */
export function meanPeriod(values: ArrayLike<number>, interval: number): number {
  const [low, high] = rangeOf([values]);
  const middle = (low + high) / 2;
  const rises: number[] = [];
  let fallen = false;
  for (let at = 0; at < values.length; at++) {
    const value = values[at]!;
    if (value < (low + middle) / 2) fallen = true;
    if (!fallen || value < middle) continue;
    rises.push(at - (value - middle) / (value - values[at - 1]!));
    fallen = false;
  }
  return (interval * (rises.at(-1)! - rises[0]!)) / (rises.length - 1);
}

/** 1 for two histories that move alike, −1 for two that are opposed. */
export function correlation(a: Float64Array, b: Float64Array): number {
  const [first, second] = [a, b].map((values) => {
    const average = mean(values)!;
    return values.map((value) => value - average);
  }) as [Float64Array, Float64Array];
  const dot = (x: Float64Array, y: Float64Array) => x.reduce((total, value, at) => total + value * y[at]!, 0);
  return dot(first, second) / Math.sqrt(dot(first, first) * dot(second, second));
}
