import { hollowAfter, SLIDE, type Arrays, type KernelMemory } from './kernel/memory';
import type { Position } from './mesh';

/** Heads and flows at the grid points, read from and written to the sliding windows on C⁺ and C⁻. */
export class Field {
  slide = 0;
  private readonly state: Float64Array;
  /** Set once the inner points hold cavities, which the kernel solves only in its next sweep. */
  cavities?: Arrays;
  private readonly slots: number;
  private readonly plusBase: number;
  private readonly minusBase: number;

  constructor({ arrays, sizes, plusBase, minusBase }: KernelMemory) {
    this.state = arrays.state;
    this.slots = sizes.slots;
    this.plusBase = plusBase;
    this.minusBase = minusBase;
  }

  private liquid(slot: number): number {
    return this.state[this.plusBase - this.slide + slot]! + this.state[this.minusBase + this.slide + slot]!;
  }

  head(slot: number): number {
    const growth = this.cavities ? this.hollow(slot) - this.cavities.hollow[slot]! : 0;
    return (this.liquid(slot) + growth) / 2;
  }

  /** Many heads at once, which a network's frames make worth a loop of their own. */
  copyHeads(slots: Int32Array, target: Float32Array): void {
    if (this.cavities) return slots.forEach((slot, at) => (target[at] = this.head(slot)));
    const [plus, minus] = [this.plusBase - this.slide, this.minusBase + this.slide].map((start) =>
      this.state.subarray(start),
    );
    for (let at = 0; at < slots.length; at++) target[at] = (plus![slots[at]!]! + minus![slots[at]!]!) / 2;
  }

  hollow(slot: number): number {
    return hollowAfter(this.cavities!, slot, this.liquid(slot));
  }

  /** B·Q; at a cavity, the mean of its two sides. */
  flowHead(slot: number): number {
    return (this.state[this.plusBase - this.slide + slot]! - this.state[this.minusBase + this.slide + slot]!) / 2;
  }

  /** B·Q is this much more than the mean after a cavity, and this much less before it. */
  lift(slot: number): number {
    return this.head(slot) - this.liquid(slot) / 2;
  }

  headAt({ slot, weight }: Position): number {
    return weight === 0 ? this.head(slot) : this.head(slot) + weight * (this.head(slot + 1) - this.head(slot));
  }

  set(slot: number, head: number, flowHead: number): void {
    this.state[this.plusBase - this.slide + slot] = head + flowHead;
    this.state[this.minusBase + this.slide + slot] = head - flowHead;
  }

  /** Carries every characteristic one reach onwards. */
  propagate(): void {
    if (this.slide === SLIDE) {
      const { state, plusBase, minusBase, slots } = this;
      state.copyWithin(plusBase, plusBase - SLIDE, plusBase - SLIDE + slots);
      state.copyWithin(minusBase, minusBase + SLIDE, minusBase + SLIDE + slots);
      this.slide = 0;
    }
    this.slide++;
  }
}
