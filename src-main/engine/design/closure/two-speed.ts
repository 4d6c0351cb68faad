import { clamp, distinct } from '@shared/lists';
import type { Point } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import { leastIndex } from 'd3-array';
import { fastestAimed, shortestStretch } from './knots';
import { OPENING_DIGITS, tidyTime, type Subject } from './subject';
import type { Trials } from './trials';

/** A value that a search along one line has tried. */
export interface Tried {
  x: number;
  merit: number;
}

/** A time for the change of speed, with the best opening for it. */
export type Break = Tried & { opening: number };

const GOLDEN = (3 - Math.sqrt(5)) / 2;
const TIMES = { shares: [0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.93], refinements: 8 };
const OPENINGS = { shares: [0.01, 0.05, 0.15, 0.35, 0.6, 0.85], refinements: 9 };
const NEARBY = [0.9, 0.98, 1, 1.02, 1.1];

const bestOf = <Each extends Tried>(tried: Each[]) => tried[leastIndex(tried, ({ merit }) => merit)!]!;

/** The next value of a scan, and after it the golden section of the wider gap beside the best so far. */
function nextTry(scan: number[], refinements: number, tried: Tried[]): number | undefined {
  if (tried.length < scan.length) return scan[tried.length];
  if (tried.length >= scan.length + refinements) return undefined;
  const { x } = bestOf(tried);
  const sorted = distinct(tried.map((each) => each.x)).sort((a, b) => a - b);
  const [below = x, above = x] = [-1, 1].map((side) => sorted[sorted.indexOf(x) + side]);
  return above === below ? undefined : x + GOLDEN * ((above - x > x - below ? above : below) - x);
}

function searchOpening(trials: Trials, time: number, openings: number[]): Break {
  const { initial, spec } = trials.subject;
  const rate = fastestAimed(trials.subject);
  const [low, high] = [Math.max(0, initial - rate * time), Math.min(initial, rate * (spec.closingTime - time))];
  // The valve must not be shut before its time.
  const allowed = (opening: number) =>
    Math.min(initial, roundSignificant(clamp(opening, Math.max(low, 1e-4 * initial), high), OPENING_DIGITS));
  const [scan, tried] = [distinct(openings.map(allowed)), [] as Tried[]];
  for (let next; (next = nextTry(scan, OPENINGS.refinements, tried)) !== undefined;) {
    const x = allowed(next);
    tried.push({ x, merit: trials.judge([[time, x]])?.merit ?? Number.MAX_VALUE });
  }
  const { x: opening, merit } = bestOf(tried);
  return { x: time, opening, merit };
}

function scannedTimes(subject: Subject): number[] {
  const { roundTrip, spec } = subject;
  const [first, last] = [shortestStretch(subject), spec.closingTime - shortestStretch(subject)];
  const times = [first, roundTrip, spec.closingTime - roundTrip, ...TIMES.shares.map((at) => at * spec.closingTime)];
  return distinct(times.filter((time) => time >= first && time <= last));
}

export const breakCount = (subject: Subject): number => scannedTimes(subject).length + TIMES.refinements;

/** Tries one more time for the change of speed, if any is left to try. */
export function nextBreak(trials: Trials, tried: Break[]): Break | undefined {
  const { subject } = trials;
  const time = nextTry(scannedTimes(subject), TIMES.refinements, tried);
  if (time === undefined) return undefined;
  const shares = [1 - time / subject.spec.closingTime, ...OPENINGS.shares, 1];
  const openings = shares.map((share) => share * subject.initial);
  return searchOpening(trials, tidyTime(subject, time), openings);
}

export function bestCorner(tried: Break[]): Point {
  const { x, opening } = bestOf(tried);
  return [x, opening];
}

/** The best opening near the corner's own, on another grid. */
export function settleCorner(trials: Trials, [time, opening]: Point): Point {
  const nearby = NEARBY.map((factor) => factor * opening);
  return [time, searchOpening(trials, time, nearby).opening];
}
