import type { Conditions } from '@shared/physics/fluid';
import { valveCurveOf, type ValveCurve } from '@shared/physics/valve-curves';
import type { ValveSpec } from '@shared/project/devices/valves';
import { findRoot } from '../hydraulics/root';
import { orificeCoefficient } from './outlet';
import { flowCoefficient } from './restriction';

/**
 * The k of Q = k·√h against a valve's stroke. A rated valve has its curve's share of its Kv. One that is given by its
 * bore has that share of the bore open, and adds Borda and Carnot's loss (1/share − 1)² to its own.
 */
export class Capacity {
  private readonly curve: ValveCurve;
  private readonly full: number;
  private readonly openLoss?: number;

  constructor(spec: ValveSpec, conditions: Conditions) {
    const { diameter, lossCoefficient = 0 } = spec;
    this.curve = valveCurveOf(spec);
    this.full = diameter ? orificeCoefficient(diameter, 1, conditions) : flowCoefficient(spec, conditions);
    this.openLoss = diameter && lossCoefficient;
  }

  at(stroke: number): number {
    const share = this.curve(stroke);
    if (this.openLoss === undefined) return this.full * share;
    return (this.full * share) / Math.sqrt(this.openLoss * share * share + (1 - share) ** 2);
  }

  strokeFor(coefficient: number): number {
    const ratio = coefficient / this.full;
    const share = this.openLoss === undefined ? ratio : 1 / (1 + Math.sqrt(Math.max(0, ratio ** -2 - this.openLoss)));
    return findRoot((stroke) => this.curve(stroke) - share, 0, 1, 1e-16, 0, 1);
  }
}
