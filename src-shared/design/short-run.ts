import { max } from 'd3-array';
import { sum } from '../lists';
import { lawOfEvent } from '../project/elements';
import { movesOf } from '../project/manoeuvres';
import { routesOf } from '../project/routes';
import type { Project } from '../project/schema';
import type { RunResult } from '../results/types';

/** From this many pipes up, waves turn back at every junction, and no route rings as one. */
const MANY_PIPES = 10;

/** 4L/a of the longest route of a line, or of the longest pipe of a network. */
function periodOf(model: Project, { grid }: RunResult): number {
  const times = new Map(grid.pipes.map(({ id, travelTime }) => [id, travelTime]));
  const crossings =
    times.size < MANY_PIPES
      ? routesOf(model).map(({ legs }) => sum(legs, ({ pipe }) => times.get(pipe)!))
      : times.values();
  return 4 * max(crossings)!;
}

/**
 * The duration that a run needs to see a whole period after its last manoeuvre, if it is shorter. One that ends on the
 * plateau of a surge is neither rising nor falling, and has still not seen the drop.
 */
export function durationWanted(model: Project, result: RunResult): number | undefined {
  const ends = model.scenarios[0]!.events.flatMap((event, index) => {
    const { points } = lawOfEvent(event);
    const start = event.when ? result.triggers?.find((trigger) => trigger.event === index)?.time : 0;
    // A conditional law first leads to its first point.
    const last = movesOf(points).at(-1)?.last ?? (event.when ? 0 : undefined);
    return typeof start === 'number' && last !== undefined ? start + points[last]![0] : [];
  });
  if (ends.length === 0) return undefined;
  const wanted = max(ends)! + periodOf(model, result);
  return (result.steps + 1) * result.timeStep < wanted ? wanted : undefined;
}
