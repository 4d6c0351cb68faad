import { interpolate } from '@shared/lists';
import type { Point } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import { least } from 'd3-array';
import { OPENING_DIGITS } from './subject';
import type { Trials } from './trials';

/** The share of the surge that a simpler law may cost. */
const PRICE = 1e-3;

/** Rounds the openings, and drops the corners that the law does as well without, the slightest first. */
export function tidied(trials: Trials, corners: Point[]): Point[] {
  const { initial, spec } = trials.subject;
  const rounded = (opening: number) => Math.min(initial, roundSignificant(opening, OPENING_DIGITS));
  let kept = corners.map(([time, opening]): Point => [time, rounded(opening)]);
  const bendAt = (corner: Point) => {
    const at = kept.indexOf(corner);
    const [before, after]: [Point, Point] = [kept[at - 1] ?? [0, initial], kept[at + 1] ?? [spec.closingTime, 0]];
    return Math.abs(corner[1] - interpolate([before[0], after[0]], [before[1], after[1]], corner[0]));
  };
  const allowed = (trials.judge(kept)?.merit ?? -Infinity) + PRICE;
  for (const untried = new Set(kept); untried.size > 0;) {
    const corner = least(untried, bendAt)!;
    untried.delete(corner);
    const fewer = kept.filter((other) => other !== corner);
    if ((trials.judge(fewer)?.merit ?? Infinity) <= allowed) kept = fewer;
  }
  return kept;
}
