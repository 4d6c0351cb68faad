import { SECONDS_IN_MINUTE } from '@shared/project/devices/periodic';
import type { Conditions } from '@shared/physics/fluid';
import { boreArea } from '@shared/physics/wave-speed';
import type { NodeOfType } from '@shared/project/nodes';
import type { Channel } from '@shared/results/channels';
import type { Device } from '../device';
import type { Inputs } from '../inputs';
import type { LinearLaw } from '../linear-law';
import { CycleMean } from './shaft';

const TURN = 2 * Math.PI;
/** In radians a second. */
export const RPM = TURN / SECONDS_IN_MINUTE;

/** The volume that the cylinder takes in for each radian, at an angle from the dead centre nearest the pipe. */
export function displacement({ diameter, stroke, rodLength = Infinity }: NodeOfType<'piston'>, angle: number): number {
  const [sine, obliquity] = [Math.sin(angle), stroke / (2 * rodLength)];
  const fromRod = (obliquity * Math.cos(angle)) / Math.sqrt(1 - (obliquity * sine) ** 2);
  return boreArea(diameter) * (stroke / 2) * sine * (1 + fromRod);
}

/**
 * A source of flow. A free crank follows I·ω′ = ρg·pressure·displacement − brake·ω by Verlet's method, with its new
 * speed solved together with the head: the water's own drag on a light flywheel would otherwise be unstable.
 */
export class Piston implements Device {
  readonly holdsHead = false;
  readonly restless: boolean;
  private readonly specificWeight: number;
  /** Torque for each radian a second. */
  private readonly brake: number;
  private readonly means = { power: new CycleMean(), speed: new CycleMean() };
  private timeStep = 0;
  private angle = 0;
  private displacement = 0;
  private acceleration = 0;
  private speed: number;
  private topSpeed: number;
  /** The step's speed is `coasting` + `yielding`·pressure. */
  private coasting = 0;
  private yielding = 0;
  private power = 0;

  constructor(
    private readonly spec: NodeOfType<'piston'>,
    private readonly inputs: Inputs,
    { specificWeight }: Conditions,
    topSpeed: number,
  ) {
    this.specificWeight = specificWeight;
    this.brake = spec.flywheel ? (spec.flywheel.brakeTorque ?? 0) / (spec.speed * RPM) : 0;
    this.speed = inputs.speed * RPM;
    this.topSpeed = topSpeed * RPM;
    this.restless = topSpeed > 0;
  }

  /** A quarter of a turn, at the highest speed planned or met so far. */
  get responseTime(): number {
    return TURN / (4 * this.topSpeed);
  }

  get linear(): boolean {
    return this.yielding === 0;
  }

  /** Undefined while its speed is imposed. */
  private get inertia(): number | undefined {
    return this.inputs.byLaw.has('speed') ? undefined : this.spec.flywheel?.inertia;
  }

  begin(_: number, timeStep: number): void {
    this.timeStep = timeStep;
    this.means.speed.add(0, 0, this.inputs.speed);
    this.acceleration = this.inertia ? (-this.brake * this.speed) / this.inertia : 0;
  }

  linearise(): LinearLaw {
    return { numerator: [0], assumed: 'taken to stand still: it is a source of swings' };
  }

  prepare(): void {
    const { inertia, timeStep } = this;
    const half = timeStep / 2;
    const imposed = this.inputs.speed * RPM;
    const midway = inertia ? this.speed + half * this.acceleration : (this.speed + imposed) / 2;
    this.angle += timeStep * midway;
    this.displacement = displacement(this.spec, this.angle);
    this.coasting = inertia ? (inertia * midway) / (inertia + half * this.brake) : imposed;
    this.yielding = inertia ? (half * this.specificWeight * this.displacement) / (inertia + half * this.brake) : 0;
  }

  head(characteristic: number, impedance: number): number {
    const driven = characteristic - impedance * this.displacement * this.coasting;
    const giving = impedance * this.conductance();
    return driven - (giving * (driven - this.spec.elevation)) / (1 + giving);
  }

  conductance(): number {
    return this.displacement * this.yielding;
  }

  settle(head: number, time: number): void {
    const { inertia, inputs } = this;
    const pressure = head - this.spec.elevation;
    const torque = this.specificWeight * pressure * this.displacement;
    this.speed = this.coasting + this.yielding * pressure;
    this.power = torque * this.speed;
    this.topSpeed = Math.max(this.topSpeed, Math.abs(this.speed));
    if (inertia) {
      this.acceleration = (torque - this.brake * this.speed) / inertia;
      // A law that waits for a condition leads from here.
      inputs.speed = this.speed / RPM;
    }
    this.means.power.add(time, this.angle / TURN, this.power);
    this.means.speed.add(time, this.angle / TURN, this.speed / RPM);
  }

  read(channel: Channel): number {
    if (channel === 'flow') return this.displacement * this.speed;
    return channel === 'power' ? this.power : this.speed / RPM;
  }

  figures() {
    const [meanPower, meanSpeed] = [this.means.power.mean, this.means.speed.mean];
    return meanPower === undefined ? {} : { meanPower, meanSpeed };
  }
}
