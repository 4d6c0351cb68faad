import { UNFINISHED } from '@shared/design/checks';
import type { ClosureResult, ClosureSpec, Detuning } from '@shared/design/closure-types';
import { InputError, SolverError } from '@shared/errors';
import { conditionsOf, type Conditions } from '@shared/physics/fluid';
import { steepestOf } from '@shared/project/design/closure-law';
import type { Point, Project } from '@shared/project/schema';
import type { Extremes, RunResult } from '@shared/results/types';
import { max } from 'd3-array';
import { scaleModel } from '../../calibration/scale-model';
import { gridReport } from '../../results/grid-report';
import { executeRun } from '../../simulate';
import type { RunPlan } from '../../transient/plan';
import { fullRun } from './full-run';
import type { Aim } from './goals';
import { firstAim } from './ranking';
import { runCost, searchPlan } from './search-grids';
import { lawThrough, planWith, ROUND_TRIPS_AFTER, type Subject } from './subject';

const MOST_DOUBLINGS = 3;
/** In metres. */
const LEAST_SCALE = 0.01;
const DETUNING = 0.05;
/** For one run, in updates of a grid point. */
const CHEAP = 4e6;

export const plainRun = (plan: RunPlan) => executeRun(plan, { animation: false });

const leastOf = ({ leastPressure = -Infinity }: ClosureSpec, { vapourHead }: Conditions) =>
  Math.max(leastPressure, vapourHead);

/** The scenario as it stands can be run, so what is refused here is the fault of the closing time. */
function straightPlan(model: Project, subject: Subject): RunPlan {
  try {
    return planWith(model, subject, lawThrough(subject, []));
  } catch (error) {
    const problem = error instanceof InputError && error.problem;
    if (!problem || problem.path.at(-1) !== 'duration') throw error;
    throw new InputError(
      `to follow a closure of ${subject.spec.closingTime} s and its swing, ${problem.message.split(';')[0]}; give a shorter closing time, or the scenario a longer time step`,
    );
  }
}

/** The subject with its duration doubled until a run reaches its extremes, if a few doublings are enough. */
export function lengthened(model: Project, subject: Subject): Subject {
  for (let doublings = 0; doublings <= MOST_DOUBLINGS; doublings++) {
    const duration = subject.duration * 2 ** doublings;
    const longer = { ...subject, duration, horizon: duration };
    const { warnings } = plainRun(searchPlan(straightPlan(model, longer), longer, 'coarse'));
    if (!warnings.some(({ code }) => UNFINISHED.includes(code))) return longer;
  }
  return subject;
}

/** In a costly model, the search stops a little after the last peak, and after the last low that comes near the limit. */
function horizonOf(full: RunPlan, subject: Subject, { nodes, pipes }: RunResult, least: number): number {
  const { start, spec, roundTrip, duration } = subject;
  if (runCost(searchPlan(full, subject, 'coarse')) < CHEAP) return duration;
  const lows = pipes.flatMap(({ minTime, minHead, initialHead, elevation }) => [
    ...minTime.filter((_, at) => minHead[at]! - elevation[at]! - least < (initialHead[at]! - minHead[at]!) / 2),
  ]);
  const peaks = nodes.filter(({ maxHead, initialHead }) => maxHead > initialHead + LEAST_SCALE);
  const latest = max([...peaks.map(({ maxTime }) => maxTime), ...lows]) ?? 0;
  return Math.min(duration, Math.max(start + spec.closingTime + 2 * ROUND_TRIPS_AFTER * roundTrip, 1.3 * latest));
}

const largestSwing = ({ extremes: { surge, drop } }: RunResult) => Math.max(LEAST_SCALE, surge.rise, drop!.fall);

/** Runs the straight closure, which is the first answer. */
export function setOut(model: Project, subject: Subject): { subject: Subject; aim: Aim; findings: ClosureResult } {
  const { spec, start, roundTrip, duration } = subject;
  const plan = straightPlan(model, subject);
  const { run, result } = fullRun(plan, subject);
  const least = leastOf(spec, result.conditions);
  const node = result.nodes[subject.node]!.id;
  return {
    subject: { ...subject, horizon: horizonOf(plan, subject, result, least) },
    aim: firstAim(largestSwing(result), least, spec.overspeed),
    findings: { type: 'closure', spec, node, start, roundTrip, duration, straight: run, best: run },
  };
}

/** The largest swing of a law on a plan's grid. */
export function swingOf(plan: RunPlan): number {
  return largestSwing(plainRun(plan));
}

/** A comparison that cannot be run is left out, as the answer does not rest on it. */
export function ifItRuns<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof SolverError || error instanceof InputError) return undefined;
    throw error;
  }
}

export function ownRun(model: Project, subject: Subject): ClosureResult['own'] {
  const run = ifItRuns(() => fullRun(planWith(model, subject), subject).run);
  return run && steepestOf(run.opening) > 0 ? run : undefined;
}

export function cutShort(model: Project, subject: Subject, opening: Point[]): ClosureResult['cutShort'] {
  const { duration } = model.scenarios[0]!;
  if (duration === subject.duration) return undefined;
  return {
    duration,
    maxHead: plainRun(planWith(model, { ...subject, duration }, opening)).nodes[subject.node]!.maxHead,
  };
}

/** A scenario that sets its own step has no step check, and a long step may miss the peaks of a law's quick stretches. */
export function automaticStep(model: Project, subject: Subject, opening: Point[]): ClosureResult['automaticStep'] {
  const { timeStep, ...scenario } = model.scenarios[0]!;
  if (timeStep === undefined) return undefined;
  return ifItRuns(() => {
    const plan = planWith({ ...model, scenarios: [scenario] }, subject, opening);
    if (plan.timeStep >= timeStep) return undefined;
    const { highest, lowest } = plainRun(plan).extremes;
    return { highest: highest.pressure, lowest: lowest.pressure };
  });
}

/** A law that is tuned to the round trip may lose its gain in a pipe whose wave speed is not quite the model's. */
export function detuning(model: Project, subject: Subject, { best, straight }: ClosureResult): Detuning | undefined {
  const grid = gridReport(planWith(model, subject, best.opening));
  const [own] = model.scenarios;
  const models = [1 - DETUNING, 1 + DETUNING].map((waveSpeed) => ({
    ...scaleModel(model, { waveSpeed }, grid, []),
    // The step keeps its fit to the pipes.
    scenarios: [{ ...own!, timeStep: own!.timeStep && own!.timeStep / waveSpeed }],
  }));
  const extremesOf = (opening: Point[]) => models.map((each) => plainRun(planWith(each, subject, opening)).extremes);
  const highestOf = (both: Extremes[]) => Math.max(...both.map(({ highest }) => highest.pressure));
  return ifItRuns(() => {
    const [ofBest, ofStraight] = [extremesOf(best.opening), extremesOf(straight.opening)];
    const lowest = Math.min(...ofBest.map((each) => each.lowest.pressure));
    return {
      share: DETUNING,
      best: highestOf(ofBest),
      straight: highestOf(ofStraight),
      lowest,
      least: leastOf(subject.spec, conditionsOf(model)),
    };
  });
}
