import type { ClosureSpec } from '@shared/design/closure-types';
import { InputError } from '@shared/errors';
import { scenarioIndexOf } from '@shared/project/check';
import { withClosure } from '@shared/project/design/closure-law';
import { withOverrides } from '@shared/project/design/overrides';
import { quoted } from '@shared/project/fields';
import { movesOf } from '@shared/project/manoeuvres';
import { hasGivenLevel } from '@shared/project/nodes';
import type { Point, Project } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import FlatQueue from 'flatqueue';
import { timedLaws, type Network } from '../../network';
import { planRun, type RunPlan } from '../../transient/plan';
import { Stepper } from '../../transient/stepper';

/** What is to be closed, as plain data. */
export interface Subject {
  spec: ClosureSpec;
  /** Its index among the elements, and that of the node whose head is reported. */
  element: number;
  node: number;
  start: number;
  initial: number;
  roundTrip: number;
  duration: number;
  /** The search's runs end here, which in a costly model may be before the full run does. */
  horizon: number;
}

/** The swing after closure is followed for at least a period of 4L/a and a half. */
export const ROUND_TRIPS_AFTER = 3;
export const OPENING_DIGITS = 6;

/** The model as the study's scenario has it, with that scenario alone. */
export function modelOf(project: Project, { scenario }: ClosureSpec): Project {
  const index = scenarioIndexOf(project, scenario);
  const model = withOverrides(project, index);
  return { ...model, scenarios: [model.scenarios[index]!] };
}

/** The time that a wave takes to the nearest free surface, or else to the furthest end, without passing the target. */
function travelTime({ nodes, pipes, links }: Network, from: number, target: string): number {
  const branches = [...pipes, ...links.filter(({ spec }) => spec.id !== target)];
  const leaving = Map.groupBy(
    branches.flatMap((branch) => {
      const time = 'travelTime' in branch ? branch.travelTime : 0;
      return [branch.from, branch.to].map((start) => ({ start, end: branch.from + branch.to - start, time }));
    }),
    ({ start }) => start,
  );
  const [reached, queue] = [new Set<number>(), new FlatQueue<number>()];
  let time = 0;
  for (queue.push(from, 0); queue.length > 0;) {
    const [arrival, node] = [queue.peekValue()!, queue.pop()!];
    if (reached.has(node)) continue;
    reached.add(node);
    time = arrival;
    const { spec } = nodes[node]!;
    if (hasGivenLevel(spec) || spec.type === 'surge-tank') break;
    for (const way of leaving.get(node) ?? []) queue.push(way.end, time + way.time);
  }
  return time;
}

function startOf(network: Network, element: number): number {
  const starts = timedLaws(network).flatMap(({ law: { points }, ...driven }) => {
    const [move] = movesOf(points);
    return move ? { own: driven.element === element && driven.key === 'opening', time: points[move.first]![0] } : [];
  });
  const own = starts.find((each) => each.own);
  return own?.time ?? (starts.length > 0 ? starts.reduce((first, { time }) => Math.min(first, time), Infinity) : 0);
}

/** `plan` is that of the scenario as it stands. */
export function subjectOf(plan: RunPlan, spec: ClosureSpec): Subject {
  const { network, scenario } = plan;
  const element = network.elements.findIndex((each) => each.spec.id === spec.target);
  // A turbine's opening may be found from its load, as the run starts.
  const initial = roundSignificant(new Stepper(plan, 'plain').devices.inputs[element]!.opening, 12);
  const name = `scenario ${quoted(scenario.id)}`;
  if (initial === 0)
    throw new InputError(`${quoted(spec.target)} is shut when ${name} starts; choose a scenario in which it is open`);
  if (spec.overspeed !== undefined && turbinesOf(network).length === 0)
    throw new InputError(`${name} has no turbine, so it cannot be held to an overspeed`);
  const link = network.links[element - network.nodes.length];
  const ends = link ? [link.from, link.to] : [element];
  const times = [...ends.map((end) => travelTime(network, end, spec.target)), network.pipes[0]!.travelTime];
  const [start, roundTrip] = [startOf(network, element), 2 * times.find((time) => time > 0)!];
  const needed = start + spec.closingTime + ROUND_TRIPS_AFTER * Math.max(roundTrip, 2 * (link ? times[1]! : 0));
  const duration = scenario.duration >= needed ? scenario.duration : roundSignificant(1.05 * needed, 2);
  return { spec, element, node: ends[0]!, start, initial, roundTrip, duration, horizon: duration };
}

export function turbinesOf({ elements }: Network): { element: number; ratedSpeed: number }[] {
  return elements.flatMap(({ spec }, element) =>
    spec.type === 'pelton' || spec.type === 'francis' ? { element, ratedSpeed: spec.ratedSpeed } : [],
  );
}

/** A time from the start of the closure, to a hundred-thousandth of the closing time or of the round trip. */
export function tidyTime({ spec, roundTrip }: Subject, time: number): number {
  const unit = 10 ** Math.floor(Math.log10(1e-5 * Math.min(spec.closingTime, 10 * roundTrip)));
  return roundSignificant(Math.round(time / unit) * unit, 12);
}

/** The law through some `corners`, whose times count from the start of the closure. */
export function lawThrough({ start, initial, spec }: Subject, corners: Point[]): Point[] {
  const points: Point[] = [[0, initial], ...corners, [spec.closingTime, 0]];
  return points.map(([time, opening]) => [roundSignificant(start + time, 12), opening]);
}

/** With no law, the scenario keeps its own. */
export function planWith(model: Project, { spec, duration }: Subject, opening?: Point[]): RunPlan {
  const own = { ...model.scenarios[0]!, duration };
  return planRun({ ...model, scenarios: [opening ? withClosure(own, spec.target, opening) : own] }, 0);
}
