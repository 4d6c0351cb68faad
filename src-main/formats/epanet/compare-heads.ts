import { AGREED, type Agreement } from './agreement';
import { isShut, type EpanetLink } from './snapshot';
import type { Solution } from './solve';
import { shutInParts } from './supply';

/** More than EPANET lets through a closed link, in m³/s. */
const SEEPAGE = 1e-6;
const ONE_WAY: EpanetLink['kind'][] = ['check-pipe', 'pump', 'PRV', 'PSV', 'FCV'];

const mayBeShut = (link: EpanetLink) =>
  isShut(link) ||
  (ONE_WAY.includes(link.kind) &&
    Math.abs(link.flow) < SEEPAGE &&
    (link.state !== 'active' || link.flow < -SEEPAGE / 1000));

/** Water that is shut in can stand at any head. Where the two differ on it, that is listed apart. */
export function compareHeads(solution: Solution, headOf: (id: string) => number | undefined): Agreement {
  const shutIn = new Set(shutInParts(solution, mayBeShut).flat());
  const agreement: Agreement = { difference: 0, node: solution.nodes[0]!.id, epanetError: 0, shutIn: [] };
  for (const [index, node] of solution.nodes.entries()) {
    const difference = Math.abs((headOf(node.id) ?? node.head) - node.head);
    if (difference > AGREED && shutIn.has(node)) agreement.shutIn.push(node.id);
    else if (difference > agreement.difference) Object.assign(agreement, { difference, node: node.id });
    if (shutIn.has(node)) continue;
    agreement.epanetError = Math.max(agreement.epanetError, Math.abs(solution.plainHeads[index]! - node.head));
  }
  return agreement;
}
