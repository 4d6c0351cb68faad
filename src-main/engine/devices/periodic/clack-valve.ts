import { clamp } from '@shared/lists';
import type { Conditions } from '@shared/physics/fluid';
import { boreArea } from '@shared/physics/wave-speed';
import type { NodeOfType } from '@shared/project/nodes';
import { valueOf } from '../defaults';
import { takenAsShut, type LinearLaw } from '../linear-law';
import { orificeCoefficient } from '../outlet';
import { MovingJet } from './moving-jet';

/** The k of Q = k·√h. Water leaves by the ring between disc and seat, until that is larger than the seat itself. */
export function clackCoefficient(spec: NodeOfType<'clack-valve'>, conditions: Conditions): (opening: number) => number {
  const seat = orificeCoefficient(spec.diameter, valueOf(spec, 'dischargeCoefficient'), conditions);
  return (opening) => seat * Math.min(1, (4 * opening * spec.stroke) / spec.diameter);
}

/** m·x″ = ρg·A·(closing pressure − pressure) − m·damping·x′, by leapfrog with the drag taken implicitly. */
export class ClackValve extends MovingJet {
  /** The time in which its weight alone takes it through its stroke. */
  readonly responseTime: number;
  private readonly coefficientAt: (opening: number) => number;
  private readonly closingPressure: number;
  private readonly damping: number;
  /** In strokes a second squared, for each metre of pressure. */
  private readonly mobility: number;
  private acceleration = 0;
  /** In strokes a second, half a step ago. */
  private velocity = 0;
  private held = true;
  private discharged = 0;

  constructor(spec: NodeOfType<'clack-valve'>, conditions: Conditions) {
    super(spec.elevation);
    const forcePerMetre = conditions.specificWeight * boreArea(spec.diameter);
    const mass = spec.mass ?? (forcePerMetre * spec.closingPressure) / conditions.gravity;
    this.mobility = forcePerMetre / (mass * spec.stroke);
    this.responseTime = Math.sqrt(2 / (this.mobility * spec.closingPressure));
    this.coefficientAt = clackCoefficient(spec, conditions);
    this.closingPressure = spec.closingPressure;
    this.damping = valueOf(spec, 'damping');
    this.opening = valueOf(spec, 'opening');
  }

  coefficient(): number {
    return this.coefficientAt(this.opening);
  }

  override linearise(): LinearLaw {
    return takenAsShut('once a swing opens it, it feeds that swing by itself, which only a run can show');
  }

  prepare(): void {
    const kick = this.held ? this.timeStep / 2 : this.timeStep;
    this.held = false;
    this.velocity = (this.velocity + kick * this.acceleration) / (1 + kick * this.damping);
    const unstopped = this.opening + this.timeStep * this.velocity;
    this.opening = clamp(unstopped, 0, 1);
    if (this.opening !== unstopped) this.velocity = 0;
  }

  protected endStep(_: number, pressure: number): void {
    this.acceleration = this.mobility * (this.closingPressure - pressure);
    this.discharged += this.flow * this.timeStep;
  }

  figures() {
    return { dischargedVolume: this.discharged };
  }
}
