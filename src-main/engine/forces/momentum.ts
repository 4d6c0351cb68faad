import { interpolate, sum } from '@shared/lists';
import type { NetworkPipe } from '../network';
import type { Field } from '../transient/field';
import type { MeshSegment } from '../transient/mesh';
import type { Stepper } from '../transient/stepper';

/** Neighbouring reaches of one segment. `from` and `to` count reaches from `slot`, and need not be whole. */
interface Stretch {
  slot: number;
  from: number;
  to: number;
  /** The momentum of one reach for each metre of B·Q. */
  weight: number;
}

/** The bore area that gives a reach both its length and its inertia, where it holds several sections. */
function areaOf({ sections }: NetworkPipe, { parts }: MeshSegment): number {
  const held = parts.map(({ section, share }) => ({ ...sections[section]!, share }));
  const length = sum(held, (part) => part.share * part.length);
  return length > 0 ? length / sum(held, (part) => (part.share * part.length) / part.area) : sections[0]!.area;
}

/**
 * ρ·∫Q dx between two chainages of a pipe. A reach counts with the grid's own inertia, B·Δt = Δx/(g·A), so that a
 * front gives exactly the change of pressure times the area, however the grid has rounded the travel times.
 */
export class Momentum {
  readonly reaches: number;
  private readonly stretches: Stretch[];
  private readonly field: Field;

  constructor({ plan, mesh, field }: Stepper, index: number, from: number, to: number) {
    const { network, timeStep, grids } = plan;
    const [pipe, { rigid, segments }] = [network.pipes[index]!, mesh.pipes[index]!];
    const { density, specificWeight } = network.conditions;
    this.field = field;
    if (rigid) {
      const { slot, impedance } = segments[0]!;
      this.reaches = 0;
      this.stretches = [{ slot, from: 0, to: 1, weight: (density * (to - from)) / impedance }];
      return;
    }
    const chainages = [...pipe.sections.map(({ start }) => start), pipe.length];
    const place = (chainage: number) => interpolate(chainages, grids[index]!.boundaries, chainage);
    // A loss at the very start has a reach before it, which holds its share of the water.
    const [first, last] = [from > 0 ? place(from) : 0, place(to)];
    this.reaches = last - first;
    this.stretches = segments
      .filter(({ start, reaches }) => start < last && start + reaches > first)
      .map((segment) => ({
        slot: segment.slot,
        from: Math.max(0, first - segment.start),
        to: Math.min(segment.reaches, last - segment.start),
        weight: specificWeight * areaOf(pipe, segment) * timeStep,
      }));
  }

  /** The integral of B·Q over the first `share` of the reach after `slot`. A cavity has another flow on each side. */
  private within(slot: number, share: number): number {
    if (share === 0) return 0;
    const { field } = this;
    const [start, end] = [field.flowHead(slot) + field.lift(slot), field.flowHead(slot + 1) - field.lift(slot + 1)];
    return share * (start + (share * (end - start)) / 2);
  }

  /** In N·s. */
  read(): number {
    const { field } = this;
    let momentum = 0;
    for (const { slot, from, to, weight } of this.stretches) {
      const [first, last] = [slot + Math.floor(from), slot + Math.floor(to)];
      // The trapezium rule, in which the two sides of each inner cavity make up its mean.
      let total = (field.flowHead(last) - field.flowHead(first) + field.lift(first) - field.lift(last)) / 2;
      for (let point = first; point < last; point++) total += field.flowHead(point);
      momentum += weight * (total + this.within(last, to % 1) - this.within(first, from % 1));
    }
    return momentum;
  }
}
