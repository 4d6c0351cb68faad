import { sum } from '@shared/lists';
import { valveCurveOf } from '@shared/physics/valve-curves';
import { ELEMENT_TYPES } from '@shared/project/elements';
import type { Law } from '@shared/project/law';
import type { Point } from '@shared/project/schema';
import { varies, type Network, type NetworkElement, type NetworkNode, type NetworkSection } from '../network';

/** A reservoir at a constant level, pipes in series, and one node at the far end that sets the flow. */
export interface Line {
  network: Network;
  /** Index of the far node, which the methods call the valve even when it is a pump. */
  valve: number;
  /** Of its flow, or of its flow area. */
  law: Law;
  reservoirHead: number;
  /** From the valve to the reservoir. */
  sections: NetworkSection[];
}

const named = ({ spec }: NetworkElement) => `“${spec.id}”`;

const PIECES_IN_STROKE = 40;

/** The methods know only flow areas, so an outlet's law of stroke is put through its curve. */
function areaLaw({ spec, law }: NetworkNode): Law {
  if (spec.type !== 'outlet' || (!spec.curvePoints && (spec.curve ?? 'linear') === 'linear')) return law;
  const curve = valveCurveOf(spec);
  const points = law.points.flatMap(([time, stroke], index) => {
    const [fromTime, from] = law.points[index - 1] ?? [time, stroke];
    const pieces = time > fromTime ? Math.max(1, Math.ceil(PIECES_IN_STROKE * Math.abs(stroke - from))) : 1;
    return Array.from({ length: pieces }, (_, piece): Point => {
      const left = 1 - (piece + 1) / pieces;
      return [time - left * (time - fromTime), curve(stroke - left * (stroke - from))];
    });
  });
  return { ...law, points };
}

/** The network as a line, or why it is not one. */
export function findLine(network: Network): Line | string {
  const { nodes, pipes } = network;
  const pipesAt = nodes.map((): number[] => []);
  pipes.forEach(({ from, to }, index) => [from, to].forEach((node) => pipesAt[node]!.push(index)));
  const fork = pipesAt.findIndex((list) => list.length > 2);
  if (fork >= 0) return `${pipesAt[fork]!.length} pipes meet at node ${named(nodes[fork]!)}`;
  const pocket = nodes.find(({ spec }) => spec.type === 'air-pocket');
  if (pocket) return `it holds air at node ${named(pocket)}`;
  const [device] = [
    ...nodes.filter(({ spec }) => !['reservoir', 'junction', 'outlet'].includes(spec.type)),
    ...network.links,
  ];
  if (device) return `it has the ${ELEMENT_TYPES[device.spec.type].label.toLowerCase()} ${named(device)}`;
  const leaky = nodes.find(({ spec, laws }) => spec.type === 'junction' && (spec.emitterFlow || laws.burst));
  if (leaky) return `it has an emitter or a burst at node ${named(leaky)}`;
  const follows = nodes.find(({ spec, law }) => spec.type === 'junction' && law.points.some(([, flow]) => flow > 0));
  if (follows && network.demands === 'pressure') return `the demand at node ${named(follows)} follows the pressure`;
  if (network.armed.length > 0) return 'one of its laws waits for a condition';
  const reservoirs = nodes.filter(({ spec }) => spec.type === 'reservoir');
  if (reservoirs.length > 1) return `it has ${reservoirs.length} reservoirs`;
  const source = nodes.indexOf(reservoirs[0]!);
  if (pipes.length >= nodes.length) return 'its pipes form a loop';
  if (pipesAt[source]!.length > 1) return `two pipes leave the reservoir ${named(reservoirs[0]!)}`;
  if (varies(reservoirs[0]!.law)) return `the level of the reservoir ${named(reservoirs[0]!)} changes`;

  const legs: NetworkSection[][] = [];
  for (let node = source, index = pipesAt[source]![0]!; ;) {
    const { from, to, sections } = pipes[index]!;
    legs.push(from === node ? sections : sections.toReversed());
    node = from === node ? to : from;
    const next = pipesAt[node]!.find((other) => other !== index);
    if (next === undefined) {
      const reservoirHead = reservoirs[0]!.law.points[0]![1];
      return { network, valve: node, law: areaLaw(nodes[node]!), reservoirHead, sections: legs.flat().reverse() };
    }
    const draws = sum(nodes[node]!.law.points, ([, value]) => Math.abs(value)) > 0;
    if (draws) return `flow leaves or enters it part-way, at node ${named(nodes[node]!)}`;
    index = next;
  }
}
