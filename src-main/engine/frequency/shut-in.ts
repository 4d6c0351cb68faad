import { connectedParts } from '@shared/project/connectivity';
import type { LinearLaw } from '../devices/linear-law';
import type { Network } from '../network';

const HOLDS_AIR = ['air-vessel', 'air-pocket'];

/**
 * The vessels, pockets and, with free air, pipes in the parts that shut links cut off from all that sets a pressure.
 * Such a part keeps what it had as the last link shut, which a steady state cannot know.
 */
export function shutInAir(
  { nodes, pipes, links }: Network,
  linkLaws: LinearLaw[],
  setsPressure: (node: number) => boolean,
  freeAir: boolean,
): string[] {
  const open = links.filter((_, link) => linkLaws[link]!.numerator.some(Boolean));
  const parts = connectedParts(nodes.length, [...pipes, ...open]);
  const shutIn = new Set(parts.filter((part) => !part.some(setsPressure)).flat());
  return [
    ...nodes.flatMap(({ spec }, node) => (shutIn.has(node) && HOLDS_AIR.includes(spec.type) ? spec.id : [])),
    ...pipes.flatMap(({ id, from }) => (freeAir && shutIn.has(from) ? id : [])),
  ];
}
