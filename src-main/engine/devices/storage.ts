import type { Conditions } from '@shared/physics/fluid';
import type { NodeOfType } from '@shared/project/nodes';
import { findRoot, headTolerance } from '../hydraulics/root';
import { valueOf } from './defaults';
import type { Device, Remark } from './device';
import { storing, type LinearLaw } from './linear-law';
import { orificeCoefficient } from './outlet';

type StorageSpec = NodeOfType<'surge-tank' | 'one-way-tank' | 'air-vessel'>;

/**
 * A tank or vessel behind a throttle. The water that it has gained follows its flow by the second-order backward
 * difference, which neither damps a slow swing nor rings on a quick one. In the steady state it takes no flow.
 */
export abstract class Storage implements Device {
  readonly holdsHead = false;
  readonly linear = false;
  protected gained = 0;
  protected flow = 0;
  protected timeStep = 0;
  /** The gain at which it is empty, which is negative, and the gain that it cannot reach. */
  protected emptyAt = -Infinity;
  protected fullAt = Infinity;
  /** Its loss is one of these times Q². */
  private readonly inflowResistance: number;
  private readonly outflowResistance: number;
  private readonly oneWay: boolean;
  /** It fills at `rate`·(gain − `coasting`), where `coasting` is the gain with no flow. */
  private rate = 0;
  private coasting = 0;
  private filling = 0;
  private shut = false;
  private trialHead = 0;
  private characteristic = 0;
  private impedance = 0;
  private emptied?: { time: number; volume: number };

  constructor(spec: StorageSpec, conditions: Conditions) {
    const throttle = orificeCoefficient(spec.throttleDiameter ?? Infinity, 1, conditions) ** -2;
    this.oneWay = spec.type === 'one-way-tank';
    this.inflowResistance = spec.type === 'one-way-tank' ? 0 : throttle * valueOf(spec, 'inflowLoss');
    this.outflowResistance = throttle * valueOf(spec, 'outflowLoss');
  }

  /** The head behind the throttle, and how fast it rises with the gain. */
  protected abstract innerHead(gained: number): number;
  protected abstract stiffness(gained: number): number;
  /** What spills at an inner head. It goes as the height over the crest to the power 3/2. */
  protected spill?(innerHead: number): { flow: number; slope: number };

  private readonly residual = (filling: number) => {
    const inner = this.innerHead(this.coasting + filling / this.rate);
    const flow = (this.flow = filling + (this.spill?.(inner).flow ?? 0));
    this.trialHead = inner + (flow > 0 ? this.inflowResistance : -this.outflowResistance) * flow * flow;
    return this.trialHead + this.impedance * flow - this.characteristic;
  };

  head(characteristic: number, impedance: number): number {
    if (this.rate === 0) return characteristic;
    this.characteristic = characteristic;
    this.impedance = impedance;
    const most = this.oneWay ? 0 : this.rate * (this.fullAt - this.coasting);
    const slope = impedance + this.stiffness(this.gained) / this.rate;
    const filling = findRoot(this.residual, this.filling, slope, headTolerance(characteristic), -Infinity, most);
    if (Number.isNaN(filling)) return NaN;
    this.filling = filling;
    this.shut = this.oneWay && filling === 0;
    return this.shut ? characteristic : this.trialHead;
  }

  conductance(): number {
    if (this.rate === 0 || this.shut) return 0;
    const gained = this.coasting + this.filling / this.rate;
    const rise = this.stiffness(gained) / this.rate;
    const throttle = 2 * this.flow * (this.flow > 0 ? this.inflowResistance : -this.outflowResistance);
    return 1 / (Math.abs(throttle) + rise / (1 + rise * (this.spill?.(this.innerHead(gained)).slope ?? 0)));
  }

  /** A throttle's loss goes as the square of a flow that is zero in the steady state. */
  protected storing(area: number): LinearLaw {
    const throttled = this.inflowResistance + this.outflowResistance > 0;
    return storing(
      area,
      throttled
        ? 'taken without its throttle, which takes nothing from a small swing but damps a large one'
        : undefined,
    );
  }

  begin(_head: number, timeStep: number): void {
    this.timeStep = timeStep;
    this.rate = 1.5 / timeStep;
  }

  settle(_head: number, time: number): void {
    const gained = this.coasting + this.filling / this.rate;
    this.coasting = (4 * gained - this.gained) / 3;
    this.gained = gained;
    if (gained >= this.emptyAt) return;
    this.emptied ??= { time, volume: 0 };
    this.emptied.volume = Math.max(this.emptied.volume, this.emptyAt - gained);
  }

  *remarks(): Generator<Remark> {
    if (this.emptied) yield { code: 'emptied', ...this.emptied };
  }
}
