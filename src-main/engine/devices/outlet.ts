import type { Conditions } from '@shared/physics/fluid';
import { valveCurveOf, type ValveCurve } from '@shared/physics/valve-curves';
import { boreArea } from '@shared/physics/wave-speed';
import type { NodeOfType } from '@shared/project/nodes';
import { valueOf } from './defaults';
import type { Device } from './device';
import type { Inputs } from './inputs';
import { takenAsShut, type LinearLaw, type NodePoint } from './linear-law';

/** In metres. */
const LEAST_PRESSURE = 1e-3;

/** The k of Q = k·√h for a round hole. */
export function orificeCoefficient(diameter: number, dischargeCoefficient: number, { gravity }: Conditions): number {
  return dischargeCoefficient * boreArea(diameter) * Math.sqrt(2 * gravity);
}

/** Q = fixed flow + k·√(H − z). It draws nothing back: there is only air on the other side. */
export abstract class Jet implements Device {
  readonly holdsHead = false;
  /** That is all there is to it, so the kernel can solve it. */
  readonly plain: boolean = true;

  /** √(H − z) at the head last returned, which a trickle leaves too small to show in the head. */
  private root = 0;

  constructor(readonly elevation: number) {}

  abstract coefficient(): number;

  fixedFlow(): number {
    return 0;
  }

  get linear(): boolean {
    return this.coefficient() === 0;
  }

  head(line: number, impedance: number): number {
    const characteristic = line - impedance * this.fixedFlow();
    const available = characteristic - this.elevation;
    const half = (impedance * this.coefficient()) / 2;
    if (available <= 0 || half === 0) {
      this.root = 0;
      return characteristic;
    }
    // The root of s² + 2·half·s = available, in the form that does not cancel.
    this.root = available / (half + Math.sqrt(half * half + available));
    return this.elevation + this.root ** 2;
  }

  conductance(): number {
    return this.root && this.coefficient() / (2 * this.root);
  }

  linearise({ head }: NodePoint): LinearLaw {
    const dry = !this.linear && head - this.elevation < LEAST_PRESSURE;
    return dry
      ? takenAsShut('it is open but has no pressure, and lets a swing out one way only')
      : { numerator: [this.conductance()] };
  }
}

export class Outlet extends Jet {
  private readonly fullCoefficient: number;
  private readonly curve: ValveCurve;

  constructor(
    spec: NodeOfType<'outlet'>,
    private readonly inputs: Inputs,
  ) {
    super(spec.elevation);
    this.fullCoefficient = spec.ratedFlow / Math.sqrt(spec.ratedHead);
    this.curve = valveCurveOf(spec);
  }

  coefficient(): number {
    return this.curve(this.inputs.opening) * this.fullCoefficient;
  }
}

export class Leak extends Jet {
  private readonly fullCoefficient: number;
  private timeStep = 0;
  private flow = 0;
  private discharged = 0;

  constructor(
    spec: NodeOfType<'leak'>,
    private readonly inputs: Inputs,
    conditions: Conditions,
  ) {
    super(spec.elevation);
    this.fullCoefficient = orificeCoefficient(spec.diameter, valueOf(spec, 'dischargeCoefficient'), conditions);
  }

  coefficient(): number {
    return this.inputs.opening * this.fullCoefficient;
  }

  begin(head: number, timeStep: number): void {
    this.settle(head);
    this.timeStep = timeStep;
  }

  settle(head: number): void {
    this.flow = this.coefficient() * Math.sqrt(Math.max(0, head - this.elevation));
    this.discharged += this.flow * this.timeStep;
  }

  read(): number {
    return this.flow;
  }

  figures() {
    return { dischargedVolume: this.discharged };
  }
}
