import type { Device } from '../../devices/device';
import { findRoot, headTolerance } from '../../hydraulics/root';
import { CAVITY, CAVITY_ROW } from '../kernel/memory';

/**
 * A cavity at the end of a row of reaches. Its volume times the head above vapour is
 * `gas`, which is zero for vapour alone. Backward Euler closes it within a step with no water gained or lost.
 */
export class Cavity {
  private trialVolume = 0;

  /** Its state is in `row` from `at` on, where the kernel can solve it too. */
  constructor(
    readonly vapourLevel: number,
    private readonly gas: number,
    head: number,
    private readonly timeStep: number,
    private readonly row: Float64Array = new Float64Array(CAVITY_ROW),
    private readonly at = 0,
  ) {
    row[at + CAVITY.vapourLevel] = vapourLevel;
    row[at + CAVITY.gas] = gas;
    row[at + CAVITY.largest] = row[at + CAVITY.volume] = gas / (head - vapourLevel);
  }

  get volume(): number {
    return this.row[this.at + CAVITY.volume]!;
  }

  /** How fast it grew in the last step. */
  get growth(): number {
    return this.row[this.at + CAVITY.change]! / this.timeStep;
  }

  get largest(): { volume: number; time: number } {
    return { volume: this.row[this.at + CAVITY.largest]!, time: this.row[this.at + CAVITY.largestTime]! };
  }

  leaveToKernel(impedance: number): void {
    this.row[this.at + CAVITY.yielding] = this.timeStep / impedance;
  }

  head(characteristic: number, impedance: number): number {
    const yielding = this.timeStep / impedance;
    const half = (this.volume + yielding * (this.vapourLevel - characteristic)) / 2;
    const root = Math.sqrt(half * half + yielding * this.gas);
    this.trialVolume = half > 0 ? half + root : this.gas && (yielding * this.gas) / (root - half);
    if (half > 0) return this.vapourLevel + this.gas / this.trialVolume;
    return characteristic + (this.trialVolume - this.volume) / yielding;
  }

  conductance(): number {
    return this.trialVolume && this.trialVolume ** 2 / (this.gas * this.timeStep);
  }

  settle(time: number): void {
    const { row, at, trialVolume } = this;
    row[at + CAVITY.change] = trialVolume - this.volume;
    row[at + CAVITY.volume] = trialVolume;
    if (trialVolume <= row[at + CAVITY.largest]!) return;
    row[at + CAVITY.largest] = trialVolume;
    row[at + CAVITY.largestTime] = time;
  }
}

/** A node's device and its cavity, side by side on one line. */
export class WithCavity implements Device {
  readonly holdsHead = false;
  readonly linear = false;
  private characteristic = 0;
  private impedance = 0;
  private trialHead = 0;
  /** The cavity's share of the flow, as the head that it takes off the line. */
  private taken = 0;

  constructor(
    private readonly device: Device,
    private readonly cavity: Cavity,
  ) {}

  private readonly residual = (taken: number) => {
    const own = this.device.head(this.characteristic - taken, this.impedance);
    this.trialHead = this.cavity.head(own + taken, this.impedance);
    return this.trialHead - own;
  };

  head(characteristic: number, impedance: number): number {
    if (this.device.linear) return this.cavity.head(this.device.head(characteristic, impedance), impedance);
    this.characteristic = characteristic;
    this.impedance = impedance;
    const tolerance = 4 * headTolerance(characteristic);
    // Far from vapour pressure the cavity hardly acts on the device, and one correction is enough.
    const guess = this.taken - this.residual(this.taken);
    const taken = Math.abs(this.residual(guess)) <= tolerance ? guess : findRoot(this.residual, guess, 1, tolerance);
    if (Number.isNaN(taken)) return NaN;
    this.taken = taken;
    return this.trialHead;
  }

  conductance(head: number): number {
    return this.device.conductance(head) + this.cavity.conductance();
  }

  settle(head: number, time: number): void {
    this.device.settle?.(head, time);
    this.cavity.settle(time);
  }
}
