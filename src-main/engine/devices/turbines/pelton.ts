import { clamp } from '@shared/lists';
import type { Conditions } from '@shared/physics/fluid';
import { valveCurveOf, type ValveCurve } from '@shared/physics/valve-curves';
import { deflectorSchema } from '@shared/project/devices/machines';
import type { NodeOfType } from '@shared/project/nodes';
import type { Channel } from '@shared/results/channels';
import { partValue, valueOf } from '../defaults';
import type { Inputs } from '../inputs';
import type { LinearLaw, NodePoint } from '../linear-law';
import { Jet } from '../outlet';
import { GeneratingSet } from './generating-set';

/** The rise in speed over which the deflector is asked to cut the whole jet. */
const DEFLECTOR_BAND = 0.02;

/** The jet's torque is its flow times how much faster it is than the buckets, less windage. */
export class Pelton extends Jet {
  readonly responseTime: number;
  private readonly set: GeneratingSet;
  private readonly curve: ValveCurve;
  private readonly windage: number;
  /** The speed at which the rated jet has no grip on the buckets: windage stops the runner short of it. */
  private readonly slipSpeed: number;
  private readonly cutInSpeed: number;
  private timeStep = 0;
  private deflected = 0;
  /** The jet's velocity over the rated one. */
  private jet = 0;

  constructor(
    private readonly spec: NodeOfType<'pelton'>,
    inputs: Inputs,
    conditions: Conditions,
  ) {
    super(spec.elevation);
    this.curve = valveCurveOf(spec);
    this.set = new GeneratingSet(spec, inputs, conditions, this.curve, (netHead) => this.torqueAt(netHead));
    this.responseTime = Math.min(this.set.responseTime, spec.deflector?.time ?? Infinity);
    const runaway = valueOf(spec, 'runawaySpeed');
    this.windage = valueOf(spec, 'windage');
    const drag = (this.windage * runaway ** 2) / (1 + this.windage);
    this.slipSpeed = (runaway - drag) / (1 - drag);
    this.cutInSpeed = spec.deflector ? partValue(deflectorSchema, spec.deflector, 'speed') : Infinity;
  }

  get regulation() {
    return this.set.regulation;
  }

  override readonly plain = false;

  coefficient(): number {
    return ((this.curve(this.set.opening) + this.set.bypass) * this.spec.ratedFlow) / Math.sqrt(this.spec.ratedHead);
  }

  private torqueAt(netHead: number, speed = this.set.speed, opening = this.set.opening): number {
    this.jet = Math.sqrt(Math.max(0, netHead) / this.spec.ratedHead);
    const grip = ((1 + this.windage) * (this.slipSpeed * this.jet - speed)) / (this.slipSpeed - 1);
    return (1 - this.deflected) * this.curve(opening) * this.jet * grip - this.windage * speed * speed;
  }

  override linearise(point: NodePoint): LinearLaw {
    const nozzle = super.linearise(point);
    if (nozzle.assumed) return nozzle;
    return this.set.linearise(point.head - this.elevation, point.offGrid, (netHead, speed, opening) => {
      const torque = this.torqueAt(netHead, speed, opening);
      return [this.curve(opening) * this.jet, torque];
    });
  }

  begin(head: number, timeStep: number): void {
    this.timeStep = timeStep;
    this.settle(head);
    this.set.begin(timeStep);
  }

  prepare(): void {
    this.set.prepare();
    const reach = this.timeStep / (this.spec.deflector?.time ?? Infinity);
    const wanted = clamp((this.set.speed - this.cutInSpeed) / DEFLECTOR_BAND, 0, 1);
    this.deflected = clamp(wanted, this.deflected - reach, this.deflected + reach);
  }

  settle(head: number): void {
    this.set.torque = this.torqueAt(head - this.elevation);
  }

  read(channel: Channel): number {
    if (channel === 'deflector') return this.deflected;
    if (channel === 'flow') return this.curve(this.set.opening) * this.jet * this.spec.ratedFlow;
    return channel === 'bypassFlow' ? this.set.bypass * this.jet * this.spec.ratedFlow : this.set.read(channel);
  }

  figures() {
    return this.set.figures();
  }

  remarks() {
    return this.set.remarks();
  }
}
