import { lastAtOrBefore } from '@shared/lists';
import type { Rung } from '../hydraulics/rungs';
import { Complex } from './complex';

/** A uniform section under small swings. Inertia, storage and resistance are those of its whole length. */
export interface LinearSection {
  start: number;
  length: number;
  inertia: number;
  storage: number;
  resistance: number;
  /** At its start. */
  localResistance: number;
  shear: Rung[];
  creep: Rung[];
}

/** s·(1 + 2·Σ mass·rate/(s + rate)): what unsteady friction makes of the inertia, and creep of the storage. */
function withMemory(s: Complex, rungs: Rung[]): Complex {
  if (rungs.length === 0) return s;
  let [re, im] = [1, 0];
  for (const { mass, rate } of rungs) {
    const weight = (2 * mass * rate) / ((s.re + rate) ** 2 + s.im ** 2);
    re += weight * (s.re + rate);
    im -= weight * s.im;
  }
  return s.times(new Complex(re, im));
}

/**
 * The transfer matrix of a stretch of pipe at one complex frequency: (h, q) at its near end is [A B; C D] times (h, q)
 * at its far end. It keeps A − 1 and D − 1, in which a short pipe's storage would otherwise be lost to rounding.
 */
export class Transfer {
  aRe = 0;
  aIm = 0;
  bRe = 0;
  bIm = 0;
  dRe = 0;
  dIm = 0;
  private cRe = 0;
  private cIm = 0;

  get a(): Complex {
    return new Complex(1 + this.aRe, this.aIm);
  }

  get b(): Complex {
    return new Complex(this.bRe, this.bIm);
  }

  clear(): this {
    this.aRe = this.aIm = this.bRe = this.bIm = this.cRe = this.cIm = this.dRe = this.dIm = 0;
    return this;
  }

  /** Adds the pipe between two chainages, which may run backwards. */
  extend(sections: LinearSection[], from: number, to: number, s: Complex): this {
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    const indexAt = (at: number) =>
      sections.length > 1 ? lastAtOrBefore(sections.length, (index) => sections[index]!.start, at) : 0;
    const [first, last] = [indexAt(low), indexAt(high)];
    for (let step = 0; step <= last - first; step++) {
      const section = sections[from < to ? first + step : last - step]!;
      const { start, length, localResistance } = section;
      const local = start >= low && start < high ? localResistance : 0;
      if (local && from < to) this.append(0, 0, local, 0, 0, 0);
      const share = (Math.min(high, start + length) - Math.max(low, start)) / length;
      if (share > 0) this.appendSection(section, share, s);
      if (local && from > to) this.append(0, 0, local, 0, 0, 0);
    }
    return this;
  }

  /** With Z its series impedance, Y its shunt admittance and x² = Z·Y: [cosh x, Z·sinh(x)/x; Y·sinh(x)/x, cosh x]. */
  private appendSection(
    { inertia, storage, resistance, shear, creep }: LinearSection,
    share: number,
    s: Complex,
  ): void {
    const [moving, filling] = [withMemory(s, shear), withMemory(s, creep)];
    const zRe = share * (inertia * moving.re + resistance);
    const zIm = share * inertia * moving.im;
    const yRe = share * storage * filling.re;
    const yIm = share * storage * filling.im;
    const squareRe = zRe * yRe - zIm * yIm;
    const squareIm = zRe * yIm + zIm * yRe;
    const norm = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
    // Either root will do, as the matrix is even in x.
    const larger = Math.sqrt((norm + Math.abs(squareRe)) / 2);
    const xRe = squareRe > 0 ? larger : squareIm / (2 * larger);
    const xIm = squareRe > 0 ? squareIm / (2 * larger) : larger;

    const halfSinh = Math.sinh(xRe / 2);
    const halfSin = Math.sin(xIm / 2);
    const sinh = 2 * halfSinh * Math.sqrt(1 + halfSinh * halfSinh);
    const sin = 2 * halfSin * Math.cos(xIm / 2);
    const coshLessOne = 2 * halfSinh * halfSinh;
    const cos = 1 - 2 * halfSin * halfSin;
    const ratioRe = (sinh * cos * xRe + (1 + coshLessOne) * sin * xIm) / norm;
    const ratioIm = ((1 + coshLessOne) * sin * xRe - sinh * cos * xIm) / norm;
    this.append(
      coshLessOne * cos - 2 * halfSin * halfSin,
      sinh * sin,
      zRe * ratioRe - zIm * ratioIm,
      zRe * ratioIm + zIm * ratioRe,
      yRe * ratioRe - yIm * ratioIm,
      yRe * ratioIm + yIm * ratioRe,
    );
  }

  /** Multiplies on the right by [1 + e, f; g, 1 + e]. */
  private append(eRe: number, eIm: number, fRe: number, fIm: number, gRe: number, gIm: number): void {
    const { aRe, aIm, bRe, bIm, cRe, cIm, dRe, dIm } = this;
    this.aRe += eRe + aRe * eRe - aIm * eIm + bRe * gRe - bIm * gIm;
    this.aIm += eIm + aRe * eIm + aIm * eRe + bRe * gIm + bIm * gRe;
    this.bRe += fRe + aRe * fRe - aIm * fIm + bRe * eRe - bIm * eIm;
    this.bIm += fIm + aRe * fIm + aIm * fRe + bRe * eIm + bIm * eRe;
    this.cRe += gRe + cRe * eRe - cIm * eIm + dRe * gRe - dIm * gIm;
    this.cIm += gIm + cRe * eIm + cIm * eRe + dRe * gIm + dIm * gRe;
    this.dRe += eRe + cRe * fRe - cIm * fIm + dRe * eRe - dIm * eIm;
    this.dIm += eIm + cRe * fIm + cIm * fRe + dRe * eIm + dIm * eRe;
  }
}

export interface Swing {
  head: Complex;
  flow: Complex;
}

/** The swing at rising chainages, from the heads at both ends. Marching from one end would lose a damped wave to rounding. */
export function swingsAlong(
  sections: LinearSection[],
  length: number,
  chainages: ArrayLike<number>,
  ends: [Complex, Complex],
  s: Complex,
): Swing[] {
  const walk = (places: number[], start: number) => {
    const transfer = new Transfer();
    return places.map((at, index) => {
      const { a, b } = transfer.extend(sections, places[index - 1] ?? start, at, s);
      return { a, b };
    });
  };
  const places = Array.from(chainages);
  const [before, after] = [walk([...places, length], 0), walk(places.toReversed(), length).reverse()];
  const [first, last] = ends.map((head) => head.over(before.at(-1)!.b)) as [Complex, Complex];
  return after.map((rest, index) => ({
    head: rest.b.times(first).plus(before[index]!.b.times(last)),
    flow: rest.a.times(first).minus(before[index]!.a.times(last)),
  }));
}
