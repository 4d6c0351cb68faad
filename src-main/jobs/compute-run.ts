import type { Run } from '@shared/ipc/contract';
import { withCriteriaOnly } from '@shared/project/check';
import { executeRun, type RunOptions } from '../engine/simulate';
import { withStepCheck } from '../engine/step-check';
import type { RunPlan } from '../engine/transient/plan';
import { inputHashes } from '../formats/input-hash';

/** A result, together with the inputs that made it. */
export function computeRun(plan: RunPlan, options?: RunOptions): Run {
  const inputs = { ...withCriteriaOnly(plan.project), scenarios: [plan.scenario] };
  const result = withStepCheck(plan, executeRun(plan, options));
  return { inputs, inputHash: inputHashes(inputs)[0]!, createdAt: new Date().toISOString(), result };
}
