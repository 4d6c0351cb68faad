import { SolverError } from '@shared/errors';
import { Complex } from './complex';

/** The logarithm of a function with no poles, on any branch. */
export type LogFunction = (s: Complex) => Complex;

/** The step of a derivative, and the shortest piece of a path, as shares of |s|. */
export const NUDGE = 1e-8;
const SHORTEST = 3e-8;
/** A piece is trusted if the logarithm's slope changes less than this along it, and foretells its change this well. */
const MOST_BEND = 1;
const MOST_SURPRISE = 0.25;

const MOST_SAMPLES_ON_EDGE = 4000;

/** Rounding hides the function somewhere on a path. */
export class TooFaint extends SolverError {
  constructor() {
    super('the search for the modes broke down: rounding hides them');
  }
}

const TURN = 2 * Math.PI;

/** A change of logarithm, on the branch nearest to `expected`. */
export function onBranch(change: Complex, expected = 0): Complex {
  return new Complex(change.re, change.im - TURN * Math.round((change.im - expected) / TURN));
}

interface Sample {
  at: Complex;
  log: Complex;
  slope: Complex;
}

/** ∫ d(log f) and ∫ s·d(log f). */
interface Integrals {
  change: Complex;
  moment: Complex;
}

const NOTHING = { change: Complex.ZERO, moment: Complex.ZERO };

const added = (one: Integrals, other: Integrals, sign = 1): Integrals => ({
  change: one.change.plus(other.change.scaled(sign)),
  moment: one.moment.plus(other.moment.scaled(sign)),
});

/** Counts zeros by the argument principle: along a closed path, the function's angle turns once for each. */
export class Contours {
  private readonly samples = new WeakMap<Complex, Sample>();
  /** Neighbouring cells share corners and edges, so that a zero on an edge is counted in just one of them. */
  private readonly edges = new WeakMap<Complex, Map<Complex, Integrals>>();

  private samplesLeft = 0;

  constructor(readonly logOf: LogFunction) {}

  /** The zeros inside a polygon whose corners run anticlockwise, and their mean. */
  enclosedBy(corners: readonly Complex[]): { count: number; centre: Complex } {
    const { change, moment } = this.along([...corners, corners[0]!]);
    const count = Math.round(change.im / TURN);
    return { count, centre: moment.over(new Complex(0, TURN * count)) };
  }

  along(path: readonly Complex[]): Integrals {
    return path.slice(1).reduce((total, to, index) => {
      const from = path[index]!;
      const backwards = this.edges.get(to)?.get(from);
      if (backwards) return added(total, backwards, -1);
      const known = this.edges.get(from) ?? new Map<Complex, Integrals>();
      this.edges.set(from, known);
      this.samplesLeft = MOST_SAMPLES_ON_EDGE;
      if (!known.has(to)) known.set(to, this.follow(this.sampleAt(from), this.sampleAt(to)));
      return added(total, known.get(to)!);
    }, NOTHING);
  }

  private sampleAt(at: Complex): Sample {
    if (!this.samples.has(at)) {
      const [log, nudge] = [this.logOf(at), NUDGE * at.size];
      const slope = onBranch(this.logOf(at.plus(new Complex(nudge, 0))).minus(log)).scaled(1 / nudge);
      if (!Number.isFinite(slope.size) || this.samplesLeft-- === 0) throw new TooFaint();
      this.samples.set(at, { at, log, slope });
    }
    return this.samples.get(at)!;
  }

  /** A zero near a piece bends the slope at its ends, so halving until it is straight cannot step over a pair. */
  private follow(from: Sample, to: Sample): Integrals {
    const step = to.at.minus(from.at);
    const bend = to.slope.minus(from.slope).times(step);
    const foretold = from.slope.plus(to.slope).times(step).scaled(0.5);
    const middle = from.at.towards(to.at, 0.5);
    const shortest = step.size < SHORTEST * middle.size;
    const change = onBranch(to.log.minus(from.log), shortest ? 0 : foretold.im);
    if (shortest || (bend.size < MOST_BEND && change.minus(foretold).size < MOST_SURPRISE)) {
      return { change, moment: middle.times(change).plus(bend.times(step).scaled(shortest ? 0 : 1 / 12)) };
    }
    const between = this.sampleAt(middle);
    return added(this.follow(from, between), this.follow(between, to));
  }
}
