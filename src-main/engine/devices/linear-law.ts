/**
 * How a device's flow follows small swings of its head, or a link's of its loss: a ratio of polynomials in the complex
 * frequency s, whose coefficients start with the constant.
 */
export interface LinearLaw {
  numerator: number[];
  denominator?: number[];
  /** Set where the device has no such law: what stands in for it, in words that follow its name. */
  assumed?: string;
  /** What is assumed may well decide the modes, so it is warned of too. */
  doubtful?: boolean;
}

/** `offGrid` is set for a turbine whose load has moved, so that nothing holds its speed. */
export type NodePoint = { head: number; initialHead: number; offGrid: boolean };
export type LinkPoint = { flow: number; loss: number; offGrid: boolean };

export const takenAsShut = (why: string): LinearLaw => ({ numerator: [0], assumed: `taken as shut: ${why}` });

export const doubted = (law: LinearLaw, assumed: string): LinearLaw => ({ ...law, assumed, doubtful: true });

/** It takes in `area` times the rise of its head. */
export const storing = (area: number, assumed?: string): LinearLaw => ({ numerator: [0, area], assumed });

/** A link with no loss is given this share of the impedance of its pipes. */
const LEAST_RESISTANCE = 1e-9;

export function resisting(slope: number, impedance: number): LinearLaw {
  return {
    numerator: [1 / (Math.abs(slope) > LEAST_RESISTANCE * impedance ? slope : LEAST_RESISTANCE * impedance)],
  };
}

export function times(one: number[], other: number[]): number[] {
  const product = new Array<number>(one.length + other.length - 1).fill(0);
  one.forEach((a, i) => other.forEach((b, j) => (product[i + j]! += a * b)));
  return product;
}

export function plus(one: number[], other: number[]): number[] {
  return Array.from(
    { length: Math.max(one.length, other.length) },
    (_, power) => (one[power] ?? 0) + (other[power] ?? 0),
  );
}
