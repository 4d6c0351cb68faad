import {
  describeHalvedSpread,
  halvedStepTable,
  halvedStepWarnings,
  type HalvedStep,
} from '@shared/results/halved-step';
import type { Units } from '@shared/units/quantities';
import { aligned } from './io';

export function halvedStepLines(halved: HalvedStep | undefined, units: Units): string[] {
  if (!halved) return [];
  const { columns, rows } = halvedStepTable(halved, units);
  return [
    'Repeated at half the step:',
    ...aligned([columns.map(({ heading }) => heading), ...rows]),
    describeHalvedSpread(halved, units),
    ...halvedStepWarnings(halved, units),
  ];
}
