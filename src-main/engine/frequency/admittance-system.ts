import { planElimination, type EliminationPlan } from '../hydraulics/elimination';
import type { LogProduct } from './complex';

/** `NodalSystem` for complex admittances. Every array holds the real and the imaginary part in turn. */
export class AdmittanceSystem {
  /** For each node, its admittance to a head of zero. */
  readonly grounding: Float64Array;
  /** For each node, the flow fed in; after `substitute`, its head. */
  readonly values: Float64Array;
  private readonly admittance: Float64Array;
  private readonly inversePivots: Float64Array;
  private readonly plan: EliminationPlan;

  constructor(
    private readonly held: readonly boolean[],
    private readonly links: readonly { from: number; to: number }[],
  ) {
    this.plan = planElimination(held, links);
    this.admittance = new Float64Array(2 * this.plan.branches);
    this.grounding = new Float64Array(2 * held.length);
    this.values = new Float64Array(2 * held.length);
    this.inversePivots = new Float64Array(2 * held.length);
  }

  /** Multiplies `determinant` by that of the system. It uses up `grounding`. */
  factorise(linkAdmittance: Float64Array, determinant: LogProduct): void {
    const { admittance, grounding, inversePivots, held } = this;
    admittance.fill(0);
    for (let link = 0; link < this.links.length; link++) {
      const { from, to } = this.links[link]!;
      const branch = this.plan.linkBranches[link]!;
      const target = branch >= 0 ? admittance : grounding;
      const at = 2 * (branch >= 0 ? branch : held[from] ? to : from);
      target[at]! += linkAdmittance[2 * link]!;
      target[at + 1]! += linkAdmittance[2 * link + 1]!;
    }
    for (const { node, neighbours, branches, meshBranches } of this.plan.eliminations) {
      let pivotRe = grounding[2 * node]!;
      let pivotIm = grounding[2 * node + 1]!;
      for (const branch of branches) {
        pivotRe += admittance[2 * branch]!;
        pivotIm += admittance[2 * branch + 1]!;
      }
      determinant.multiply(pivotRe, pivotIm);
      const norm = pivotRe * pivotRe + pivotIm * pivotIm;
      const inverseRe = (inversePivots[2 * node] = pivotRe / norm);
      const inverseIm = (inversePivots[2 * node + 1] = -pivotIm / norm);
      for (let i = 0, mesh = 0; i < neighbours.length; i++) {
        const own = 2 * branches[i]!;
        const shareRe = admittance[own]! * inverseRe - admittance[own + 1]! * inverseIm;
        const shareIm = admittance[own]! * inverseIm + admittance[own + 1]! * inverseRe;
        addProduct(grounding, neighbours[i]!, shareRe, shareIm, grounding, node);
        for (let j = i + 1; j < neighbours.length; j++) {
          addProduct(admittance, meshBranches[mesh++]!, shareRe, shareIm, admittance, branches[j]!);
        }
      }
    }
  }

  substitute(): void {
    const { admittance, values, inversePivots } = this;
    const { eliminations } = this.plan;
    const divide = (node: number) => {
      const [re, im] = [values[2 * node]!, values[2 * node + 1]!];
      values[2 * node] = values[2 * node + 1] = 0;
      addProduct(values, node, re, im, inversePivots, node);
    };
    for (const { node, neighbours, branches } of eliminations) {
      divide(node);
      for (let i = 0; i < neighbours.length; i++) {
        addProduct(values, neighbours[i]!, values[2 * node]!, values[2 * node + 1]!, admittance, branches[i]!);
      }
    }
    for (let index = eliminations.length - 1; index >= 0; index--) {
      const { node, neighbours, branches } = eliminations[index]!;
      const [re, im] = [values[2 * node]!, values[2 * node + 1]!];
      values[2 * node] = values[2 * node + 1] = 0;
      for (let i = 0; i < neighbours.length; i++) {
        addProduct(
          values,
          node,
          values[2 * neighbours[i]!]!,
          values[2 * neighbours[i]! + 1]!,
          admittance,
          branches[i]!,
        );
      }
      divide(node);
      values[2 * node]! += re;
      values[2 * node + 1]! += im;
    }
    this.held.forEach((held, node) => held && values.fill(0, 2 * node, 2 * node + 2));
  }
}

/** target[at] += (re + i·im)·source[from]. */
export function addProduct(
  target: Float64Array,
  at: number,
  re: number,
  im: number,
  source: Float64Array,
  from: number,
): void {
  const otherRe = source[2 * from]!;
  const otherIm = source[2 * from + 1]!;
  target[2 * at]! += re * otherRe - im * otherIm;
  target[2 * at + 1]! += re * otherIm + im * otherRe;
}
