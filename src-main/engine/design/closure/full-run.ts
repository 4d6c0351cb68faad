import { timesOf } from '@shared/charts/history-chart';
import { thin } from '@shared/charts/thinning';
import { checkRun } from '@shared/design/checks';
import type { ClosureRun, Miss } from '@shared/design/closure-types';
import { steepestOf } from '@shared/project/design/closure-law';
import { lawOutline } from '@shared/project/law';
import type { Point } from '@shared/project/schema';
import type { RunResult } from '@shared/results/types';
import { greatest } from 'd3-array';
import { headsAtNode } from '../../repeat';
import { executeRun } from '../../simulate';
import { withStepCheck } from '../../step-check';
import type { RunPlan } from '../../transient/plan';
import { turbinesOf, type Subject } from './subject';

const HISTORY_COLUMNS = 500;
/** A figure that is past its limit by rounding alone meets it. */
const ROUNDING = 1e-7;

/** Half of the columns go to the closure and the first swings, which a long run would leave only a few. */
function thinned(x: Float64Array, y: Float64Array, { start, spec, roundTrip }: Subject): Point[] {
  const early = start + 2 * (spec.closingTime + 2 * roundTrip);
  const part = (from: number, to: number) =>
    thin({ x, y }, [from, to], HISTORY_COLUMNS / 2).filter((point) => point.x >= from && point.x < to);
  return [...part(0, early), ...part(early, Infinity)].map((point) => [point.x, point.y]);
}

/** The target's timed law, or else what a governor or an event with a condition made of its opening. */
function openingOf({ network }: RunPlan, { devices, timeStep }: RunResult, subject: Subject): Point[] {
  const law = network.elements[subject.element]!.laws.opening;
  if (law) return law.repeat || law.sine ? lawOutline(law, subject.duration) : [...law.points];
  const device = devices?.list.find(({ id }) => id === subject.spec.target);
  const values = device?.channels.find(({ key }) => key === 'opening')?.values ?? new Float64Array();
  const times = values.map((_, at) => at * devices!.stride * timeStep);
  return thinned(times, values, subject);
}

function* missesOf(run: Omit<ClosureRun, 'misses'>, result: RunResult, { spec }: Subject): Generator<Miss> {
  const { leastPressure = -Infinity, strokeRate = Infinity, overspeed = Infinity } = spec;
  // The finer grid of the step check may be the only one to find it.
  const boiling = result.warnings.find(({ code }) => code === 'below-vapour' || code === 'column-separation');
  if (boiling && 'lowest' in boiling)
    yield { kind: 'vapour', value: boiling.lowest.pressure, limit: result.conditions.vapourHead };
  if (run.lowest.pressure < leastPressure - ROUNDING)
    yield { kind: 'leastPressure', value: run.lowest.pressure, limit: leastPressure };
  if ((run.fastestStroke ?? 0) > strokeRate * (1 + ROUNDING))
    yield { kind: 'strokeRate', value: run.fastestStroke!, limit: strokeRate };
  if ((run.overspeed ?? 0) > overspeed + ROUNDING) yield { kind: 'overspeed', value: run.overspeed!, limit: overspeed };
}

/** Runs a plan as `belier run` does, with its step checked, and holds it to the study's limits and the project's. */
export function fullRun(plan: RunPlan, subject: Subject): { run: ClosureRun; result: RunResult } {
  const result = withStepCheck(plan, executeRun(plan, { animation: false }));
  const { id, elevation, maxHead } = result.nodes[subject.node]!;
  const gauge = result.gauges[plan.project.gauges.findIndex(({ node }) => node === id)];
  const pressures = (gauge?.head ?? headsAtNode(plan, id)).map((head) => head - elevation);
  const opening = openingOf(plan, result, subject);
  const turbines = turbinesOf(plan.network).map(({ element }) => plan.network.elements[element]!.spec.id);
  const overspeeds = result.devices?.list.filter((device) => turbines.includes(device.id)) ?? [];
  const taken = plan.network.armed.filter(({ element, key }) => element === subject.element && key === 'opening');
  const { verdict, governing } = checkRun(plan.project, result);
  const steepest = steepestOf(opening);
  const run = {
    opening,
    maxHead,
    highest: result.extremes.highest,
    lowest: result.extremes.lowest,
    overspeed: greatest(overspeeds.map(({ figures }) => figures.overspeed!)),
    fastestStroke: steepest < Infinity ? steepest : undefined,
    history: thinned(timesOf(result), pressures, subject),
    verdict,
    governing,
    stepError: result.grid.check?.change,
    messages: result.warnings,
    takenOver:
      result.triggers?.find(({ event, time }) => time !== null && taken.some((armed) => armed.event === event))?.time ??
      undefined,
  };
  return { run: { ...run, misses: [...missesOf(run, result, subject)] }, result };
}
