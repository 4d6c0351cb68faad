import { CholeskyDecomposition, inverse } from 'ml-matrix';

/** normal · x ≤ bound. */
export interface Inequality {
  normal: Float64Array;
  bound: number;
}

const TOLERANCE = 1e-9;
const PIVOTS_FOR_EACH_UNKNOWN = 200;

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at]! * b[at]!;
  return total;
}

function addTimes(target: Float64Array, factor: number, other: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at]! += factor * other[at]!;
}

/** The inequalities that hold as equalities, with their multipliers and the factors of their normals. */
class ActiveSet {
  /** The first vectors span the active normals, and the rest the directions that are still free. */
  readonly basis: Float64Array[];
  /** Each active normal in that basis, which makes a triangle. */
  readonly columns: Float64Array[] = [];
  readonly multipliers: number[] = [];

  constructor(curvature: number[][]) {
    const rows = inverse(new CholeskyDecomposition(curvature).lowerTriangularMatrix).to2DArray();
    this.basis = rows.map((row) => Float64Array.from(row));
  }

  /** Givens's rotation of the basis, which clears the entry of `columns[0]` after `first`. */
  private rotate(first: number, columns: Float64Array[]): void {
    const [along, across] = [columns[0]![first]!, columns[0]![first + 1]!];
    if (across === 0) return;
    const size = Math.hypot(along, across);
    const [cosine, sine] = [along / size, across / size];
    const turn = (a: Float64Array, i: number, b: Float64Array, j: number) => {
      const before = a[i]!;
      a[i] = cosine * before + sine * b[j]!;
      b[j] = cosine * b[j]! - sine * before;
    };
    for (const column of columns) turn(column, first, column, first + 1);
    for (let at = 0; at < this.basis.length; at++) turn(this.basis[first]!, at, this.basis[first + 1]!, at);
  }

  add(column: Float64Array, multiplier: number): void {
    for (let first = column.length - 2; first >= this.columns.length; first--) this.rotate(first, [column]);
    this.columns.push(column);
    this.multipliers.push(multiplier);
  }

  drop(index: number): void {
    this.columns.splice(index, 1);
    this.multipliers.splice(index, 1);
    for (let first = index; first < this.columns.length; first++) this.rotate(first, this.columns.slice(first));
  }

  /** How fast each multiplier falls as that of a new normal grows. */
  ratesFor(column: Float64Array): Float64Array {
    const rates = column.slice(0, this.columns.length);
    for (let at = rates.length - 1; at >= 0; at--) {
      const own = this.columns[at]!;
      rates[at]! /= own[at]!;
      for (let above = 0; above < at; above++) rates[above]! -= rates[at]! * own[above]!;
    }
    return rates;
  }
}

/** Moves `x` onto a broken inequality, letting go of those that it makes needless. False if nothing can meet it. */
function enforce({ normal, bound }: Inequality, x: Float64Array, active: ActiveSet): boolean {
  const { basis, multipliers } = active;
  for (let multiplier = 0; ;) {
    const column = Float64Array.from(basis, (vector) => dot(vector, normal));
    const [rates, free] = [active.ratesFor(column), column.subarray(multipliers.length)];
    const movable = dot(free, free) > 1e-20 * dot(column, column);
    let [length, blocking] = [movable ? (dot(normal, x) - bound) / dot(free, free) : Infinity, -1];
    rates.forEach((rate, at) => {
      if (rate > 0 && multipliers[at]! / rate < length) [length, blocking] = [multipliers[at]! / rate, at];
    });
    if (length === Infinity) return false;
    if (movable) free.forEach((part, at) => addTimes(x, -length * part, basis[rates.length + at]!));
    rates.forEach((rate, at) => (multipliers[at]! -= length * rate));
    multiplier += length;
    if (blocking < 0) {
      active.add(column, multiplier);
      return true;
    }
    active.drop(blocking);
  }
}

/**
 * The least of ½·x'·curvature·x + slope·x under the inequalities, by Goldfarb and Idnani's dual method, which suits
 * few unknowns and many inequalities. There is none if they contradict each other.
 */
export function solveQuadratic(
  curvature: number[][],
  slope: Float64Array,
  all: Inequality[],
): Float64Array | undefined {
  const active = new ActiveSet(curvature);
  const x = new Float64Array(slope.length);
  for (const vector of active.basis) addTimes(x, -dot(vector, slope), vector);
  let suspects = all;
  for (let pivot = 0; pivot < PIVOTS_FOR_EACH_UNKNOWN * x.length; pivot++) {
    const broken: Inequality[] = [];
    let [worst, most] = [all[0], 0];
    for (const inequality of suspects) {
      const excess = dot(inequality.normal, x) - inequality.bound;
      if (excess > TOLERANCE) broken.push(inequality);
      if (excess > most) [worst, most] = [inequality, excess];
    }
    if (broken.length === 0 && suspects === all) return x;
    if (broken.length > 0 && !enforce(worst!, x, active)) return undefined;
    suspects = broken.length > 0 ? broken : all;
  }
  return undefined;
}
