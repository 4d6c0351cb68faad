import type { Point, Scenario } from '../schema';

/** The scenario with `opening` in place of any timed opening law of the target. */
export function withClosure(scenario: Scenario, target: string, opening: Point[]): Scenario {
  const others = scenario.events.filter((event) => event.target !== target || !event.opening || event.when);
  return { ...scenario, events: [...others, { target, opening }] };
}

/** The steepest stretch of a law, in its unit a second. A step is infinitely steep. */
export function steepestOf(points: readonly Point[]): number {
  return points.slice(1).reduce((steepest, [time, value], at) => {
    const [before, previous] = points[at]!;
    return value === previous ? steepest : Math.max(steepest, Math.abs(value - previous) / (time - before));
  }, 0);
}
