import { hasCavities, planRun, type RunPlan } from '../../transient/plan';
import { costOf } from '../../transient/cost';
import { frictionNumber } from '../../transient/grid';
import type { Subject } from './subject';

/** The search starts on a coarse grid, and ends on that of the full run where it can afford to. */
export type Fineness = 'coarse' | 'fine';

const STEPS_IN_CLOSURE = 100;
const REACHES = { wanted: 32, least: 6 };
const MOST_COARSENING = 16;
const COARSE_FRICTION_NUMBER = 0.02;
/** For one run, in updates of a grid point. */
const AFFORDABLE = { coarse: 1.5e7, fine: 5e7 };
const STEP_OVERHEAD = 200;

export function runCost({ network, scenario, steps, gridPoints }: RunPlan): number {
  const { point, step } = costOf(network, scenario);
  return steps * (gridPoints * point + step + STEP_OVERHEAD);
}

function replanned({ project, scenario }: RunPlan, change: Partial<RunPlan['scenario']>): RunPlan {
  return planRun({ ...project, scenarios: [{ ...scenario, ...change }] }, 0);
}

/** The longest step that the friction and the pipes allow. */
function longestStep({ grids, start, timeStep, network }: RunPlan): number {
  let [number, longest] = [0, 0];
  for (const [pipe, { segments }] of grids.entries()) {
    longest = Math.max(longest, network.pipes[pipe]!.travelTime);
    for (const { friction, impedance } of segments)
      number = Math.max(number, frictionNumber(friction, impedance, start.largestFlow[pipe]!));
  }
  return Math.min(longest, timeStep * Math.min(MOST_COARSENING, Math.max(1, COARSE_FRICTION_NUMBER / number)));
}

/** The plan of the full run, on a grid to search on. */
export function searchPlan(full: RunPlan, { roundTrip, spec, horizon }: Subject, fineness: Fineness): RunPlan {
  const automatic = full.scenario.timeStep === undefined ? full : replanned(full, { timeStep: undefined });
  const longest = Math.max(automatic.timeStep, Math.min(longestStep(automatic), roundTrip / 2 / REACHES.least));
  const affordable = (timeStep: number, change: Partial<RunPlan['scenario']>): RunPlan => {
    const plan = replanned(full, { ...change, timeStep, duration: horizon });
    const longer = roundTrip / 2 / Math.floor(roundTrip / 2 / timeStep / 1.3);
    return runCost(plan) > AFFORDABLE[fineness] && longer <= longest ? affordable(longer, change) : plan;
  };
  // A scenario's own step may be long enough to hide a law's ripples between its steps.
  if (fineness === 'fine') {
    const own = full.timeStep / Math.max(1, Math.round(full.timeStep / automatic.timeStep / 2));
    return affordable(own, {});
  }
  const wanted = Math.min(longest, roundTrip / 2 / REACHES.wanted, spec.closingTime / STEPS_IN_CLOSURE);
  // With no cavities, a pressure under vapour still shows how far a law is from avoiding it.
  const dry = hasCavities(full.scenario) ? ({ cavitation: 'none' } as const) : {};
  return affordable(roundTrip / 2 / Math.ceil(roundTrip / 2 / Math.max(wanted, automatic.timeStep) - 1e-9), dry);
}
