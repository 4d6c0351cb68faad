import type { Agreement } from './agreement';
import type { Solution } from './solve';
import { shutInParts } from './supply';

/** Water that closed links shut in has no head of its own to compare. */
export function compareHeads(solution: Solution, headOf: (id: string) => number | undefined): Agreement {
  const shutIn = new Set(shutInParts(solution).flat());
  const agreement = { difference: 0, node: solution.nodes[0]!.id, epanetError: 0 };
  for (const [index, node] of solution.nodes.entries()) {
    const head = headOf(node.id);
    if (head === undefined || shutIn.has(node)) continue;
    const difference = Math.abs(head - node.head);
    if (difference > agreement.difference) Object.assign(agreement, { difference, node: node.id });
    agreement.epanetError = Math.max(agreement.epanetError, Math.abs(solution.plainHeads[index]! - node.head));
  }
  return agreement;
}
