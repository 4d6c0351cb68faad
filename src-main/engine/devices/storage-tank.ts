import type { NodeOfType } from '@shared/project/nodes';
import type { Channel } from '@shared/results/channels';
import type { Device, Remark } from './device';
import { storing, type LinearLaw } from './linear-law';

/** In metres. */
const NOTABLE = { overrun: 0.01, omitted: 0.05 };

/**
 * A tank that fills or drains in the steady state. That slow change belongs to the hours around the run and is left
 * out; the level follows any departure from it, by the second-order backward difference.
 */
export class StorageTank implements Device {
  holdsHead = true;
  readonly linear = false;
  private steadyFlow = 0;
  /** The extra flow that raises the level by a metre in one step. */
  private rate = 0;
  private rise = 0;
  /** The rise that it would have at the end of this step with no extra flow. */
  private coasting = 0;
  private trialRise = 0;
  private flow = 0;
  private time = 0;
  private overrun?: Remark;

  constructor(private readonly spec: NodeOfType<'tank'>) {}

  head(characteristic: number, impedance: number): number {
    const { head } = this.spec;
    if (this.holdsHead) return head;
    const surplus = characteristic - head - this.coasting - impedance * this.steadyFlow;
    this.trialRise = this.coasting + surplus / (1 + impedance * this.rate);
    return head + this.trialRise;
  }

  conductance(): number {
    return this.holdsHead ? Infinity : this.rate;
  }

  linearise(): LinearLaw {
    return storing(this.spec.area);
  }

  begin(_head: number, timeStep: number, outflow: number): void {
    this.holdsHead = false;
    this.rate = (1.5 * this.spec.area) / timeStep;
    this.flow = this.steadyFlow = outflow;
  }

  settle(level: number, time: number): void {
    const { elevation, crest = Infinity } = this.spec;
    this.flow = this.steadyFlow + this.rate * (this.trialRise - this.coasting);
    this.coasting = (4 * this.trialRise - this.rise) / 3;
    this.rise = this.trialRise;
    this.time = time;
    if (level > crest + NOTABLE.overrun) this.overrun ??= { code: 'tank-overrun', limit: 'crest', time };
    if (level < elevation - NOTABLE.overrun) this.overrun ??= { code: 'tank-overrun', limit: 'floor', time };
  }

  read(channel: Channel): number {
    return channel === 'flow' ? this.flow : this.spec.head + this.rise;
  }

  *remarks(): Generator<Remark> {
    if (this.overrun) yield this.overrun;
    const rise = (this.steadyFlow * this.time) / this.spec.area;
    if (Math.abs(rise) > NOTABLE.omitted) yield { code: 'filling-omitted', rise };
  }
}
