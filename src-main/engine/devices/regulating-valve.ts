import { clamp } from '@shared/lists';
import type { Conditions } from '@shared/physics/fluid';
import type { LinkOfType } from '@shared/project/links';
import type { Channel } from '@shared/results/channels';
import { Capacity } from './capacity';
import type { Regulation } from './device';
import type { Inputs } from './inputs';
import { doubted, resisting, type LinearLaw, type LinkPoint } from './linear-law';
import { Restriction } from './restriction';

export type RegulatorSpec = LinkOfType<'pressure-reducing-valve' | 'pressure-sustaining-valve' | 'flow-control-valve'>;

/** The steady control of a valve that is shut: more head than any valve holds back, in metres. */
export const SHUT = -3000;

/**
 * In a run its control is its stroke, which moves towards the setting no faster than the stroke time allows. In the
 * steady state it is minus the head that it holds back, which has a value even where nothing flows.
 */
export class RegulatingValve extends Restriction {
  protected override oneWay = true;
  readonly regulation: Regulation;
  readonly responseTime: number;
  /** What it holds in the steady state: the head at one of its ends, or its flow. */
  readonly target: { end: 'from' | 'to'; head: number } | { flow: number };
  private readonly capacity: Capacity;
  /** Its `opening` law and its own stroke, when that law began to fall. */
  private readonly closingFrom = { law: 0, stroke: 0 };

  constructor(
    private readonly spec: RegulatorSpec,
    private readonly inputs: Inputs,
    conditions: Conditions,
    impedance: number,
    elevations: { from: number; to: number },
  ) {
    super(impedance);
    this.capacity = new Capacity(spec, conditions);
    this.responseTime = spec.strokeTime || Infinity;
    const excesses: Record<RegulatorSpec['type'], Regulation['excess']> = {
      'pressure-reducing-valve': (_flow, _from, to) => to - elevations.to - inputs.pressure,
      'pressure-sustaining-valve': (_flow, from) => inputs.pressure + elevations.from - from,
      'flow-control-valve': (flow) => impedance * (flow - inputs.flow),
    };
    const end = spec.type === 'pressure-reducing-valve' ? 'to' : 'from';
    this.target =
      spec.type === 'flow-control-valve' ? { flow: inputs.flow } : { end, head: elevations[end] + inputs.pressure };
    this.regulation = { control: 0, lowest: SHUT, highest: 0, sensitivity: 1, excess: excesses[spec.type] };
  }

  protected coefficient(): number {
    const { control } = this.regulation;
    return this.capacity.at(this.timeStep ? control : this.inputs.opening * Number(control > SHUT));
  }

  openLoss(flow: number): number {
    return (flow / this.capacity.at(this.inputs.opening)) ** 2;
  }

  override loss(flow: number): number {
    const { control } = this.regulation;
    return super.loss(flow) - (this.timeStep || control === SHUT ? 0 : control);
  }

  override linearise(point: LinkPoint): LinearLaw {
    const { flow, loss } = point;
    if (this.seeps(flow, loss) || this.regulation.control === 0) return super.linearise(point);
    return doubted(
      resisting((2 * loss) / flow, this.impedance),
      'held at its opening, as if far slower than the swing: its pilot is not known, and may hunt',
    );
  }

  override begin(flow: number, fromHead: number, toHead: number, timeStep: number): void {
    const loss = fromHead - toHead;
    const needed = flow > 0 && loss > 0 && this.regulation.control > SHUT ? flow / Math.sqrt(loss) : 0;
    const wideOpen = this.regulation.control === 0;
    this.regulation.control = wideOpen ? this.inputs.opening : this.capacity.strokeFor(needed);
    this.regulation.sensitivity = 100;
    Object.assign(this.closingFrom, { law: this.inputs.opening, stroke: this.regulation.control });
    super.begin(flow, fromHead, toHead, timeStep);
  }

  prepare(): void {
    const { regulation } = this;
    const reach = this.timeStep / this.spec.strokeTime;
    const { opening } = this.inputs;
    // A regulating valve may be barely open, and would otherwise do all of its closing in the law's last moment.
    if (opening >= this.closingFrom.law) Object.assign(this.closingFrom, { law: opening, stroke: regulation.control });
    const { law, stroke } = this.closingFrom;
    regulation.highest = Math.min(opening < law ? (stroke * opening) / law : opening, regulation.control + reach);
    regulation.lowest = clamp(regulation.control - reach, 0, regulation.highest);
  }

  override read(channel: Channel): number {
    return channel === 'opening' ? this.regulation.control : super.read(channel);
  }
}
