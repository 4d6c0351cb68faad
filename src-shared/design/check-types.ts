import type { LimitKey, LoadClass } from '../project/design/criteria';
import type { Warning } from '../results/types';
import type { Quantity } from '../units/quantities';

/** `upper` is set where the value must stay under its limit. `limits` are those that it is worked out from. */
export const CHECK_KINDS = {
  stress: { label: 'Hoop stress', quantity: 'stress', upper: true, limits: ['allowableStress', 'strengthShare'] },
  class: { label: 'Pressure class', quantity: 'pressure', upper: true, limits: ['ratedShare'] },
  highest: { label: 'Highest pressure', quantity: 'pressure', upper: true, limits: ['highestPressure'] },
  least: { label: 'Least pressure', quantity: 'pressure', upper: false, limits: ['leastPressure'] },
  vapour: { label: 'Margin to vapour', quantity: 'pressure', upper: false, limits: ['vapourMargin'] },
  buckling: { label: 'Buckling', quantity: 'pressure', upper: true, limits: ['bucklingFactor'] },
  'top-level': { label: 'Highest level', quantity: 'length', upper: true, limits: ['freeboard'] },
  'bottom-level': { label: 'Lowest level', quantity: 'length', upper: false, limits: ['submergence'] },
  'gas-volume': { label: 'Gas volume', quantity: 'volume', upper: true, limits: ['vesselReserve'] },
  overspeed: { label: 'Overspeed', quantity: 'percent', upper: true, limits: ['overspeed'] },
} satisfies Record<string, { label: string; quantity: Quantity; upper: boolean; limits: LimitKey[] }>;

export type CheckKind = keyof typeof CHECK_KINDS;

/** Pressures are gauge heads, but for the margin to vapour and for buckling's net outside pressure. */
export interface Rating {
  kind: CheckKind;
  value: number;
  limit: number;
  /** One at the limit. */
  utilisation: number;
}

/** The worst point of a section, which counts from zero; or a device, or a node that no pipe reaches. */
export type CheckPlace = { pipe: string; section: number; chainage: number } | { device: string };

export type Check = Rating & { pass: boolean; time: number } & CheckPlace;

/** A limit that could not be applied, for want of a field. */
export interface Gap {
  kind: CheckKind;
  lacks: 'thickness' | 'strength' | 'modulus' | 'class' | 'crest';
  /** The first such pipe or device, and how many sections or devices there are. */
  first: string;
  count: number;
}

/**
 * Why a run that breaks no limit still proves nothing: one of its own warnings, a pass that is within the error
 * of its step, or a limit that could be applied nowhere.
 */
export type Doubt =
  | Warning
  | { code: 'too-short'; wanted: number }
  | { code: 'within-step-error' }
  | { code: 'limit-unapplied'; kind: CheckKind };

export type Verdict = 'pass' | 'fail' | 'undecided' | 'unchecked';

export interface RunChecks {
  loadClass: LoadClass;
  verdict: Verdict;
  checks: Check[];
  /** A failed check if there is one, and the most utilised. */
  governing?: Check;
  doubts: Doubt[];
  gaps: Gap[];
}
