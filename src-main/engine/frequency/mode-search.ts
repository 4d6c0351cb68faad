import { sum } from '@shared/lists';
import { Complex } from './complex';
import { Contours, TooFaint } from './contour';
import type { HarmonicNetwork } from './harmonic-network';
import { zerosIn, type Zero } from './zeros';

/** In rad/s: a period of ten weeks. */
const SLOWEST = 1e-6;
/** The e-folds of growth or decay along one pipe that floating point can hold. */
const MOST_EXPONENT = 150;
/** In mean spacings of the modes, and no round number, so that no edge falls on one. */
const STRIP = 1.8713;
/** How far the search goes on among modes that are too damped to list. */
const SPARE_STRIPS = 20;
/** A damping ratio under this is rounding. */
const UNDAMPED = 1e-6;

/** A strip is this much wider than an empty one before it. */
const QUICKENING = 1.31;
const NARROWING = 0.7;

/** The two ends of a cut across the frequency axis. */
type Crossing = [Complex, Complex];

export const hertzOf = ({ at }: Zero): number => at.im / (2 * Math.PI);

export function dampingOf({ at }: Zero): number {
  return Math.abs(at.re) < UNDAMPED * at.size ? 0 : -at.re / at.size;
}

/** Looks for modes whose damping ratio is within ±1/√2. One that is damped more has no peak to be excited at. */
export class ModeSearch {
  /** In rad/s. */
  private readonly strip: number;
  /** The fastest decay or growth that is sought, in 1/s. */
  private widest: number;
  /** Pipes that are alike gather their modes at a few frequencies, with gaps of up to about one spacing for each pipe. */
  private readonly widestGap: number;
  private readonly narrowest: number;
  private readonly contours: Contours;

  constructor(harmonic: HarmonicNetwork) {
    const { pipes } = harmonic.linear.network;
    // By Weyl's law, a network has one mode for each π/T of frequency, with T its whole travel time.
    this.strip = (STRIP * Math.PI) / sum(pipes, (pipe) => pipe.travelTime);
    this.widest = MOST_EXPONENT / pipes.reduce((longest, pipe) => Math.max(longest, pipe.travelTime), 0);
    this.widestGap = (SPARE_STRIPS + pipes.length) * this.strip;
    this.narrowest = 1 / sum(pipes, (pipe) => pipe.travelTime);
    this.contours = new Contours((s) => harmonic.logCharacteristic(s));
  }

  private crossingAt(frequency: number): Crossing {
    const width = Math.min(frequency, this.widest);
    return [new Complex(-width, frequency), new Complex(width, frequency)];
  }

  /** An end that returns next to nothing of a wave leaves only rounding where waves decay fast. No mode is to be found there. */
  private between(low: Crossing, high: number): { zeros: Zero[]; top: Crossing } {
    for (let bottom = low; ; bottom = this.crossingAt(low[0].im)) {
      const top = this.crossingAt(high);
      try {
        return {
          zeros: zerosIn(this.contours, [bottom[0], bottom[1], top[1], top[0]]).sort((a, b) => a.at.im - b.at.im),
          top,
        };
      } catch (error) {
        this.widest = NARROWING * top[1].re;
        if (!(error instanceof TooFaint) || this.widest < this.narrowest) throw error;
      }
    }
  }

  /** At least `count`, if there are that many, and all that there are up to `reached`, in hertz. */
  first(count: number, onProgress?: (share: number) => void): { zeros: Zero[]; reached: number } {
    const zeros: Zero[] = [];
    let [low, found] = [this.crossingAt(SLOWEST), 0];
    for (let width = this.strip; found < count && low[0].im < count * this.strip + this.widestGap;) {
      const strip = this.between(low, low[0].im + width);
      zeros.push(...strip.zeros);
      [low, found] = [strip.top, sum(zeros, (zero) => zero.multiplicity)];
      width = strip.zeros.length > 0 ? this.strip : QUICKENING * width;
      onProgress?.(Math.min(1, found / count));
    }
    return { zeros, reached: low[0].im / (2 * Math.PI) };
  }

  /** Those in the narrowest window about a frequency, in hertz, that holds any. */
  around(hertz: number): Zero[] {
    const middle = 2 * Math.PI * hertz;
    for (let reach = this.strip / 2; reach < this.widestGap; reach *= 2) {
      const { zeros } = this.between(this.crossingAt(Math.max(SLOWEST, middle - reach)), middle + reach);
      if (zeros.length > 0) return zeros;
    }
    return [];
  }

  /** Whether a disturbance can grow with little or no swing, at a rate of up to `hertz` times 2π. */
  runsAway(hertz: number): boolean {
    const far = Math.min(2 * Math.PI * hertz, this.widest);
    const path = [new Complex(far, 0), new Complex(far, far), new Complex(SLOWEST, SLOWEST), new Complex(SLOWEST, 0)];
    // The function is real on the real axis, so the mirror image of the path turns its angle as much again.
    return Math.round(this.contours.along(path).change.im / Math.PI) > 0;
  }
}
