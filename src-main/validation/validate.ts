import type { ValidationGroup } from '@shared/estimates/validation';
import { sum } from '@shared/lists';
import { CHAIN_CASES } from './chain-cases';
import { CLOSURE_CASES } from './closure-cases';
import { DEVICE_CASES } from './device-cases';
import { FORMULA_CASES } from './formula-cases';
import { FREQUENCY_CASES } from './frequency-cases';
import { PERIOD_CASES } from './period-cases';
import { RESONANCE_TIME_CASES } from './resonance-time-cases';
import { SOLVER_CASES } from './solver-cases';

/** A new case is a function in one of these lists. The window, the command and the manual all follow. */
const GROUPS = [
  { title: 'The transient solver', cases: SOLVER_CASES },
  { title: 'Devices', cases: DEVICE_CASES },
  { title: 'Periods', cases: [...PERIOD_CASES, ...FREQUENCY_CASES] },
  { title: 'Resonance in time', cases: RESONANCE_TIME_CASES },
  { title: 'Chains and sections', cases: CHAIN_CASES },
  { title: 'The best closure', cases: CLOSURE_CASES },
  { title: 'Formulas', cases: FORMULA_CASES },
];

/** Recomputes every published case. */
export function validate(onProgress?: (share: number) => void): ValidationGroup[] {
  const total = sum(GROUPS, ({ cases }) => cases.length);
  let done = 0;
  return GROUPS.map(({ title, cases }) => ({
    title,
    cases: cases.map((compute) => {
      onProgress?.(done++ / total);
      return compute();
    }),
  }));
}
