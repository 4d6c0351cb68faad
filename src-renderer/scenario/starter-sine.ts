import type { Field } from '@shared/project/fields';
import type { Point } from '@shared/project/schema';
import type { Sine } from '@shared/project/sine';
import { roundSignificant } from '@shared/units/numbers';

const SHARE_OF_VALUE = 0.05;
const CYCLES_IN_RUN = 20;

/** A small sine, which stays in the field's range wherever the points leave room for one. */
export function starterSine(points: Point[], field: Field, duration: number, conditional: boolean): Sine {
  const least = field.min ?? field.above ?? -Infinity;
  const size = points.reduce((largest, [, value]) => Math.max(largest, Math.abs(value)), 0);
  const room = points.reduce((gap, [, value]) => Math.min(gap, value - least, field.max - value), Infinity);
  const amplitude = roundSignificant(Math.min(SHARE_OF_VALUE * size || 0.001, room / 2 || Infinity), 1);
  const start = conditional ? points[0]![0] : 0;
  return { amplitude, frequency: roundSignificant(CYCLES_IN_RUN / duration, 1), ...(start > 0 && { start }) };
}
