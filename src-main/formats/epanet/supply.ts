import { sum } from '@shared/lists';
import { connectedParts } from '@shared/project/connectivity';
import { HEIGHT_RANGE } from '@shared/project/devices/device-type';
import { quoted } from '@shared/project/fields';
import { counted, typeset } from '@shared/units/numbers';
import { demandOf } from './convert-nodes';
import { listed } from './simplifications';
import { isShut, type EpanetLink, type EpanetNode, type Snapshot } from './snapshot';
import type { Source } from './source';

/** The groups of nodes that closed links part from every reservoir and tank. */
export function shutInParts({ nodes, links }: Snapshot, shut = isShut): EpanetNode[][] {
  const indexOf = new Map(nodes.map((node, index) => [node, index]));
  const open = links
    .filter((link) => !shut(link))
    .map(({ from, to }) => ({ from: indexOf.get(from)!, to: indexOf.get(to)! }));
  return connectedParts(nodes.length, open)
    .map((part) => part.map((index) => nodes[index]!))
    .filter((part) => part.every(({ kind }) => kind === 'junction'));
}

function whyShut({ id, kind, state, from, to }: EpanetLink): string {
  const name = `${kind === 'pump' ? 'pump' : kind.endsWith('pipe') ? 'pipe' : 'valve'} ${quoted(id)}`;
  const tank = [from, to].find((node) => node.tank);
  if (state === 'held-shut' && tank) {
    const { lowest, highest } = tank.tank!;
    const limit = tank.head - tank.elevation > (lowest + highest) / 2 ? 'highest' : 'lowest';
    return `${name} is shut because tank ${quoted(tank.id)} is at its ${limit} level`;
  }
  return `${name} ${state === 'cannot-lift' ? 'cannot lift the water' : kind === 'pump' ? 'is off' : 'is closed'}`;
}

/** Where a demand cannot be met, EPANET only warns, and forces it through the closed links. */
export function checkSupply(snapshot: Snapshot, source: Source, hour: number): void {
  const refuse = (node: EpanetNode, cause: string) =>
    source.refusal(
      `at hour ${hour}, ${cause}. EPANET only warns, and gives it a head of ${typeset(node.head, 2)} m. ` +
        'Choose another hour, or mend the model',
      source.lineOf('node', node.id),
    );
  for (const part of shutInParts(snapshot)) {
    const [first, ...others] = part.filter((node) => demandOf(node) !== 0);
    if (!first || Math.abs(sum(part, demandOf)) < 1e-6 * Math.abs(demandOf(first))) continue;
    const inside = new Set(part);
    const barriers = snapshot.links.filter((link) => inside.has(link.from) !== inside.has(link.to));
    const also = others.length > 0 ? `, like ${counted(others.length, 'other')},` : '';
    const why = barriers.length > 0 ? `: ${listed(barriers.map(whyShut), 6)}` : '';
    throw refuse(
      first,
      `junction ${quoted(first.id)}${also} has a demand but is disconnected from every reservoir and tank${why}`,
    );
  }
  const absurd = snapshot.nodes.find(({ head }) => !(Math.abs(head) <= HEIGHT_RANGE.max));
  if (absurd) throw refuse(absurd, `the network cannot carry the demand to node ${quoted(absurd.id)}`);
}
