import { sum } from '@shared/lists';
import { ELEMENT_TYPES } from '@shared/project/elements';
import type { Scenario } from '@shared/project/schema';
import type { Network } from '../network';

/** Roughly what a run costs for each grid point and step, and for each step besides, in updates of a plain point. */
export interface Cost {
  point: number;
  step: number;
}

const EXTRA = { tables: 1, ladder: 2, cavities: 1, nodeDevice: 300, link: 2000, pipe: 20 };

export function costOf({ pipes, nodes, links }: Network, { friction = 'steady', cavitation = 'none' }: Scenario): Cost {
  const creeps = pipes.some(({ sections }) => sections.some(({ creep }) => creep.length > 0));
  const ladders = Number(friction === 'unsteady') + Number(creeps);
  return {
    point:
      1 +
      (friction === 'steady' ? 0 : EXTRA.tables) +
      ladders * EXTRA.ladder +
      (cavitation === 'none' ? 0 : EXTRA.cavities),
    step:
      (pipes.length - 1) * EXTRA.pipe +
      links.length * EXTRA.link +
      sum(nodes, ({ spec }) => (ELEMENT_TYPES[spec.type].channels.length > 0 ? EXTRA.nodeDevice : 0)),
  };
}
