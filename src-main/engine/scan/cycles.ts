import { rangeOf, type Range } from '@shared/charts/spec';

/** The whole cycles at the end of a history that has one value for each `interval`, from time zero. */
export class LastCycles {
  /** Values in a cycle, with the fraction. */
  private readonly length: number;

  constructor(
    private readonly values: Float64Array,
    interval: number,
    frequency: number,
  ) {
    this.length = 1 / (frequency * interval);
  }

  private startOf(cyclesBack: number): number {
    return Math.max(0, this.values.length - 1 - cyclesBack * this.length);
  }

  /** The range of each of the last `count` cycles, the latest first. */
  ranges(count: number): Range[] {
    return Array.from({ length: count }, (_, back) =>
      rangeOf([this.values.subarray(Math.floor(this.startOf(back + 1)), Math.ceil(this.startOf(back)) + 1)]),
    );
  }

  /** By trapezia, the first of them cut where the cycle starts. */
  mean(count: number): number {
    const { values } = this;
    const start = this.startOf(count);
    const first = Math.floor(start) + 1;
    const part = first - start;
    let integral = part * (values[first]! + (part * (values[first - 1]! - values[first]!)) / 2);
    for (let at = first + 1; at < values.length; at++) integral += (values[at - 1]! + values[at]!) / 2;
    return integral / (values.length - 1 - start);
  }
}
