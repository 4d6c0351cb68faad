import type { Conditions } from '../physics/fluid';
import type { ElementType } from '../project/elements';

/** The steady state that small swings are taken about: where the scenario's laws end, or where they start. */
export const STATES = ['end', 'start'] as const;
export type State = (typeof STATES)[number];

/** The swing of head in a mode, over the largest anywhere, at stations along every pipe. */
export interface ModeShape {
  /** The part that moves with the largest swing, and the part a quarter of a period ahead of it, which damping brings. */
  inPhase: Float32Array;
  ahead: Float32Array;
}

export interface Mode {
  /** Of the damped swing, in seconds and hertz. */
  period: number;
  frequency: number;
  /** Negative where the mode grows. */
  dampingRatio: number;
  grows: boolean;
  /** In a `wave` the pipes' own elasticity is the spring. In a `column` the water moves as one, on tanks, air or a governor. */
  kind: 'wave' | 'column';
  /** The tank, vessel or pocket that holds most of its spring, if one does. */
  spring?: string;
  /** Where the head swings most. */
  largest: { pipe: string; chainage: number; node?: string };
  shape: ModeShape;
}

/** Where the values of every shape stand. A pipe's run from its `offset`, one for each chainage. */
export type ShapeStations = { id: string; offset: number; chainage: Float64Array }[];

/** A stretch of the main route between two ends that turn waves back. */
export interface PeriodComparison {
  from: string;
  to: string;
  /** Four times its travel time, or twice where both its ends are open or both shut. */
  theoretical: number;
  crossings: 2 | 4;
  /** That of the longest wave mode that lies mostly in it, and that mode's index. */
  apparent: number;
  mode: number;
  /** Why they differ, or that they do not: whole sentences with no units but seconds. */
  reasons: string[];
}

/** What was assumed of devices that have no linear law in this state. `text` follows their names. */
export interface Assumption {
  type: ElementType;
  devices: string[];
  text: string;
  /** It may well decide the modes, and is among the warnings too. */
  doubtful?: boolean;
}

/** One harmonic of one of the project's excitations, against the mode that is nearest to it. */
export interface Margin {
  excitation: string;
  harmonic: number;
  /** In hertz. The two are equal for a single frequency. */
  band: [number, number];
  /** It may lie past the modes that are listed, and then has no `index`. Absent if the network has no mode near. */
  nearest?: { index?: number; frequency: number; dampingRatio: number; margin: number };
  /** The distance from each listed mode to the band, over the mode's frequency: negative below the mode, zero inside. */
  toModes: number[];
  /** Whether the nearest is outside the project's required margin. */
  clear: boolean;
}

export interface Resonance {
  scenario: string;
  state: State;
  conditions: Conditions;
  /** Longest period first. Modes that share a period are each listed. */
  modes: Mode[];
  /** A disturbance grows with too little swing to be listed as a mode. */
  runsAway: boolean;
  stations: ShapeStations;
  periods: PeriodComparison[];
  /** The stretches whose longest wave is too short to be their first. */
  periodsOmitted: { from: string; to: string; reason: string }[];
  assumptions: Assumption[];
  margins: Margin[];
  requiredMargin: number;
  /** Whole sentences, gravest first: modes that grow, excitations that are too near, limits of the search. */
  warnings: string[];
  solveSeconds: number;
}

export interface ResonanceRequest {
  state?: State;
  /** How many modes; 20 if left out. */
  count?: number;
}

export interface ResponseRequest {
  state?: State;
  /** A node. A flow is drawn there, or at a reservoir its level swings. */
  source: string;
  /** The project's gauges if left out. A name may also be that of a node. */
  gauges?: string[];
  /** In hertz; if left out, from near zero to just past the tenth mode, or past any excitation under the twentieth. */
  from?: number;
  to?: number;
  /** Evenly spaced; 1,000 if left out. The peaks of the damped modes among the first 20 are added. */
  points?: number;
}

/** For a source that swings by one unit: 1 m³/s, or 1 m of level. Phases are in degrees, ahead of the source. */
export interface FrequencyResponse {
  source: string;
  drive: 'flow' | 'head';
  frequency: Float64Array;
  gauges: { id: string; head: Float64Array; headPhase: Float64Array; flow: Float64Array; flowPhase: Float64Array }[];
  warnings: string[];
  solveSeconds: number;
}
