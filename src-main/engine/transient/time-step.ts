import { LIMITS } from '@shared/limits';
import { sum } from '@shared/lists';
import type { Law } from '@shared/project/law';
import { highestFrequency } from '@shared/project/sine';
import { timedLaws, type Network, type NetworkPipe } from '../network';
import type { OperatingPoint } from '../steady/operating-point';
import type { Cost } from './cost';
import { frictionNumber } from './grid';

/** Waves that come by many ways add up differently for a small shift of any, so a network needs more reaches than a line. */
const REACHES_IN_ALL = { few: 400, many: 4000 };
const MANY_PIPES = 10;
const REACHES_IN_TYPICAL_PIPE = 40;
const LEAST_REACHES_IN_TYPICAL_PIPE = 10;
const LEAST_STEPS = 200;
const STEPS_IN_STROKE = 50;
/** A law that turns back has its peak at a corner, which the steps straddle. */
const STEPS_IN_PULSE = 200;
const STEPS_IN_SINE = 100;
/** How much finer than the pipes need a quick law may make the grid. Past that it is as good as a step. */
const MOST_REFINEMENT = 8;
const FRICTION_NUMBER = 0.002;
const COARSEST_FRICTION_NUMBER = 0.1;
const MOST_PIPES_TO_FIT = 500;
const AFFORDABLE = { updates: 1e9, gridPoints: 250_000 };

export interface StepChoice {
  timeStep: number;
  /** Set where the step had to be made longer than the model calls for. */
  wanted?: number;
}

export interface RunNeeds {
  duration: number;
  /** Values kept at the gauges in each step. */
  histories: number;
  /** Of the quickest device. */
  responseTime: number;
  cost: Cost;
}

/** The pipe in which half of the network's travel time is reached, so that short pipes have no say. */
function typicalPipe(pipes: NetworkPipe[], totalTime: number): NetworkPipe {
  let elapsed = 0;
  const longestFirst = pipes.toSorted((a, b) => b.travelTime - a.travelTime);
  return longestFirst.find((pipe) => (elapsed += pipe.travelTime) >= totalTime / 2)!;
}

function stepForSine({ sine }: Law): number {
  return sine ? 1 / (STEPS_IN_SINE * highestFrequency(sine)) : Infinity;
}

function stepForPoints({ points, repeat }: Law): number {
  let steepest = 0;
  let [low, high] = [Infinity, -Infinity];
  const directions = new Set<number>();
  for (const [index, [time, value]] of points.entries()) {
    [low, high] = [Math.min(low, value), Math.max(high, value)];
    const [previousTime, previousValue] = points[index - 1] ?? [time, value];
    if (value !== previousValue) directions.add(Math.sign(value - previousValue));
    if (time > previousTime) steepest = Math.max(steepest, Math.abs(value - previousValue) / (time - previousTime));
  }
  if (steepest === 0) return Infinity;
  return (high - low) / steepest / (directions.size > 1 || repeat ? STEPS_IN_PULSE : STEPS_IN_STROKE);
}

/** The largest friction number for each second of time step, among the pipes that will have reaches. */
function frictionRate({ pipes }: Network, point: OperatingPoint, timeStep: number): number {
  let rate = 0;
  for (const [index, pipe] of pipes.entries()) {
    if (pipe.travelTime < timeStep / 2) continue;
    for (const [section, { impedance, travelTime }] of pipe.sections.entries()) {
      const number = frictionNumber(point.friction[index]![section]!, impedance, point.largestFlow[index]!);
      rate = Math.max(rate, number / Math.max(travelTime, timeStep));
    }
  }
  return rate;
}

/** How far, in steps, the grid moves the places that reflect waves, each weighted by its reflection. */
function misfit(pipes: NetworkPipe[], timeStep: number): number {
  let total = 0;
  for (const { sections, travelTime } of pipes) {
    if (travelTime < timeStep / 2) continue;
    let position = 0;
    for (const [index, { impedance, travelTime }] of sections.entries()) {
      const next = sections[index + 1]?.impedance;
      position += travelTime / timeStep;
      const reflection = next === undefined ? 1 : Math.abs(next - impedance) / (next + impedance);
      total += reflection * Math.abs(position - Math.round(position));
    }
  }
  return total;
}

/** Among the steps down to half of `longest` that divide the typical pipe exactly, the one that fits the rest best. */
function bestFit(pipes: NetworkPipe[], typical: NetworkPipe, longest: number): number {
  const fewest = Math.ceil(typical.travelTime / longest - 1e-9);
  const sections = sum(pipes, (pipe) => pipe.sections.length);
  // Among hundreds of pipes no step fits much better than another, and a shorter one only costs more.
  const range = pipes.length > MOST_PIPES_TO_FIT ? Math.ceil(fewest / 8) : fewest;
  const candidates = Math.min(range, 2000, Math.ceil(1e6 / sections));
  let best = { timeStep: longest, misfit: Infinity };
  for (let extra = 0; extra < candidates; extra++) {
    const timeStep = typical.travelTime / (fewest + extra);
    const candidate = { timeStep, misfit: misfit(pipes, timeStep) };
    if (candidate.misfit < best.misfit - 1e-6) best = candidate;
  }
  return best.timeStep;
}

/** A step short enough for the pipes, the laws and the friction, as far as time and memory allow. */
export function chooseTimeStep(network: Network, point: OperatingPoint, needs: RunNeeds): StepChoice {
  const { duration, histories, responseTime, cost } = needs;
  const totalTime = sum(network.pipes, (pipe) => pipe.travelTime);
  const typical = typicalPipe(network.pipes, totalTime);
  const reaches = REACHES_IN_ALL[network.pipes.length < MANY_PIPES ? 'few' : 'many'];
  const forPipes = Math.min(totalTime / reaches, typical.travelTime / REACHES_IN_TYPICAL_PIPE);
  // A law that waits for a condition leads from an unknown value to its first point.
  const leadIns = network.armed.map(({ law }) => (law.points[0]![0] || Infinity) / STEPS_IN_STROKE);
  const forLaws = [...timedLaws(network), ...network.armed].reduce(
    (step, { law }) => Math.min(step, stepForPoints(law), stepForSine(law)),
    Math.min(duration / LEAST_STEPS, responseTime / STEPS_IN_STROKE, ...leadIns),
  );
  const rate = frictionRate(network, point, forPipes);
  const wanted = Math.min(forPipes, Math.max(forLaws, forPipes / MOST_REFINEMENT), FRICTION_NUMBER / rate, duration);

  // The fit may halve the step, hence the factor of two.
  const mostSteps = Math.min(LIMITS.steps, LIMITS.historyValues / histories - 2, AFFORDABLE.updates / cost.step);
  const affordable = Math.max(
    Math.sqrt((cost.point * totalTime * duration) / AFFORDABLE.updates),
    totalTime / AFFORDABLE.gridPoints,
    (2 * duration) / mostSteps,
  );
  const coarsest = Math.min(
    typical.travelTime / LEAST_REACHES_IN_TYPICAL_PIPE,
    COARSEST_FRICTION_NUMBER / rate,
    duration,
  );
  const timeStep = bestFit(network.pipes, typical, Math.min(coarsest, Math.max(wanted, affordable)));
  return timeStep > 2 * wanted ? { timeStep, wanted } : { timeStep };
}
