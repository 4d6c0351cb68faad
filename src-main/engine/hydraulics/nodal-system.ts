import { planElimination, type Elimination } from './elimination';

/**
 * Solves a network of conductances for its heads, by star-mesh elimination in order of least degree.
 *
 * A general sparse factorisation subtracts, and loses a pipe's conductance beside that of a frictionless one, which
 * is a billion times larger. This one only adds positive terms. It also allocates nothing once built.
 */
export class NodalSystem {
  /** For each node, its conductance to a head of zero. */
  readonly grounding: Float64Array;
  /** For each node, the flow fed in; after `solve`, its head. */
  readonly values: Float64Array;
  private readonly conductance: Float64Array;
  private readonly pivots: Float64Array;
  private readonly linkBranches: number[];
  private readonly eliminations: Elimination[];

  /** Nodes that are `held` stay at zero. */
  constructor(
    private readonly held: readonly boolean[],
    private readonly links: readonly { from: number; to: number }[],
  ) {
    const plan = planElimination(held, links);
    ({ linkBranches: this.linkBranches, eliminations: this.eliminations } = plan);
    this.conductance = new Float64Array(plan.branches);
    this.grounding = new Float64Array(held.length);
    this.values = new Float64Array(held.length);
    this.pivots = new Float64Array(held.length);
  }

  solve(linkConductance: Float64Array): void {
    const { conductance, grounding, values, pivots, eliminations, held } = this;
    conductance.fill(0);
    for (let link = 0; link < this.links.length; link++) {
      const { from, to } = this.links[link]!;
      const branch = this.linkBranches[link]!;
      if (branch >= 0) conductance[branch]! += linkConductance[link]!;
      else grounding[held[from] ? to : from]! += linkConductance[link]!;
    }
    for (const { node, neighbours, branches, meshBranches } of eliminations) {
      let pivot = grounding[node]!;
      for (const branch of branches) pivot += conductance[branch]!;
      pivots[node] = pivot;
      for (let i = 0, mesh = 0; i < neighbours.length; i++) {
        const share = conductance[branches[i]!]! / pivot;
        grounding[neighbours[i]!]! += share * grounding[node]!;
        values[neighbours[i]!]! += share * values[node]!;
        for (let j = i + 1; j < neighbours.length; j++) {
          conductance[meshBranches[mesh++]!]! += share * conductance[branches[j]!]!;
        }
      }
    }
    for (let index = eliminations.length - 1; index >= 0; index--) {
      const { node, neighbours, branches } = eliminations[index]!;
      for (let i = 0; i < neighbours.length; i++) values[node]! += conductance[branches[i]!]! * values[neighbours[i]!]!;
      values[node]! /= pivots[node]!;
    }
    for (let node = 0; node < held.length; node++) if (held[node]) values[node] = 0;
  }
}
