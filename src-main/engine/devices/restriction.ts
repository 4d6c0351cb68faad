import type { Conditions } from '@shared/physics/fluid';
import type { CapacitySpec } from '@shared/project/devices/valves';
import type { Channel } from '@shared/results/channels';
import { PSI, US_GALLON } from '@shared/units/quantities';
import type { LinkDevice } from './device';
import { doubted, resisting, takenAsShut, type LinearLaw, type LinkPoint } from './linear-law';

/**
 * A shut link passes this share of the flow that its head would drive in a wave. That is far too little to see, but it
 * gives every link one law of loss against flow, and in the steady state a head to water that is shut in.
 */
export const SEEPAGE = { steady: 1e-10, running: 1e-14 };

/** Under this k·B, in √m, the flow of a wave of 10 m loses over 1% of that head in a link that has no loss at rest. */
const NARROW = 32;
/** In metres. A narrow link that loses less passes less than the flow of a wave of 1 m. */
const STILL_LOSS = 1e-3;

/** The k of Q = k·√h when fully open; infinite with no rating. Kv and Cv are for water, so the fluid drops out of k. */
export function flowCoefficient({ kv, cv }: CapacitySpec, { gravity }: Conditions): number {
  if (cv !== undefined) return ((cv * US_GALLON) / 60) * Math.sqrt((1000 * gravity) / PSI);
  return ((kv ?? Infinity) / 3600) * Math.sqrt((1000 * gravity) / 1e5);
}

/** A loss of (Q/k)², with k as the valve sets it. */
export abstract class Restriction implements LinkDevice {
  readonly likelyFlow: number;
  /** Shut to reverse flow. */
  protected oneWay = false;
  protected flow = 0;
  protected timeStep = 0;
  shutSlope: number;
  private headLoss = 0;

  constructor(protected readonly impedance: number) {
    this.shutSlope = impedance / SEEPAGE.steady;
    this.likelyFlow = 10 / impedance;
  }

  protected abstract coefficient(): number;

  /** The loss over the flow. */
  private resistance(flow: number): number {
    const coefficient = this.coefficient();
    if (coefficient === 0 || (this.oneWay && flow <= 0)) return this.shutSlope;
    return Math.min(this.shutSlope, Math.abs(flow) / coefficient ** 2);
  }

  loss(flow: number): number {
    return flow * this.resistance(flow);
  }

  slope(flow: number): number {
    const resistance = this.resistance(flow);
    return resistance < this.shutSlope ? 2 * resistance : resistance;
  }

  linearise({ flow, loss }: LinkPoint): LinearLaw {
    const seeps = this.seeps(flow, loss);
    if (seeps && this.oneWay) return takenAsShut('nothing flows, and it passes a swing one way only');
    if (this.resistance(flow) >= this.shutSlope) return { numerator: [0] };
    const law = resisting(this.slope(flow), this.impedance);
    const still = seeps || Math.abs(loss) < STILL_LOSS;
    return still && this.coefficient() * this.impedance < NARROW
      ? doubted(
          law,
          'taken as wide open, since next to nothing flows, though it is narrow enough to damp a real swing or to turn it back. Try it shut too',
        )
      : law;
  }

  begin(flow: number, fromHead: number, toHead: number, timeStep: number): void {
    this.timeStep = timeStep;
    this.note(flow, fromHead - toHead);
    this.shutSlope = this.impedance / SEEPAGE.running;
  }

  settle(flow: number, loss: number): void {
    this.note(flow, loss);
  }

  protected seeps(flow: number, loss: number): boolean {
    return Math.abs(flow) * this.impedance < 10 * SEEPAGE.steady * (1 + Math.abs(loss));
  }

  private note(flow: number, loss: number): void {
    this.flow = this.seeps(flow, loss) ? 0 : flow;
    this.headLoss = loss;
  }

  read(channel: Channel): number {
    return channel === 'flow' ? this.flow : this.headLoss;
  }
}
