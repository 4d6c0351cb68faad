import type { Conditions } from '@shared/physics/fluid';
import { PumpCharacteristic } from '@shared/physics/pump-characteristic';
import {
  estimatedInertia,
  pumpKindOf,
  RADIANS_PER_RPM,
  SPECIFIC_SPEEDS,
  specificSpeed,
} from '@shared/physics/rotating-machines';
import { ratedPower, startingTimePerInertia } from '@shared/project/device-figures';
import type { LinkOfType } from '@shared/project/links';
import type { Channel } from '@shared/results/channels';
import { findRoot } from '../hydraulics/root';
import { valueOf } from './defaults';
import { offRating, type LinkDevice, type Remark } from './device';
import type { Inputs } from './inputs';
import { doubted, resisting, takenAsShut, type LinearLaw, type LinkPoint } from './linear-law';
import { SEEPAGE } from './restriction';

/** Where the curve is flat or rises, Newton's method takes this slope, over rated head by rated flow. */
const LEAST_SLOPE = 0.002;
/** A built-in characteristic is pointed out where its specific speed is further than this ratio from the pump's. */
const NOTABLE_MISMATCH = 1.5;
const MOST_RUN_OUT = 4;
const MOST_DUTY = 2;

/**
 * Speeds are shares of the rated one. Without power, I·dω/dt = −T by the second-order backward difference, solved with
 * the flow, so that a light rotor is stable at any step. A pump that has not yet had power is held at rest.
 */
export class Pump implements LinkDevice {
  readonly likelyFlow: number;
  /** The time in which the rated torque would stop it. */
  readonly responseTime: number;
  private readonly characteristic: PumpCharacteristic;
  private readonly ratedPower: number;
  private readonly inertia: number;
  private readonly startTime: number;
  shutSlope: number;
  private state: 'at rest' | 'running up' | 'driven' | 'coasting';
  private speed: number;
  /** The speed that it would have at the end of this step with no torque. */
  private coasting = 0;
  private timeStep = 0;
  private trialFlow = 0;
  private flow = 0;
  private headGain = 0;
  private blocked = false;
  /** Its initial flow over the rated one at its speed. */
  private dutyShare = 0;
  private hasCoasted = false;

  constructor(
    private readonly spec: LinkOfType<'pump'>,
    private readonly inputs: Inputs,
    conditions: Conditions,
    private readonly impedance: number,
  ) {
    this.characteristic = new PumpCharacteristic(spec);
    this.ratedPower = ratedPower(spec, conditions);
    this.inertia = spec.inertia ?? estimatedInertia(this.ratedPower, spec.ratedSpeed);
    this.responseTime = this.inertia * startingTimePerInertia(spec, conditions);
    this.startTime = valueOf(spec, 'startTime');
    this.shutSlope = impedance / SEEPAGE.steady;
    this.state = inputs.power >= 0.5 ? 'driven' : 'at rest';
    this.speed = this.state === 'driven' ? inputs.speed : 0;
    this.likelyFlow = spec.ratedFlow * this.speed;
  }

  private isShut(flow: number): boolean {
    return this.state === 'at rest' && this.spec.shutAtRest ? true : flow <= 0 && this.spec.checkValve !== false;
  }

  private readonly residual = (speed: number) =>
    speed -
    this.coasting +
    (this.characteristic.torque(speed, this.trialFlow) * this.timeStep) / (1.5 * this.responseTime);

  private speedAt(flow: number): number {
    if (this.state !== 'coasting') return this.speed;
    this.trialFlow = flow / this.spec.ratedFlow;
    return findRoot(this.residual, this.speed, 1, 1e-15);
  }

  private headAt(flow: number): number {
    return this.spec.ratedHead * this.characteristic.head(this.speedAt(flow), flow / this.spec.ratedFlow);
  }

  loss(flow: number): number {
    return this.isShut(flow) ? flow * this.shutSlope - this.headAt(0) : -this.headAt(flow);
  }

  slope(flow: number): number {
    if (this.isShut(flow)) return this.shutSlope;
    const { ratedFlow, ratedHead } = this.spec;
    const size = Math.hypot(this.speed, flow / ratedFlow) + 1e-9;
    const step = 1e-6 * size * ratedFlow;
    return Math.max(
      (this.headAt(flow) - this.headAt(flow + step)) / step,
      (LEAST_SLOPE * size * ratedHead) / ratedFlow,
    );
  }

  linearise({ flow, loss }: LinkPoint): LinearLaw {
    const { ratedFlow, checkValve } = this.spec;
    if (checkValve !== false && flow * this.impedance < 10 * SEEPAGE.steady * (1 + Math.abs(loss))) {
      return takenAsShut('nothing flows, and its check valve passes a swing one way only');
    }
    const step = 1e-6 * ratedFlow;
    const slope = (this.headAt(flow - step) - this.headAt(flow + step)) / (2 * step);
    const law = resisting(slope, this.impedance);
    return this.speed > 0 ? law : doubted(law, 'taken to stand still, though water runs through it and may turn it');
  }

  begin(flow: number, fromHead: number, toHead: number, timeStep: number): void {
    this.timeStep = timeStep;
    this.shutSlope = this.impedance / SEEPAGE.running;
    this.blocked = flow <= 0 && this.speed > 0 && toHead - fromHead > this.headAt(0) + 1e-3;
    this.dutyShare = this.speed && flow / (this.spec.ratedFlow * this.speed);
    this.settle(flow, fromHead - toHead);
  }

  prepare(): void {
    const { power, speed } = this.inputs;
    if (power < 0.5) {
      if (this.state !== 'at rest') this.state = 'coasting';
      return;
    }
    this.speed = this.state === 'driven' ? speed : Math.min(speed, this.speed + this.timeStep / this.startTime);
    this.state = this.speed === speed ? 'driven' : 'running up';
  }

  settle(flow: number, loss: number): void {
    this.flow = this.isShut(flow) ? 0 : flow;
    this.headGain = -loss;
    const speed = this.speedAt(this.flow);
    this.coasting = (4 * speed - this.speed) / 3;
    this.speed = speed;
    this.hasCoasted ||= this.state === 'coasting';
  }

  read(channel: Channel): number {
    const { ratedFlow, ratedSpeed } = this.spec;
    if (channel === 'speed') return this.speed * ratedSpeed;
    if (channel !== 'torque') return channel === 'flow' ? this.flow : this.headGain;
    const ratedTorque = this.ratedPower / (ratedSpeed * RADIANS_PER_RPM);
    return ratedTorque * this.characteristic.torque(this.speed, this.flow / ratedFlow);
  }

  figures() {
    const { inertia, ratedPower, responseTime } = this;
    return { specificSpeed: specificSpeed(this.spec), ratedPower, inertia, startingTime: responseTime };
  }

  *remarks(): Generator<Remark> {
    const { spec } = this;
    if (spec.headCurve) {
      // A flat curve in the wrong unit of flow still has the right head, but runs far past any pump's run-out.
      const runOut = spec.headCurve.at(-1)![0]! / spec.ratedFlow;
      yield* runOut > MOST_RUN_OUT ? offRating('flow', runOut) : offRating('headGain', this.characteristic.head(1, 1));
    }
    if (this.dutyShare > MOST_DUTY) yield { code: 'pump-runs-out', share: this.dutyShare };
    if (this.state === 'at rest' && this.inputs.byLaw.has('speed')) yield { code: 'pump-unpowered' };
    if (this.blocked) yield { code: 'pump-not-delivering' };
    if (!this.hasCoasted) return;
    if (spec.inertia === undefined) yield { code: 'inertia-estimated', inertia: this.inertia };
    const [own, builtIn] = [specificSpeed(spec), SPECIFIC_SPEEDS[pumpKindOf(spec)]];
    if (!spec.suter && !spec.characteristic && Math.max(own / builtIn, builtIn / own) > NOTABLE_MISMATCH) {
      yield { code: 'typical-pump', specificSpeed: own, builtIn };
    }
  }
}
