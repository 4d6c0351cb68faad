import type { Problem } from '@shared/errors';
import type { Conditions } from '@shared/physics/fluid';
import { problem } from '@shared/project/devices/device-type';
import type { NodeOfType } from '@shared/project/nodes';
import type { Channel } from '@shared/results/channels';
import { findRoot } from '../hydraulics/root';
import { NO_GAS_PRESSURE } from './air-pocket';
import { valueOf } from './defaults';
import { doubted, type LinearLaw, type NodePoint } from './linear-law';
import { Storage } from './storage';

/** p·Vⁿ = constant, over water whose level follows the volume. Once the water is gone, the gas expands into the pipe. */
export class AirVessel extends Storage {
  private readonly exponent: number;
  private readonly level: number;
  private readonly area: number;
  private readonly atmosphere: number;
  /** The absolute pressure head of the gas at the start. */
  private initial = 0;

  constructor(
    private readonly spec: NodeOfType<'air-vessel'>,
    conditions: Conditions,
  ) {
    super(spec, conditions);
    this.exponent = valueOf(spec, 'exponent');
    this.level = spec.level ?? spec.elevation;
    this.area = spec.area ?? Infinity;
    this.atmosphere = conditions.atmosphericPressure / conditions.specificWeight;
    this.emptyAt = spec.gasVolume - spec.totalVolume;
    this.fullAt = spec.gasVolume * (1 - 1e-9);
  }

  private gasHead(gained: number): number {
    return this.initial * (1 - gained / this.spec.gasVolume) ** -this.exponent;
  }

  private levelAt(gained: number): number {
    return this.level + Math.max(gained, this.emptyAt) / this.area;
  }

  protected innerHead(gained: number): number {
    return this.levelAt(gained) + this.gasHead(gained) - this.atmosphere;
  }

  protected stiffness(gained: number): number {
    const ofWater = gained < this.emptyAt ? 0 : 1 / this.area;
    return ofWater + (this.exponent * this.gasHead(gained)) / (this.spec.gasVolume - gained);
  }

  startProblem(head: number): Problem | undefined {
    if (head + this.atmosphere > this.level) return undefined;
    return problem(this.spec.level === undefined ? 'elevation' : 'level', NO_GAS_PRESSURE);
  }

  override begin(head: number, timeStep: number): void {
    super.begin(head, timeStep);
    this.initial = head - this.level + this.atmosphere;
  }

  linearise({ head, initialHead }: NodePoint): LinearLaw {
    this.begin(initialHead, 1);
    const gained = findRoot((each) => this.innerHead(each) - head, 0, this.stiffness(0), 1e-9, -Infinity, this.fullAt);
    const law = this.storing(1 / this.stiffness(gained));
    return gained < this.emptyAt
      ? doubted(law, 'taken to keep its gas, though at this pressure that outgrows it')
      : law;
  }

  read(channel: Channel): number {
    if (channel === 'flow') return this.flow;
    return channel === 'level' ? this.levelAt(this.gained) : this.spec.gasVolume - this.gained;
  }
}
