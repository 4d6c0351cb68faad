import { roundSignificant } from '@shared/units/numbers';
import { range, shuffler } from 'd3-array';
import { randomLcg } from 'd3-random';

export interface Span {
  from: number;
  to: number;
}

/** Both ends are included, as they were given. */
export function spaced({ from, to }: Span, points: number, logarithmic = false): number[] {
  return range(points).map((at) => {
    const share = at / (points - 1);
    if (at === 0 || at === points - 1) return at === 0 ? from : to;
    return roundSignificant(logarithmic ? from * (to / from) ** share : from + (to - from) * share, 12);
  });
}

/** A Latin hypercube: each span is cut into as many slices as there are samples, and each slice is drawn from once. */
export function latinHypercube(spans: Span[], samples: number, seed: number): number[][] {
  const random = randomLcg(seed);
  const slices = spans.map(() => shuffler(random)(range(samples)));
  return range(samples).map((sample) =>
    spans.map(({ from, to }, at) => from + ((to - from) * (slices[at]![sample]! + random())) / samples),
  );
}
