import { clamp } from '@shared/lists';
import type { Conditions } from '@shared/physics/fluid';
import { RADIANS_PER_RPM } from '@shared/physics/rotating-machines';
import type { ValveCurve } from '@shared/physics/valve-curves';
import { ratedPower, startingTimePerInertia } from '@shared/project/device-figures';
import { bypassSchema } from '@shared/project/devices/machines';
import type { LinkOfType } from '@shared/project/links';
import type { NodeOfType } from '@shared/project/nodes';
import type { Channel } from '@shared/results/channels';
import { partValue } from '../defaults';
import type { Regulation, Remark } from '../device';
import type { Inputs } from '../inputs';
import { doubted, plus, times, type LinearLaw } from '../linear-law';
import { Governor } from './governor';

/** Below this speed the load falls away, as no machine gives its power at a standstill. */
const STALLING_SPEED = 0.5;
const NOTABLE_SPEED = 0.85;
const NOTABLE_SHORTFALL = 0.01;

type Slopes = { flow: number; torque: number };

/**
 * What turbines share: the rotor, its load, the governor and the bypass, all as shares of their rated values. The grid
 * holds the speed until the load first moves; from then on the set feeds that load alone, at constant power.
 */
export class GeneratingSet {
  speed = 1;
  /** The flow area of the bypass, over that of the turbine fully open. */
  bypass = 0;
  /** The hydraulic torque of the last step, which the turbine supplies. */
  torque = 0;
  /** Where a load law starts the run and no law sets the opening, the steady state finds the opening. */
  regulation?: Regulation;
  readonly ratedPower: number;
  readonly startingTime: number;
  readonly responseTime: number;
  private readonly bypassCapacity: number;
  private governor?: Governor;
  private timeStep = 0;
  private area = 0;
  private initial = { load: 0, power: 0, found: false };
  private isolated = false;
  private fastest = 1;
  private slowestLoaded = 1;

  constructor(
    private readonly spec: LinkOfType<'francis'> | NodeOfType<'pelton'>,
    private readonly inputs: Inputs,
    conditions: Conditions,
    private readonly curve: ValveCurve,
    torqueAt: (netHead: number) => number,
  ) {
    this.ratedPower = ratedPower(spec, conditions);
    this.startingTime = spec.inertia * startingTimePerInertia(spec, conditions);
    this.responseTime = Math.min(this.startingTime / 4, spec.governor?.closingTime ?? Infinity);
    this.bypassCapacity = spec.bypass ? partValue(bypassSchema, spec.bypass, 'capacity') : 0;
    if (!inputs.byLaw.has('load') || inputs.byLaw.has('opening')) return;
    const excess: Regulation['excess'] = (_flow, from, to) =>
      torqueAt(from - (spec.type === 'pelton' ? spec.elevation : to)) - inputs.load;
    this.regulation = { control: Math.min(1, inputs.load), lowest: 0, highest: 1, sensitivity: 1, excess };
  }

  get opening(): number {
    return this.regulation?.control ?? this.inputs.opening;
  }

  /** To be called once `torque` holds the steady one. */
  begin(timeStep: number): void {
    const { inputs, spec } = this;
    inputs.opening = this.opening;
    if (!inputs.byLaw.has('load')) inputs.load = this.torque;
    this.initial = { load: inputs.load, power: this.torque, found: this.regulation !== undefined };
    this.regulation = undefined;
    this.timeStep = timeStep;
    this.area = this.curve(inputs.opening);
    this.governor = spec.governor && new Governor(spec.governor, inputs.opening, timeStep);
  }

  /** `runner` gives the flow and the torque, as shares of their rated values, for a net head in metres. */
  linearise(
    netHead: number,
    offGrid: boolean,
    runner: (head: number, speed: number, opening: number) => [number, number],
  ): LinearLaw {
    const { spec, inputs, opening } = this;
    const point = [netHead, 1, opening] as const;
    const [byHead, bySpeed, byOpening] = point.map((_, varied) => {
      const step = 1e-6 * (varied === 0 ? spec.ratedHead : 1);
      const at = (sign: number) =>
        runner(...(point.with(varied, point[varied]! + sign * step) as [number, number, number]));
      const [above, below] = [at(1), at(-1)];
      return {
        flow: (spec.ratedFlow * (above[0] - below[0])) / (2 * step),
        torque: (above[1] - below[1]) / (2 * step),
      };
    }) as [Slopes, Slopes, Slopes];
    const fixed = { numerator: [byHead.flow] };
    const acting = inputs.byLaw.has('opening') ? undefined : spec.governor;
    if (opening === 0 || (!offGrid && !acting)) return fixed;
    if (!offGrid) {
      return doubted(
        fixed,
        'taken as on the grid, at a fixed speed and opening, so these modes do not show whether its governor is stable. ' +
          'To test that, give its load a small step, and run the scenario or take the state where its laws end',
      );
    }
    if (!acting || opening === 1)
      return doubted(fixed, 'taken at its rated speed and a fixed opening, though nothing holds it to that speed');
    const governor = new Governor(acting, opening, 0).linearise();
    // A load of constant power takes more torque as the speed falls.
    const rotor = [-bySpeed.torque - inputs.load, this.startingTime];
    const denominator = plus(times(rotor, governor.denominator), times([byOpening.torque], governor.numerator));
    const throughSpeed = plus(
      times([bySpeed.flow], governor.denominator),
      times([-byOpening.flow], governor.numerator),
    );
    return {
      numerator: plus(times([byHead.flow], denominator), times([byHead.torque], throughSpeed)),
      denominator,
      assumed: 'taken at its rated speed, with a governor that no limit of rate holds back, and no bypass or deflector',
    };
  }

  prepare(): void {
    const { inputs, spec, timeStep } = this;
    this.isolated ||= inputs.load !== this.initial.load;
    if (this.isolated) {
      const loadTorque = (inputs.load * this.speed) / Math.max(this.speed, STALLING_SPEED) ** 2;
      this.speed = Math.max(0, this.speed + ((this.torque - loadTorque) * timeStep) / this.startingTime);
      this.fastest = Math.max(this.fastest, this.speed);
      if (inputs.load > 0) this.slowestLoaded = Math.min(this.slowestLoaded, this.speed);
      if (this.governor && !inputs.byLaw.has('opening'))
        inputs.opening = this.governor.next(inputs.opening, this.speed);
    }
    if (!spec.bypass) return;
    const area = this.curve(inputs.opening);
    const closing = (this.bypassCapacity * timeStep) / spec.bypass.closingTime;
    this.bypass = clamp(this.bypass + this.area - area - closing, 0, this.bypassCapacity);
    this.area = area;
  }

  read(channel: Channel): number {
    const { ratedSpeed } = this.spec;
    if (channel === 'opening') return this.opening;
    if (channel === 'speed') return this.speed * ratedSpeed;
    return this.torque * this.ratedPower * (channel === 'power' ? this.speed : 1 / (ratedSpeed * RADIANS_PER_RPM));
  }

  figures() {
    return { ratedPower: this.ratedPower, startingTime: this.startingTime, overspeed: 100 * (this.fastest - 1) };
  }

  *remarks(): Generator<Remark> {
    const { load, power, found } = this.initial;
    if (this.slowestLoaded < NOTABLE_SPEED) yield { code: 'underspeed', speed: this.slowestLoaded };
    if (found && power < load - NOTABLE_SHORTFALL) yield { code: 'load-not-met', load, power };
  }
}
