import { hasGivenLevel } from '@shared/project/nodes';
import type { PipeEnvelope, Place } from '@shared/results/types';
import type { Network } from '../network';
import type { Stepper } from '../transient/stepper';
import { envelopeOf, type Stations } from './envelopes';

/** A row of watched points with their envelope: a pipe, or a node that only links reach. */
export interface Site {
  watch: Int32Array;
  envelope: Omit<PipeEnvelope, 'id' | 'initialFlow'>;
  placeAt(station: number): Place;
}

export function placeOf({ pipes, nodes }: Network, pipe: number, chainage: number): Place {
  const { id, from, to, length } = pipes[pipe]!;
  const node = chainage <= 0 ? from : chainage >= length ? to : undefined;
  return node === undefined ? { pipe: id, chainage } : { pipe: id, chainage, node: nodes[node]!.spec.id };
}

/** A node with no pipe is drawn at the end of the nearest one. */
function nearestPipeEnd(network: Network, node: number): Place {
  const reached = new Set([node]);
  for (const here of reached) {
    const pipe = network.pipes.find(({ from, to }) => from === here || to === here);
    if (pipe) return { pipe: pipe.id, chainage: pipe.from === here ? 0 : pipe.length };
    for (const { from, to } of network.links) if (from === here || to === here) reached.add(from).add(to);
  }
  return placeOf(network, 0, 0);
}

export function sitesOf(stepper: Stepper, stations: Stations[], pipes: PipeEnvelope[]): Site[] {
  const { network, start } = stepper.plan;
  const piped = new Set(network.pipes.flatMap(({ from, to }) => [from, to]));
  const bare = network.nodes.flatMap(({ spec }, node): Site | [] => {
    if (piped.has(node) || hasGivenLevel(spec)) return [];
    const watch = Int32Array.of(stepper.mesh.ends[node]![0]!.slot);
    const own = { watch, chainage: Float64Array.of(0), initialHead: Float64Array.of(start.head[node]!) };
    const envelope = envelopeOf(stepper, own, Float64Array.of(spec.elevation));
    return { watch, envelope, placeAt: () => ({ ...nearestPipeEnd(network, node), node: spec.id }) };
  });
  const along = pipes.map((envelope, pipe) => ({
    watch: stations[pipe]!.watch,
    envelope,
    placeAt: (station: number) => placeOf(network, pipe, envelope.chainage[station]!),
  }));
  return [...along, ...bare];
}
