import { SolverError } from '@shared/errors';
import { keysOf } from '@shared/lists';
import type { Point } from '@shared/project/schema';
import { listStations, pipeEnvelopes } from '../../results/envelopes';
import { sitesOf } from '../../results/sites';
import { simdAvailable } from '../../transient/kernel/simd-kernel';
import type { RunPlan } from '../../transient/plan';
import { Stepper } from '../../transient/stepper';
import { GOALS, leastAimed, meritOf, type Aim, type Goal, type Levels } from './goals';
import { lawThrough, turbinesOf, type Subject } from './subject';

/** A place or a turbine, as one goal sees it: the value is `gain` times its head or speed, plus `offset`. */
export interface Sensor {
  goal: Goal;
  /** A watched point of the mesh, or for overspeed an element. */
  at: number;
  gain: number;
  offset: number;
}

export interface Trial {
  levels: Levels;
  merit: number;
  /** Every sensor, with the most that it reached. */
  peaks: { sensor: Sensor; value: number }[];
}

/** Reads the run as it goes; it is given the stepper first, and returns what to do after each step. */
export type Observer = (stepper: Stepper) => () => void;

export function readerOf({ field, mesh, devices }: Stepper, { goal, at, gain, offset }: Sensor): () => number {
  if (goal === 'overspeed') return () => gain * devices.all[at]!.read!('speed') + offset;
  if (at < mesh.slots) return () => gain * field.head(at) + offset;
  const bend = mesh.pipes.flatMap(({ bends }) => bends).find(({ watch }) => watch === at)!;
  return () => gain * field.headAt(bend) + offset;
}

/** Runs laws on one grid, with none of a full run's records. */
export class Trials {
  private readonly turbines: Sensor[];

  constructor(
    readonly plan: RunPlan,
    readonly subject: Subject,
    private readonly aim: Aim,
  ) {
    const { limit = 0, margin = 0 } = aim.overspeed ?? {};
    this.turbines = (aim.overspeed ? turbinesOf(plan.network) : []).map(({ element, ratedSpeed }) => ({
      goal: 'overspeed',
      at: element,
      gain: 100 / ratedSpeed / limit,
      offset: (margin - limit - 100) / limit,
    }));
  }

  /** Every law starts from the same opening, so the plan's steady state holds for all. */
  private stepperFor(corners: Point[]): Stepper {
    const { plan, subject } = this;
    const target = plan.network.elements[subject.element]!;
    const laws = { ...target.laws, opening: { points: lawThrough(subject, corners) } };
    const elements = plan.network.elements.with(subject.element, { ...target, laws });
    return new Stepper({ ...plan, network: { ...plan.network, elements } }, simdAvailable() ? 'simd' : 'plain');
  }

  /** Runs the first `steps` for the observer alone. False if the run breaks down. */
  observe(corners: Point[], steps: number, observer: Observer): boolean {
    const stepper = this.stepperFor(corners);
    const afterStep = observer(stepper);
    try {
      while (stepper.step < steps) {
        stepper.advance();
        afterStep();
      }
      stepper.checkStability();
      return true;
    } catch (error) {
      if (error instanceof SolverError) return false;
      throw error;
    }
  }

  /** A law whose run breaks down has no trial. */
  judge(corners: Point[], observer?: Observer): Trial | undefined {
    let peaksOf!: () => Trial['peaks'];
    const sound = this.observe(corners, this.plan.steps, (stepper) => {
      const stations = listStations(stepper);
      const speeds = this.turbines.map((sensor) => ({ sensor, read: readerOf(stepper, sensor), value: -Infinity }));
      const afterStep = observer?.(stepper);
      peaksOf = () => [...this.pressurePeaks(stepper, stations), ...speeds];
      return () => {
        for (const speed of speeds) speed.value = Math.max(speed.value, speed.read());
        afterStep?.();
      };
    });
    if (!sound) return undefined;
    const peaks = peaksOf();
    const levels = Object.fromEntries(keysOf(GOALS).map((goal) => [goal, GOALS[goal].floor])) as Levels;
    for (const { sensor, value } of peaks) levels[sensor.goal] = Math.max(levels[sensor.goal], value);
    return { levels, merit: meritOf(levels), peaks };
  }

  private pressurePeaks(stepper: Stepper, stations: ReturnType<typeof listStations>): Trial['peaks'] {
    stepper.finish();
    const { aim, subject } = this;
    const peak = (goal: Goal, at: number, sign: number, datum: number, head: number) => ({
      sensor: { goal, at, gain: sign / aim.scale, offset: (-sign * datum) / aim.scale },
      value: (sign * (head - datum)) / aim.scale,
    });
    const { slot } = stepper.mesh.ends[subject.node]![0]!;
    const peaks = [peak('target', slot, 1, this.plan.start.head[subject.node]!, stepper.arrays.high[slot]! / 2)];
    for (const { watch, envelope } of sitesOf(stepper, stations, pipeEnvelopes(stepper, stations))) {
      const { elevation, initialHead, maxHead, minHead } = envelope;
      watch.forEach((at, station) => {
        const ground = elevation[station]!;
        const least = ground + leastAimed(aim, initialHead[station]! - ground);
        peaks.push(peak('highest', at, 1, ground, maxHead[station]!), peak('least', at, -1, least, minHead[station]!));
      });
    }
    return peaks;
  }
}
