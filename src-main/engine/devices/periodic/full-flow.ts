import type { ProjectNode } from '@shared/project/nodes';
import type { Network } from '../../network';
import { clackCoefficient } from './clack-valve';
import { displacement, RPM } from './piston';
import { topSpeed } from './shaft';

function standIn(spec: ProjectNode, network: Network): ProjectNode {
  const { id, elevation } = spec;
  switch (spec.type) {
    case 'rotating-cock':
      return { id, elevation, type: 'outlet', ratedFlow: spec.ratedFlow, ratedHead: spec.ratedHead };
    case 'clack-valve':
      return { id, elevation, type: 'outlet', ratedFlow: clackCoefficient(spec, network.conditions)(1), ratedHead: 1 };
    case 'piston': {
      const demand = displacement(spec, Math.PI / 2) * topSpeed(network, spec) * RPM;
      return { id, elevation, type: 'junction', demand };
    }
    default:
      return spec;
  }
}

/** The network with each cock and clack valve wide open and each piston at mid-stroke; undefined if it has none. */
export function atFullFlow(network: Network): Network | undefined {
  const nodes = network.nodes.map((node) => ({ ...node, spec: standIn(node.spec, network) }));
  if (nodes.every(({ spec }, node) => spec === network.nodes[node]!.spec)) return undefined;
  return { ...network, nodes, elements: [...nodes, ...network.links] };
}
