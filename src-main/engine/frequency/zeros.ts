import { Complex } from './complex';
import { NUDGE, onBranch, TooFaint, type Contours, type LogFunction } from './contour';

/** Bottom left, bottom right, top right, top left. */
export type Cell = readonly [Complex, Complex, Complex, Complex];

export interface Zero {
  at: Complex;
  /** More than one where zeros coincide, as in two branches that are alike. */
  multiplicity: number;
}

/** Zeros this close, as a share of |s|, are taken as one. */
const COINCIDENT = 1e-6;
/** Where a mode is also one of a pipe's own, rounding leaves only half the digits. */
const CONVERGED = 5e-8;
const MOST_ITERATIONS = { single: 30, multiple: 8 };
const MOST_DEFLATED = 4;
const MOST_CUTS = 200;
/** Off the middle, where symmetry would put a zero on the cut. */
const CUT = 0.4637;

function isInside(point: Complex, cell: Cell): boolean {
  return cell.every((corner, index) => {
    const edge = cell[(index + 1) % 4]!.minus(corner);
    return point.minus(corner).times(edge.conjugate()).im >= -10 * NUDGE * point.size * edge.size;
  });
}

/** Newton's method on the `order`th root of the function, so that a zero of that order is a simple one. */
function converge(logOf: LogFunction, guess: Complex, order: number, cell: Cell): Complex | undefined {
  const reach = cell[2].minus(cell[0]).size;
  let at = guess;
  for (let count = 0; count < MOST_ITERATIONS[order > 1 ? 'multiple' : 'single']; count++) {
    const [nudge, log] = [new Complex(NUDGE * at.size, 0), logOf(at)];
    // It has landed on the zero to the last digit.
    if (!Number.isFinite(log.re)) return isInside(at, cell) ? at : undefined;
    const step = nudge.over(
      onBranch(logOf(at.plus(nudge)).minus(log))
        .scaled(1 / order)
        .expm1(),
    );
    at = at.minus(step);
    if (!(at.minus(guess).size < reach)) return undefined;
    if (step.size < (order > 1 ? COINCIDENT : CONVERGED) * at.size) return isInside(at, cell) ? at : undefined;
  }
  return undefined;
}

/** One zero after another, each divided out of the function before the next is sought. */
function deflated(logOf: LogFunction, centre: Complex, count: number, cell: Cell): Zero[] | undefined {
  const found: Complex[] = [];
  const rest: LogFunction = (s) => found.reduce((log, zero) => log.minus(s.minus(zero).log()), logOf(s));
  const aside = cell[3].minus(cell[0]).scaled(count > 1 ? 0.03 : 0);
  while (found.length < count) {
    const remaining = found.reduce((total, zero) => total.minus(zero), centre.scaled(count));
    const next = converge(rest, remaining.scaled(1 / (count - found.length)).plus(aside), 1, cell);
    if (!next || found.some((zero) => zero.minus(next).size < COINCIDENT * next.size)) return undefined;
    found.push(next);
  }
  return found.map((at) => ({ at, multiplicity: 1 }));
}

function coinciding(contours: Contours, centre: Complex, count: number, cell: Cell): Zero[] | undefined {
  const at = converge(contours.logOf, centre, count, cell);
  if (!at) return undefined;
  const corners = [1, 3, 5, 7].map((eighths) => (eighths * Math.PI) / 4);
  const box = corners.map((angle) =>
    at.plus(new Complex(Math.cos(angle), Math.sin(angle)).scaled(COINCIDENT * at.size)),
  );
  return contours.enclosedBy(box).count === count ? [{ at, multiplicity: count }] : undefined;
}

function halves([a, b, c, d]: Cell, upright: boolean): Cell[] {
  if (upright) {
    const [bottom, top] = [a.towards(b, CUT), d.towards(c, CUT)];
    return [
      [a, bottom, top, d],
      [bottom, b, c, top],
    ];
  }
  // The first cell spans many decades of frequency.
  const share = d.im > 8 * a.im ? 1 / 8.1 : CUT;
  const [left, right] = [a.towards(d, share), b.towards(c, share)];
  return [
    [a, b, right, left],
    [left, right, c, d],
  ];
}

/** Every zero in the cell: they are counted first, and it is cut until just that many are found. */
export function zerosIn(contours: Contours, cell: Cell, depth = 0): Zero[] {
  const { count, centre } = contours.enclosedBy(cell);
  if (count === 0) return [];
  if (count < 0 || depth > MOST_CUTS) throw new TooFaint();
  const [width, height] = [cell[2].minus(cell[3]).size, cell[3].minus(cell[0]).size];
  const smallest = 2 * COINCIDENT * cell[0].size;
  if (width < smallest && height < smallest)
    return [{ at: isInside(centre, cell) ? centre : cell[0].towards(cell[2], 0.5), multiplicity: count }];
  const found =
    (count > 1 ? coinciding(contours, centre, count, cell) : undefined) ??
    (count <= MOST_DEFLATED ? deflated(contours.logOf, centre, count, cell) : undefined);
  if (found) return found;
  // Most modes are lightly damped, and are parted by cuts across the frequency axis.
  const upright = height < smallest || (depth % 3 === 2 && width > height && cell[3].im < 8 * cell[0].im);
  return halves(cell, upright).flatMap((half) => zerosIn(contours, half, depth + 1));
}
