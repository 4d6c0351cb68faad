import type { Path } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { sum } from '@shared/lists';
import type { Change } from '@shared/project/design/changes';
import { overriddenModel } from '@shared/project/design/overrides';
import { quoted } from '@shared/project/fields';
import { refusal } from '@shared/project/place';
import type { Project, Scenario } from '@shared/project/schema';
import { formatCount, significant } from '@shared/units/numbers';
import { createDevices } from '../devices/create-device';
import { buildNetwork, type Network } from '../network';
import { boilingProblem } from '../steady/boiling';
import { withFreeAir } from '../steady/free-air';
import { operatingPoint, type OperatingPoint } from '../steady/operating-point';
import { solveSteadyState } from '../steady/steady-state';
import { costOf } from './cost';
import { buildPipeGrid, frictionNumber, reachCount, STABLE_FRICTION_NUMBER, type PipeGrid } from './grid';
import { chooseTimeStep, type StepChoice } from './time-step';

/** Everything that is settled before the first step. A run that cannot be made is refused while planning. */
export interface RunPlan extends StepChoice {
  project: Project;
  scenario: Scenario;
  /** What the scenario's overrides made of the base model. */
  changes: Change[];
  network: Network;
  start: OperatingPoint;
  steps: number;
  gridPoints: number;
  grids: PipeGrid[];
}

type Refuse = (path: Path, message: string) => Error;

export const hasCavities = ({ cavitation = 'none' }: Scenario) => cavitation !== 'none';

function checkSize(steps: number, gridPoints: number, histories: number, refuse: Refuse): void {
  const both = 'shorten the duration or set a longer time step';
  const sizes = [
    {
      field: 'timeStep',
      size: gridPoints,
      limit: LIMITS.gridPoints,
      unit: 'grid points',
      cure: 'set a longer time step',
    },
    { field: 'duration', size: steps, limit: LIMITS.steps, unit: 'steps', cure: both },
    { field: 'duration', size: steps * gridPoints, limit: LIMITS.updates, unit: 'grid-point updates', cure: both },
    {
      field: 'duration',
      size: histories * (steps + 1),
      limit: LIMITS.historyValues,
      unit: 'values of gauge output',
      cure: `use fewer gauges, ${both}`,
    },
  ];
  for (const { field, size, limit, unit, cure } of sizes) {
    if (size <= limit) continue;
    throw refuse(
      [field],
      `the run needs ${formatCount(size)} ${unit}, past the limit of ${formatCount(limit)}; ${cure}`,
    );
  }
}

function checkFriction({ network, start, grids, timeStep }: RunPlan, refuse: Refuse): void {
  for (const [index, { segments }] of grids.entries()) {
    for (const { friction, impedance } of segments) {
      const number = frictionNumber(friction, impedance, start.largestFlow[index]!);
      if (number <= STABLE_FRICTION_NUMBER) continue;
      const stable = significant((timeStep * STABLE_FRICTION_NUMBER) / number / 5, 1);
      const pipe = quoted(network.pipes[index]!.id);
      throw refuse(['timeStep'], `friction in pipe ${pipe} is unstable at this time step; use ${stable} s or less`);
    }
  }
}

export function planRun(base: Project, scenarioIndex: number): RunPlan {
  const { project, changes } = overriddenModel(base, scenarioIndex);
  const scenario = project.scenarios[scenarioIndex]!;
  const refuse: Refuse = (path, message) => refusal(project, { path: ['scenarios', scenarioIndex, ...path], message });

  const liquid = buildNetwork(project, scenario);
  const steady = solveSteadyState(liquid);
  if ('problem' in steady) throw refusal(project, steady.problem);
  // The gas model carries the free air itself, at whatever pressure each point has.
  const freeAir = scenario.cavitation === 'gas' ? 0 : project.fluid?.freeAir;
  const network = freeAir ? withFreeAir(liquid, steady, freeAir) : liquid;
  const devices = createDevices(network);
  for (const [node, device] of devices.nodes.entries()) {
    const problem = device.startProblem?.(steady.head[node]!);
    if (problem) throw refusal(project, { ...problem, path: ['nodes', node, ...problem.path] });
  }
  const boiling = hasCavities(scenario) && boilingProblem(network, steady);
  if (boiling) throw refusal(project, boiling);
  const start = operatingPoint(network, steady);
  const histories = project.gauges.length * (hasCavities(scenario) ? 3 : 2);
  const responseTime = devices.all.reduce(
    (least, device) => Math.min(least, device.responseTime ?? Infinity),
    Infinity,
  );
  const needs = { duration: scenario.duration, histories, responseTime, cost: costOf(network, scenario) };
  const choice =
    scenario.timeStep === undefined ? chooseTimeStep(network, start, needs) : { timeStep: scenario.timeStep };
  const { timeStep } = choice;

  const longest = network.pipes.reduce((time, pipe) => Math.max(time, pipe.travelTime), 0);
  if (timeStep > longest * (1 + 1e-6)) {
    const crossing = `the ${significant(longest, 4)} s that a wave takes to cross the longest pipe`;
    throw refuse(['timeStep'], `${timeStep} s is longer than ${crossing}; shorten it, or leave it automatic`);
  }
  const steps = Math.ceil(scenario.duration / timeStep - 1e-6);
  const gridPoints = sum(network.pipes, (pipe) => Math.max(1, reachCount(pipe, timeStep)) + 1);
  checkSize(steps, gridPoints, histories, refuse);

  const grids = network.pipes.map((pipe, index) => buildPipeGrid(pipe, start.friction[index]!, timeStep));
  const plan = { ...choice, project, scenario, changes, network, start, steps, gridPoints, grids };
  checkFriction(plan, refuse);
  return plan;
}
