import type { Band } from '@shared/design/study-types';
import { bisectRight } from 'd3-array';

const TAIL_SHARE = 0.05;

/** The spread of a head at each station. It keeps only the outer tail of the samples, in whatever order they come. */
export class BandGatherer {
  private count = 0;
  private readonly innermost: number[];
  /** For each station, the values furthest out, in rising order once multiplied by `−outward`. */
  private readonly tails: number[][];

  constructor(
    private readonly nominal: Float32Array,
    private readonly outward: 1 | -1,
    private readonly samples: number,
  ) {
    this.innermost = Array.from(nominal, () => -Infinity);
    this.tails = Array.from(nominal, () => []);
  }

  add(heads: Float32Array): void {
    this.count++;
    const kept = Math.ceil(TAIL_SHARE * this.samples);
    for (const [station, tail] of this.tails.entries()) {
      const inward = -this.outward * heads[station]!;
      this.innermost[station] = Math.max(this.innermost[station]!, inward);
      const place = bisectRight(tail, inward);
      if (place >= kept) continue;
      tail.splice(place, 0, inward);
      tail.length = Math.min(tail.length, kept);
    }
  }

  /** Undefined until there is a sample. */
  band(): Band | undefined {
    if (this.count === 0) return undefined;
    const head = (inward: number) => -this.outward * inward;
    const ranked = (rank: number) => this.tails.map((tail) => head(tail[rank]!));
    const [inner, outer] = [this.innermost.map(head), ranked(0)];
    const [least, most] = this.outward > 0 ? [inner, outer] : [outer, inner];
    return { least, most, tail: ranked(Math.ceil(TAIL_SHARE * this.count) - 1), nominal: [...this.nominal] };
  }
}
