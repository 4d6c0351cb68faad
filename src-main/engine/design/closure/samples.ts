import { keysOf } from '@shared/lists';
import type { Point } from '@shared/project/schema';
import { greatest } from 'd3-array';
import { GOALS } from './goals';
import { ROUND_TRIPS_AFTER } from './subject';
import { readerOf, type Observer, type Sensor, type Trial, type Trials } from './trials';

/** What one sensor reads at one step. Unlike a peak, it moves smoothly with the law. */
export interface Sample {
  sensor: Sensor;
  step: number;
  value: number;
}

const SENSORS_FOR_EACH_GOAL = 6;
const WINDOWS = { closure: 800, after: 200 };
/** How far under its goal's level a value may lie and still come to matter: near the closure, and long after it. */
const REACH = { closure: 0.7, after: 0.3 };

/** The sensor that sets each goal's level, if that level counts. */
export function leadersOf({ peaks, levels }: Trial): Sensor[] {
  return keysOf(GOALS).flatMap(
    (goal) => peaks.find(({ sensor, value }) => sensor.goal === goal && value === levels[goal])?.sensor ?? [],
  );
}

/** For each goal, the highest sensor in each of a few stretches of those that are near its level. */
function sensorsOf({ peaks, levels }: Trial): Sensor[] {
  const near = peaks.filter(({ sensor, value }) => value > levels[sensor.goal] - REACH.closure);
  return [...Map.groupBy(near, ({ sensor }) => sensor.goal).values()].flatMap((alike) => {
    const stretches = Map.groupBy(alike, (_, at) => Math.floor((at * SENSORS_FOR_EACH_GOAL) / alike.length));
    return Array.from(stretches.values(), (stretch) => greatest(stretch, ({ value }) => value)!.sensor);
  });
}

/** The samples that could set a level after a small change of the law: each sensor's highest in each short window. */
export function chooseSamples(trials: Trials, corners: Point[], trial: Trial, remembered: Sensor[]): Sample[] {
  const { plan, subject } = trials;
  const { start, spec, roundTrip } = subject;
  const sensors = new Map([...sensorsOf(trial), ...remembered].map((each) => [`${each.goal} ${each.at}`, each]));
  const first = Math.floor(start / plan.timeStep);
  const near = Math.min(plan.steps, (start + spec.closingTime + ROUND_TRIPS_AFTER * roundTrip) / plan.timeStep);
  const widths = { closure: (near - first) / WINDOWS.closure, after: (plan.steps - near) / WINDOWS.after };
  const samples: Sample[] = [];
  trials.observe(corners, plan.steps, (stepper) => {
    const open = Array.from(sensors.values(), (sensor) => ({
      read: readerOf(stepper, sensor),
      best: { sensor, step: 0, value: -Infinity },
    }));
    let opened = 0;
    return () => {
      const { step } = stepper;
      const period = step <= near ? 'closure' : 'after';
      const closes = step === plan.steps || (step > first && step - opened >= widths[period]);
      for (const { read, best } of open) {
        const value = read();
        if (value > best.value) [best.step, best.value] = [step, value];
        if (!closes) continue;
        if (best.value > trial.levels[best.sensor.goal] - REACH[period]) samples.push({ ...best });
        best.value = -Infinity;
      }
      if (closes) opened = step;
    };
  });
  return samples.sort((a, b) => a.step - b.step);
}

/** Reads the same samples in another run, into `values`. */
export function sampler(samples: Sample[], values: Float64Array): Observer {
  return (stepper) => {
    const readers = new Map<Sensor, () => number>();
    for (const { sensor } of samples) if (!readers.has(sensor)) readers.set(sensor, readerOf(stepper, sensor));
    let next = 0;
    return () => {
      for (; samples[next]?.step === stepper.step; next++) values[next] = readers.get(samples[next]!.sensor)!();
    };
  };
}
