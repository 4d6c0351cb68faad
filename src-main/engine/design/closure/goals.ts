import { clamp, keysOf, sum } from '@shared/lists';

/**
 * What the search keeps down, each the largest of many values. The head at the target settles the law where the highest
 * pressure lies out of its reach. A limit costs nothing until it is broken, and then more than any gain.
 */
export const GOALS = {
  highest: { weight: 1, floor: -Infinity },
  target: { weight: 0.02, floor: -Infinity },
  least: { weight: 50, floor: 0 },
  overspeed: { weight: 50, floor: 0 },
};

export type Goal = keyof typeof GOALS;
export type Levels = Record<Goal, number>;

/** The search aims inside each limit by a margin, as the full run has another grid. */
export interface Aim {
  /** The size of the surge, which makes every pressure a pure number. */
  scale: number;
  least: { limit: number; margin: number };
  overspeed?: { limit: number; margin: number };
}

/** A place that starts near the limit, such as an intake, can have only a small margin. */
const MARGIN_IN_ROOM = 0.1;

/** The least pressure to aim for at a place. */
export function leastAimed({ least: { limit, margin } }: Aim, initialPressure: number): number {
  return limit + clamp(MARGIN_IN_ROOM * (initialPressure - limit), 0, margin);
}

export function meritOf(levels: Levels): number {
  return sum(keysOf(GOALS), (goal) => GOALS[goal].weight * Math.max(GOALS[goal].floor, levels[goal]));
}
