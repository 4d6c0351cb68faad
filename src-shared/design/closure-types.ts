import type { StudyOfKind } from '../project/design/studies';
import type { Point } from '../project/schema';
import type { Occurrence, Warning } from '../results/types';
import type { Check, Verdict } from './check-types';

// These types are stored in archives. Add optional fields only; anything else takes a migration.

export type ClosureSpec = StudyOfKind<'closure'>;

/** A limit that a law breaks. Staying above vapour pressure is always one. */
export interface Miss {
  kind: 'vapour' | 'leastPressure' | 'strokeRate' | 'overspeed';
  value: number;
  limit: number;
}

/** A law, with the figures of a full run of it. */
export interface ClosureRun {
  opening: Point[];
  /** Piezometric, at the result's `node`. */
  maxHead: number;
  highest: Occurrence;
  lowest: Occurrence;
  /** Of the fastest turbine, in per cent over its rated speed. */
  overspeed?: number;
  /** As a share of the full stroke in a second. A law with a step has none. */
  fastestStroke?: number;
  misses: Miss[];
  /** The gauge pressure at the `node`, thinned with its extremes kept. */
  history: Point[];
  verdict: Verdict;
  governing?: Check;
  stepError?: number;
  messages: Warning[];
  /** When an event with a condition took the opening out of the law's hands. */
  takenOver?: number;
}

/** With every wave speed lower or higher by a `share`, whichever is worse. */
export interface Detuning {
  share: number;
  /** The highest pressure of each law. */
  best: number;
  straight: number;
  /** The best law's lowest pressure, and the limit that it is held to. */
  lowest: number;
  least: number;
}

export interface ClosureResult {
  type: 'closure';
  spec: ClosureSpec;
  /** The target, or the upstream end of a link. */
  node: string;
  /** When the closure starts. */
  start: number;
  /** 2L/a, to the nearest free surface. */
  roundTrip: number;
  /** Of the runs: the scenario's own, unless that ends before the swing. */
  duration: number;
  straight: ClosureRun;
  /** The scenario as it stands, if anything in it moves the target. */
  own?: ClosureRun;
  twoSpeed?: ClosureRun;
  /** The best of the laws that have had a full run. If it has misses, so have all of them. */
  best: ClosureRun;
  /** The law that the search is working on, which has had no full run yet. */
  draft?: Point[];
  /** Where the runs are longer than the scenario: what the best law gives within the scenario's own duration. */
  cutShort?: { duration: number; maxHead: number };
  /** Where the scenario sets a longer step: the best law's extreme pressures on the automatic one. */
  automaticStep?: { highest: number; lowest: number };
  /** The best law's extremes in a much longer run, if one of them comes after the full run's end. */
  later?: { highest: Occurrence; lowest: Occurrence };
  detuning?: Detuning;
}
