import type { Problem } from '@shared/errors';
import type { Conditions } from '@shared/physics/fluid';
import { problem } from '@shared/project/devices/device-type';
import type { NodeOfType } from '@shared/project/nodes';
import { valueOf } from './defaults';
import type { Device } from './device';
import { storing, type LinearLaw, type NodePoint } from './linear-law';

export const NO_GAS_PRESSURE = 'is so far above the head that the air would have no pressure';

/**
 * p·Vⁿ = constant, and dV/dt = −Q by the second-order backward difference. The trapezoidal rule would ring on a
 * pocket that is small for the step. Until `begin`, that is in the steady state, it takes no flow.
 */
export class AirPocket implements Device {
  readonly holdsHead = false;
  readonly linear = false;
  private readonly exponent: number;
  /** The head of zero absolute pressure, and the absolute pressure head at the initial volume. */
  private readonly vacuum: number;
  private initial = 0;
  /** Volumes are shares of the initial one. Q = `rate`·(`coasting` − V), where `coasting` is V with no flow. */
  private rate = 0;
  private volume = 1;
  private coasting = 1;

  constructor(
    private readonly node: NodeOfType<'air-pocket'>,
    { atmosphericPressure, specificWeight }: Conditions,
  ) {
    this.exponent = valueOf(node, 'exponent');
    this.vacuum = node.elevation - atmosphericPressure / specificWeight;
  }

  startProblem(head: number): Problem | undefined {
    return head > this.vacuum ? undefined : problem('elevation', NO_GAS_PRESSURE);
  }

  begin(head: number, timeStep: number): void {
    this.initial = head - this.vacuum;
    this.rate = (1.5 * this.node.volume) / timeStep;
  }

  head(characteristic: number, impedance: number): number {
    if (this.rate === 0) return characteristic;
    const stiffness = impedance * this.rate;
    let volume = this.volume;
    // The residual is convex and falls with the volume, so Newton's method converges once it is kept above zero.
    for (let iteration = 0; iteration < 100; iteration++) {
      const pressure = this.initial * volume ** -this.exponent;
      const residual = pressure + this.vacuum - characteristic + stiffness * (this.coasting - volume);
      const step = residual / ((this.exponent * pressure) / volume + stiffness);
      volume = Math.max(volume + step, volume / 4);
      if (Math.abs(step) < 1e-15 * volume) break;
    }
    return this.vacuum + this.initial * volume ** -this.exponent;
  }

  conductance(head: number): number {
    return this.rate && (this.rate * this.volumeAt(head)) / (this.exponent * (head - this.vacuum));
  }

  linearise({ head, initialHead }: NodePoint): LinearLaw {
    this.initial = initialHead - this.vacuum;
    return storing((this.node.volume * this.volumeAt(head)) / (this.exponent * (head - this.vacuum)));
  }

  settle(head: number): void {
    const volume = this.volumeAt(head);
    this.coasting = (4 * volume - this.volume) / 3;
    this.volume = volume;
  }

  read(): number {
    return this.volume * this.node.volume;
  }

  private volumeAt(head: number): number {
    return (this.initial / (head - this.vacuum)) ** (1 / this.exponent);
  }
}
