import type { Conditions } from '@shared/physics/fluid';
import type { LinkOfType } from '@shared/project/links';
import type { Channel } from '@shared/results/channels';
import { findRoot } from '../../hydraulics/root';
import { offRating, type LinkDevice, type Remark } from '../device';
import type { Inputs } from '../inputs';
import type { LinearLaw, LinkPoint } from '../linear-law';
import { SEEPAGE } from '../restriction';
import { GeneratingSet } from './generating-set';
import { genericRunner, signedRoot, tabledRunner, type Runner } from './runners';

/** The runner gives the flow for a net head, so the head for a flow is found by a search. */
export class Francis implements LinkDevice {
  readonly likelyFlow: number;
  readonly responseTime: number;
  private readonly set: GeneratingSet;
  private readonly runner: Runner;
  /** The last flow asked about, and the net head that passes it, over the rated one. */
  private trialFlow = 0;
  private trialHead = 1;
  private head = 1;
  private leftTable?: number;

  constructor(
    private readonly spec: LinkOfType<'francis'>,
    inputs: Inputs,
    conditions: Conditions,
    private readonly impedance: number,
  ) {
    const torqueAt = (netHead: number) => this.torqueAt(netHead / spec.ratedHead);
    this.set = new GeneratingSet(spec, inputs, conditions, (opening) => opening, torqueAt);
    this.runner = spec.characteristics ? tabledRunner(spec, this.set.ratedPower) : genericRunner(spec);
    this.responseTime = this.set.responseTime;
    this.likelyFlow = this.flowAt(1);
  }

  get regulation() {
    return this.set.regulation;
  }

  private torqueAt(head: number): number {
    return this.runner.torque(head, this.set.speed, this.set.opening);
  }

  private flowAt(head: number): number {
    const { speed, opening, bypass } = this.set;
    const seepage = (SEEPAGE.steady * head * this.spec.ratedHead) / this.impedance;
    return this.spec.ratedFlow * (this.runner.flow(head, speed, opening) + bypass * signedRoot(head)) + seepage;
  }

  private conductanceAt(head: number): number {
    const step = 1e-7 * Math.abs(head) + 1e-14;
    const least = (SEEPAGE.steady * this.spec.ratedHead) / this.impedance;
    return Math.max(least, (this.flowAt(head + step) - this.flowAt(head)) / step);
  }

  private readonly residual = (head: number) => this.flowAt(head) - this.trialFlow;

  loss(flow: number): number {
    this.trialFlow = flow;
    const slope = this.conductanceAt(this.head);
    this.trialHead = findRoot(this.residual, this.head, slope, 1e-15 * Math.abs(flow) + 1e-30);
    return this.trialHead * this.spec.ratedHead;
  }

  slope(flow: number): number {
    return this.spec.ratedHead / this.conductanceAt(this.loss(flow) / this.spec.ratedHead);
  }

  linearise({ loss, offGrid }: LinkPoint): LinearLaw {
    const { runner, spec } = this;
    return this.set.linearise(loss, offGrid, (head, speed, opening) => [
      runner.flow(head / spec.ratedHead, speed, opening),
      runner.torque(head / spec.ratedHead, speed, opening),
    ]);
  }

  begin(flow: number, fromHead: number, toHead: number, timeStep: number): void {
    this.settle(flow, fromHead - toHead, 0);
    this.set.begin(timeStep);
  }

  prepare(): void {
    this.set.prepare();
  }

  settle(_flow: number, loss: number, time: number): void {
    this.head = loss / this.spec.ratedHead;
    this.set.torque = this.torqueAt(this.head);
    if (!this.runner.covers(this.head, this.set.speed, this.set.opening)) this.leftTable ??= time;
  }

  read(channel: Channel): number {
    const { spec, set, head } = this;
    if (channel === 'netHead') return head * spec.ratedHead;
    if (channel === 'flow') return spec.ratedFlow * this.runner.flow(head, set.speed, set.opening);
    return channel === 'bypassFlow' ? spec.ratedFlow * set.bypass * signedRoot(head) : set.read(channel);
  }

  figures() {
    return this.set.figures();
  }

  *remarks(): Generator<Remark> {
    yield* this.set.remarks();
    yield* offRating('flow', this.runner.flow(1, 1, 1));
    yield* offRating('torque', this.runner.torque(1, 1, 1));
    if (!this.spec.characteristics) yield { code: 'generic-turbine' };
    if (this.leftTable !== undefined) yield { code: 'off-table', time: this.leftTable };
  }
}
