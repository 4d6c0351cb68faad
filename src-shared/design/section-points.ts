import { lastAtOrBefore } from '../lists';
import type { PipeEnvelope } from '../results/types';
import type { PointPressures } from './ratings';

export interface SectionPoint extends PointPressures {
  chainage: number;
  elevation: number;
  highestTime: number;
  lowestTime: number;
}

const between = (values: Float64Array, station: number, share: number) =>
  (1 - share) * values[station]! + share * values[station + 1]!;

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
  const add = (station: number, at: number) => {
    const share = (at - chainage[station]!) / (chainage[station + 1]! - chainage[station]!);
    const [level, nearest] = [between(elevation, station, share), station + Math.round(share)];
    points.push({
      chainage: at,
      elevation: level,
      initial: between(initialHead, station, share) - level,
      highest: between(maxHead, station, share) - level,
      lowest: between(minHead, station, share) - level,
      highestTime: maxTime[nearest]!,
      lowestTime: minTime[nearest]!,
    });
  };
  for (let station = first; station < chainage.length - 1 && chainage[station]! < end - rounding; station++) {
    const [from, to] = [chainage[station]!, chainage[station + 1]!];
    if (to === from) continue;
    if (station === first || chainage[station - 1] === from) add(station, Math.max(from, start));
    add(station, Math.min(to, end));
  }
  return points;
}
