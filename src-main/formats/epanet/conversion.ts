import { roundSignificant } from '@shared/units/numbers';
import { FOOT } from '@shared/units/quantities';
import type { Simplifications } from './simplifications';
import type { Snapshot } from './snapshot';

/** EPANET's constants, which its losses depend on. */
export const EPANET = { gravity: 32.2 * FOOT, viscosity: 1.1e-5 * FOOT ** 2 };

/** What each step of the conversion of a snapshot works with. */
export interface Conversion {
  snapshot: Snapshot;
  notes: Simplifications;
  /** Control valves keep the opening that EPANET found, and do not regulate. */
  throttles: boolean;
}

/** Takes off the noise that changes of unit leave. */
export const tidy = (value: number): number => roundSignificant(value, 9);

export const tidyRows = (rows: number[][]): number[][] => rows.map((row) => row.map(tidy));

/** The Darcy factor for a Manning's n of one, by EPANET's form of his law: in feet, with 1.49 and 1.333. */
export function darcyPerManning(diameter: number): number {
  return (2 * 32.2 * (diameter / FOOT)) / (1.49 ** 2 * (diameter / FOOT / 4) ** 1.333);
}

/** Hands out names that nothing else has. */
export class Names {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  claim(stem: string): string {
    let name = stem;
    for (let number = 2; this.taken.has(name); number++) name = `${stem}-${number}`;
    this.taken.add(name);
    return name;
  }
}
