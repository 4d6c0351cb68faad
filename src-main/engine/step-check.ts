import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import type { HalvedStep, PressureChange } from '@shared/results/halved-step';
import type { RunResult, StepCheck, Warning } from '@shared/results/types';
import { significant } from '@shared/units/numbers';
import { greatest } from 'd3-array';
import { planRepeat, type Computed } from './repeat';
import { executeRun, type RunOptions } from './simulate';
import { costOf } from './transient/cost';
import type { RunPlan } from './transient/plan';

/** The check may take about a second. */
const AFFORDABLE_UPDATES = 1e9;
const NOTABLE = { share: 0.005, metres: 0.02 };

function largestSwing({ pipes }: RunResult): number {
  let swing = 0;
  for (const { initialHead, maxHead, minHead } of pipes) {
    initialHead.forEach((head, at) => (swing = Math.max(swing, maxHead[at]! - head, head - minHead[at]!)));
  }
  return swing;
}

const shareOf = (change: number, swing: number) => Math.abs(change) / Math.max(swing, NOTABLE.metres);

function compare(result: RunResult, finer: RunResult, refinement: number): StepCheck {
  const [own, other] = [result.extremes, finer.extremes];
  const change = Math.max(
    Math.abs(other.highest.pressure - own.highest.pressure),
    Math.abs(other.lowest.pressure - own.lowest.pressure),
    Math.abs(other.surge.rise - own.surge.rise),
  );
  return { refinement, change, share: shareOf(change, largestSwing(result)) };
}

/** A low pressure that only the finer grid finds is still a low pressure. */
function missedLows(result: RunResult, finer: RunResult): Warning[] {
  return finer.warnings.filter(
    (found) => 'lowest' in found && result.warnings.every(({ code }) => code !== found.code),
  );
}

/**
 * Repeats a run whose step was automatic on a finer grid, where that is quick, and notes how far the extremes move.
 * No rule of thumb foresees the spikes that a sharp front makes in a short section.
 */
export function withStepCheck(plan: RunPlan, result: RunResult): RunResult {
  const { scenario, steps, gridPoints } = plan;
  const cost = costOf(plan.network, scenario);
  const affordable = (times: number) =>
    times * steps * (times * gridPoints * cost.point + cost.step) <= AFFORDABLE_UPDATES &&
    times * steps <= LIMITS.steps &&
    2 * times * gridPoints <= LIMITS.gridPoints;
  const refinement = [4, 2].find(affordable);
  if (!result.grid.automatic || !refinement) return result;

  const finer = executeRun(planRepeat(plan, refinement), { kernel: result.kernel, animation: false });
  const check = compare(result, finer, refinement);
  const warnings = [...missedLows(result, finer), ...result.warnings];
  if (check.share > NOTABLE.share && check.change > NOTABLE.metres) {
    const { highest, lowest, surge } = finer.extremes;
    warnings.push({
      code: 'step-sensitive',
      refinement,
      highest: highest.pressure,
      least: lowest.pressure,
      rise: surge.rise,
    });
  }
  return { ...result, valid: result.valid && finer.valid, warnings, grid: { ...result.grid, check } };
}

export function planHalvedStep(computed: Computed): RunPlan {
  try {
    return planRepeat(computed, 2);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const step = significant(computed.timeStep / 2, 4);
    throw new InputError(`the step cannot be halved: at ${step} s, ${error.problem?.message ?? error.message}`);
  }
}

/** Runs the plan that `planHalvedStep` gave, and compares it with the `result` at the whole step. */
export function compareHalvedStep(result: RunResult, halved: RunPlan, options?: RunOptions): HalvedStep {
  const finer = executeRun(halved, { ...options, animation: false });
  const swing = largestSwing(result);
  const moved = (before: number, after: number): PressureChange => {
    return { before, after, change: after - before, share: shareOf(after - before, swing) };
  };
  const sizeOf = ({ change }: PressureChange) => Math.abs(change);
  const nodes = result.nodes.map(({ id, elevation, maxHead, minHead }, node) => {
    const other = finer.nodes[node]!;
    const both: HalvedStep['node'][] = [
      { id, extreme: 'highest', ...moved(maxHead - elevation, other.maxHead - elevation) },
      { id, extreme: 'lowest', ...moved(minHead - elevation, other.minHead - elevation) },
    ];
    return greatest(both, sizeOf)!;
  });
  return {
    timeStep: halved.timeStep,
    swing,
    highest: moved(result.extremes.highest.pressure, finer.extremes.highest.pressure),
    lowest: moved(result.extremes.lowest.pressure, finer.extremes.lowest.pressure),
    node: greatest(nodes, sizeOf)!,
    mostNodesWithin: Float64Array.from(nodes, sizeOf).sort()[Math.ceil(0.95 * nodes.length) - 1]!,
    valid: result.valid && finer.valid,
    missed: missedLows(result, finer),
  };
}
