/** One node's removal: its branches to the nodes that remain, and the branches that join those in pairs. */
export interface Elimination {
  node: number;
  neighbours: number[];
  branches: number[];
  meshBranches: number[];
}

export interface EliminationPlan {
  /** How many pairs of nodes come to be joined. */
  branches: number;
  /** For each link, its branch; −1 where it ends at a held node. */
  linkBranches: number[];
  eliminations: Elimination[];
}

/** The order in which star-mesh elimination takes the nodes that are not `held`: that of least degree. */
export function planElimination(
  held: readonly boolean[],
  links: readonly { from: number; to: number }[],
): EliminationPlan {
  const eliminations: Elimination[] = [];
  const adjacent = held.map(() => new Map<number, number>());
  let branchCount = 0;
  const branchBetween = (a: number, b: number) => {
    let branch = adjacent[a]!.get(b);
    if (branch === undefined) {
      branch = branchCount++;
      adjacent[a]!.set(b, branch);
      adjacent[b]!.set(a, branch);
    }
    return branch;
  };
  const linkBranches = links.map(({ from, to }) => (held[from] || held[to] ? -1 : branchBetween(from, to)));

  const done = [...held];
  const byDegree: number[][] = [];
  let degree = 0;
  const enqueue = (node: number) => {
    (byDegree[adjacent[node]!.size] ??= []).push(node);
    degree = Math.min(degree, adjacent[node]!.size);
  };
  held.forEach((_, node) => enqueue(node));
  while (degree < byDegree.length) {
    const node = byDegree[degree]?.pop();
    if (node === undefined) degree++;
    else if (!done[node] && adjacent[node]!.size === degree) {
      done[node] = true;
      const neighbours = [...adjacent[node]!.keys()];
      const meshBranches = neighbours.flatMap((a, i) => neighbours.slice(i + 1).map((b) => branchBetween(a, b)));
      eliminations.push({ node, neighbours, branches: [...adjacent[node]!.values()], meshBranches });
      for (const neighbour of neighbours) {
        adjacent[neighbour]!.delete(node);
        enqueue(neighbour);
      }
    }
  }
  return { branches: branchCount, linkBranches, eliminations };
}
