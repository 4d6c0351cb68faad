import type { ClosureRun, Miss } from '@shared/design/closure-types';
import { sum } from '@shared/lists';
import type { Aim } from './goals';

/** In metres: peaks that are this near are equal. */
const TIE = 1e-6;
/** Of the surge, or of the limit on overspeed. */
const FIRST_MARGIN = 0.001;

export function firstAim(scale: number, least: number, overspeed?: number): Aim {
  return {
    scale,
    least: { limit: least, margin: FIRST_MARGIN * scale },
    overspeed: overspeed === undefined ? undefined : { limit: overspeed, margin: FIRST_MARGIN * overspeed },
  };
}

const gapOf = ({ value, limit }: Miss) => Math.abs(value - limit);

/** The aim with its margins widened by what a full run missed. */
export function tightened({ scale, least, overspeed }: Aim, misses: Miss[]): Aim {
  const widened = (held: Aim['least'], kinds: Miss['kind'][]) => {
    const gaps = misses.filter(({ kind }) => kinds.includes(kind)).map(gapOf);
    return gaps.length > 0 ? { ...held, margin: 2 * held.margin + 1.5 * Math.max(...gaps) } : held;
  };
  return {
    scale,
    least: widened(least, ['vapour', 'leastPressure']),
    overspeed: overspeed && widened(overspeed, ['overspeed']),
  };
}

/** A law that meets the limits beats one that does not, and then the lower peak wins. Of those that miss, the nearer. */
export function isBetter(run: ClosureRun, other: ClosureRun, { scale }: Aim): boolean {
  const shortfall = ({ misses }: ClosureRun) =>
    sum(misses, (miss) => gapOf(miss) / (miss.kind === 'vapour' || miss.kind === 'leastPressure' ? scale : miss.limit));
  const leads = [
    Math.sign(other.misses.length) - Math.sign(run.misses.length),
    Math.trunc((shortfall(other) - shortfall(run)) / FIRST_MARGIN),
    other.highest.pressure - run.highest.pressure,
    other.maxHead - run.maxHead,
  ];
  return (leads.find((lead) => Math.abs(lead) > TIE) ?? 0) > 0;
}
