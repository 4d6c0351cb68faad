import { lastAtOrBefore } from '../lists';
import type { PipeEnvelope } from '../results/types';
import type { PointPressures } from './ratings';

export interface SectionPoint extends PointPressures {
  chainage: number;
  elevation: number;
  highestTime: number;
  lowestTime: number;
}

/** The stations of a pipe between two chainages, and those two ends, which a short section may hold no station between. */
export function sectionPoints(envelope: PipeEnvelope, start: number, end: number): SectionPoint[] {
  const { chainage, elevation, initialHead, maxHead, minHead, maxTime, minTime } = envelope;
  const points: SectionPoint[] = [];
  // Lengths that add up differently must not let a section reach over a local loss into its neighbour.
  const rounding = 1e-12 * end;
  const first = Math.min(
    chainage.length - 2,
    lastAtOrBefore(chainage.length, (at) => chainage[at]!, start + rounding),
  );
  for (let station = first; station < chainage.length - 1 && chainage[station]! < end - rounding; station++) {
    const [from, to] = [chainage[station]!, chainage[station + 1]!];
    if (to === from) continue;
    const add = (at: number) => {
      const share = (at - from) / (to - from);
      const between = (values: Float64Array) => (1 - share) * values[station]! + share * values[station + 1]!;
      const [level, nearest] = [between(elevation), station + Math.round(share)];
      points.push({
        chainage: at,
        elevation: level,
        initial: between(initialHead) - level,
        highest: between(maxHead) - level,
        lowest: between(minHead) - level,
        highestTime: maxTime[nearest]!,
        lowestTime: minTime[nearest]!,
      });
    };
    if (station === first || chainage[station - 1] === from) add(Math.max(from, start));
    add(Math.min(to, end));
  }
  return points;
}
