import type { Pipe, Point, Project } from '@shared/project/schema';
import { remembered } from '@shared/remembered';
import { roundSignificant } from '@shared/units/numbers';

/** The diameter of the hole, as a share of the bore of the largest pipe at the junction. */
export const BURST_SIZES = { Crack: 0.1, Split: 0.25, Break: 0.5, 'Full bore': 1 };

/** In seconds. */
const OPENING_TIME = 0.1;
const BORE_WITH_NO_PIPE = 0.2;

const largestBores = remembered((pipes: Pipe[]) => {
  const bores = new Map<string, number>();
  const meet = (node: string, bore = 0) => bores.set(node, Math.max(bore, bores.get(node) ?? 0));
  for (const { from, to, sections } of pipes) {
    meet(from, sections[0]?.diameter);
    meet(to, sections.at(-1)?.diameter);
  }
  return bores;
});

/** The diameter of a hole at a junction, for its share of the largest bore there. */
export function holeSizer({ pipes }: Project): (junction: string, share: number) => number {
  const bores = largestBores(pipes);
  return (junction, share) => roundSignificant(share * (bores.get(junction) || BORE_WITH_NO_PIPE), 3);
}

export function burstLaw(start: number, hole: number): Point[] {
  return [
    [start, 0],
    [roundSignificant(start + OPENING_TIME, 9), hole],
  ];
}

/** The same law in time, with another largest hole. */
export function withHole(points: Point[], hole: number): Point[] {
  const largest = Math.max(...points.map(([, value]) => value));
  if (!(largest > 0)) return burstLaw(points[0]?.[0] ?? 0, hole);
  return points.map(([time, value]) => [time, roundSignificant((value / largest) * hole, 9)]);
}
