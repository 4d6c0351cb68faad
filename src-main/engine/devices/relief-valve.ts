import type { Problem } from '@shared/errors';
import { clamp } from '@shared/lists';
import type { Conditions } from '@shared/physics/fluid';
import { problem } from '@shared/project/devices/device-type';
import type { NodeOfType } from '@shared/project/nodes';
import type { Channel } from '@shared/results/channels';
import { valueOf } from './defaults';
import type { Remark } from './device';
import { DrawOff } from './draw-off';
import { takenAsShut, type LinearLaw, type NodePoint } from './linear-law';
import { orificeCoefficient } from './outlet';

/** A lift with no proportional band still takes this much head, in metres, so that its law has no jump. */
const LEAST_BAND = 1e-3;

/** A relief valve, or a bursting disc: a valve that, once it has lifted at all, goes on to open for good. */
export class ReliefValve extends DrawOff {
  readonly responseTime: number;
  private readonly setHead: number;
  private readonly band: number;
  private readonly fullCoefficient: number;
  private readonly openingTime: number;
  private readonly closingTime: number;
  private timeStep = 0;
  private opening = 0;
  private least = 0;
  private most = 1;
  private flow = 0;
  private initialFlow = 0;
  private discharged = 0;

  constructor(
    private readonly spec: NodeOfType<'relief-valve' | 'bursting-disc'>,
    conditions: Conditions,
  ) {
    super();
    const disc = spec.type === 'bursting-disc';
    this.setHead = spec.elevation + (disc ? spec.burstPressure : spec.setPressure);
    this.band = Math.max(LEAST_BAND, disc ? 0 : spec.setPressure * valueOf(spec, 'overpressure'));
    this.fullCoefficient = orificeCoefficient(spec.diameter, valueOf(spec, 'dischargeCoefficient'), conditions);
    this.openingTime = valueOf(spec, 'openingTime');
    this.closingTime = disc ? 0 : valueOf(spec, 'closingTime');
    this.responseTime = Math.min(this.openingTime || Infinity, this.closingTime || Infinity);
  }

  private openingAt(head: number): number {
    return clamp((head - this.setHead) / this.band, this.least, this.most);
  }

  protected flowAt(head: number): number {
    return this.openingAt(head) * this.fullCoefficient * Math.sqrt(Math.max(0, head - this.spec.elevation));
  }

  startProblem(head: number): Problem | undefined {
    if (this.spec.type !== 'bursting-disc' || head <= this.setHead) return undefined;
    return problem('burstPressure', 'is under the steady pressure, so the disc would already have burst');
  }

  linearise({ head }: NodePoint): LinearLaw {
    if (head <= this.setHead)
      return takenAsShut('it opens only above its set pressure, and is taken not to have burst or lifted');
    return {
      numerator: [this.conductance(head)],
      assumed: 'taken to follow the pressure at once, whatever its stroke times',
    };
  }

  begin(head: number, timeStep: number): void {
    this.settle(head);
    this.initialFlow = this.flow;
    this.timeStep = timeStep;
  }

  prepare(): void {
    this.most = Math.min(1, this.opening + this.timeStep / this.openingTime);
    const burst = this.spec.type === 'bursting-disc' && this.opening > 0;
    this.least = burst ? this.most : Math.max(0, this.opening - this.timeStep / this.closingTime);
  }

  settle(head: number): void {
    this.flow = this.flowAt(head);
    this.opening = this.openingAt(head);
    this.discharged += this.flow * this.timeStep;
  }

  read(channel: Channel): number {
    return channel === 'flow' ? this.flow : this.opening;
  }

  *remarks(): Generator<Remark> {
    if (this.initialFlow > 0) yield { code: 'open-at-start', flow: this.initialFlow };
  }

  figures() {
    return { dischargedVolume: this.discharged };
  }
}
