import type { Run } from '@shared/ipc/contract';
import { THRESHOLD_MARGIN } from '@shared/results/margins';
import { nodeTable } from '@shared/results/tables';
import type { NodeResult } from '@shared/results/types';
import { counted, formatCount } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { isLarge, worst, WORST_ROWS } from './abridging';
import { heading, paragraph, subheading, tableBlock } from './blocks';

const RANKINGS: Record<string, (node: NodeResult) => number> = {
  'highest pressure': ({ maxHead, elevation }) => maxHead - elevation,
  'lowest pressure': ({ minHead, elevation }) => elevation - minHead,
  'widest swing': ({ maxHead, minHead }) => maxHead - minHead,
};

function describeNodes({ nodes }: Run['result']): string {
  const below = (head: 'minHead' | 'initialHead') =>
    nodes.filter((node) => node[head] < node.elevation - THRESHOLD_MARGIN).length;
  const [ever, atStart] = [below('minHead'), below('initialHead')];
  const share = `${ever > 0 ? formatCount(ever) : 'None'} of the ${counted(nodes.length, 'node')}`;
  const already = atStart > 0 ? `, ${formatCount(atStart)} of them from the start` : '';
  return (
    `${share} ${ever > 1 ? 'go' : 'goes'} below atmospheric pressure${already}. ` +
    `Each table lists the worst ${WORST_ROWS}; nodes.csv holds every node. A pipe may see more between its ends, ` +
    'which envelope.csv holds.'
  );
}

export function nodeTables({ inputs, result }: Run, units: Units): Content[] {
  if (!isLarge(inputs)) return [tableBlock(nodeTable(result, units), subheading('Extremes at the nodes'))];
  return Object.entries(RANKINGS).map(([ranking, badness], index) =>
    tableBlock(
      nodeTable({ ...result, nodes: worst(result.nodes, badness) }, units),
      index === 0 ? [heading('At the nodes'), paragraph(describeNodes(result))] : [],
      subheading(`Nodes with the ${ranking}`),
    ),
  );
}
