import { z } from 'zod';
import { roundSignificant } from '../../units/numbers';
import { identifier, numberField, record } from '../fields';
import { indexById } from '../parts';
import { profileOf, type Profile } from '../profile';
import type { Project } from '../schema';

const chainage = (label: string) =>
  numberField({ label, quantity: 'length', help: 'Chainage along the pipe', min: 0, max: 1e9 });

/** A stretch of one pipe between two bends. */
export const straightRunSchema = record({
  id: identifier,
  pipe: z.string(),
  from: chainage('From'),
  to: chainage('To'),
});

export type StraightRun = z.infer<typeof straightRunSchema>;

/** A smaller change of direction, in radians, is the rounding of a survey. */
const LEAST_BEND = Math.PI / 360;

/** The chainages at which the profile turns from the direction in which its last stretch set out. */
export function bendsOf({ chainage, elevation }: Profile): number[] {
  const slopes = chainage.slice(1).map((end, at) => {
    const rise = (elevation[at + 1]! - elevation[at]!) / (end - chainage[at]!);
    return Math.asin(Math.max(-1, Math.min(1, rise)));
  });
  let heading = slopes[0]!;
  return slopes.flatMap((slope, at) => {
    if (Math.abs(slope - heading) < LEAST_BEND) return [];
    heading = slope;
    return chainage[at]!;
  });
}

/** Each stretch between the bends of each pipe's profile. */
export function runsOfProfile({ nodes, pipes }: Project): StraightRun[] {
  const indexes = indexById(nodes);
  return pipes.flatMap((pipe) => {
    const profile = profileOf(pipe, nodes[indexes.get(pipe.from)!]!, nodes[indexes.get(pipe.to)!]!);
    const ends = [0, ...bendsOf(profile), roundSignificant(profile.chainage.at(-1)!, 12)];
    return ends.slice(1).map((to, at) => ({
      id: ends.length > 2 ? `${pipe.id.slice(0, 190)} ${at + 1}` : pipe.id,
      pipe: pipe.id,
      from: ends[at]!,
      to,
    }));
  });
}
