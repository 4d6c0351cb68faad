import { bandOf, harmonicsOf, type Band, type Excitation } from '@shared/project/excitations';
import type { Margin, Mode } from '@shared/resonance/types';
import { dampingOf, hertzOf, type ModeSearch } from './mode-search';
import type { Zero } from './zeros';

/** From a mode to the nearer edge of a band, over the mode's frequency. */
function distance([low, high]: Band, hertz: number): number {
  return (Math.min(high, Math.max(low, hertz)) - hertz) / hertz;
}

export interface Searched {
  search: ModeSearch;
  zeros: Zero[];
  /** In hertz: no mode below it is missing from `zeros`. */
  reached: number;
}

/** An excitation past the modes that are listed is not clear of them all, so its own neighbours are sought. */
function nearestTo(band: Band, { search, zeros, reached }: Searched): Zero | undefined {
  const gap = (zero: Zero) => Math.abs(distance(band, hertzOf(zero)));
  const best = (among: Zero[]) =>
    among.reduce<Zero | undefined>((one, other) => (one && gap(one) <= gap(other) ? one : other), undefined);
  const known = best(zeros);
  if (known && gap(known) <= Math.max(0, -distance(band, reached))) return known;
  return best([...zeros, ...search.around((band[0] + band[1]) / 2)]);
}

export function marginsOf(excitations: Excitation[], modes: Mode[], searched: Searched, required: number): Margin[] {
  return excitations.flatMap((source) => {
    return Array.from({ length: harmonicsOf(source) }, (_, overtone): Margin => {
      const band = bandOf(source).map((hertz) => hertz * (overtone + 1)) as Band;
      const zero = nearestTo(band, searched);
      const frequency = zero ? hertzOf(zero) : NaN;
      const index = modes.findIndex((mode) => Math.abs(mode.frequency / frequency - 1) < 1e-7);
      const margin = distance(band, frequency);
      return {
        excitation: source.id,
        harmonic: overtone + 1,
        band,
        ...(zero && { nearest: { ...(index >= 0 && { index }), frequency, dampingRatio: dampingOf(zero), margin } }),
        toModes: modes.map((mode) => distance(band, mode.frequency)),
        clear: !zero || (margin !== 0 && Math.abs(margin) >= required),
      };
    });
  });
}
