import { sum } from '@shared/lists';
import { hasGivenLevel } from '@shared/project/nodes';
import type { Network } from '../network';
import type { SteadyState } from '../steady/steady-state';

interface Branch {
  upstream: number;
  downstream: number;
  flow: number;
  /** Σ L/A. */
  slenderness: number;
  turbine: boolean;
}

function branchesOf({ pipes, links }: Network, { flow, linkFlow }: SteadyState): Branch[] {
  const directed = ({ from, to }: { from: number; to: number }, through: number) =>
    through >= 0
      ? { upstream: from, downstream: to, flow: through }
      : { upstream: to, downstream: from, flow: -through };
  return [
    ...pipes.map((pipe, index) => ({
      ...directed(pipe, flow[index]!),
      slenderness: sum(pipe.sections, ({ length, area }) => length / area),
      turbine: false,
    })),
    ...links.map((link, index) => ({
      ...directed(link, linkFlow[index]!),
      slenderness: 0,
      turbine: link.spec.type === 'francis',
    })),
  ];
}

/** A flow under this, in m³/s, is none. */
const STILL = 1e-7;

/**
 * The least area at which an upstream tank's swings die away while the power is held constant:
 * Σ(L/A)·Q² / (2g·h·(H − 3·hₚ)), with h the loss to the tank, H its height over the tailwater, and hₚ the loss after it.
 * It is given where the main flow comes to the tank from a reservoir and goes on to a turbine or an outlet,
 * past no other tank.
 */
export function thomaArea(network: Network, steady: SteadyState, tank: number): number | undefined {
  const { nodes, conditions } = network;
  const { head } = steady;
  const all = branchesOf(network, steady);
  const flowing = all.filter(({ flow }) => flow > STILL).sort((a, b) => b.flow - a.flow);
  // A tank on a riser stands for the node at the riser's foot.
  let foot = tank;
  for (const seen = new Set([tank]); !flowing.some(({ downstream }) => downstream === foot); seen.add(foot)) {
    const ends = all.flatMap(({ upstream, downstream }) =>
      upstream === foot ? downstream : downstream === foot ? upstream : [],
    );
    const next = ends.find((node) => !seen.has(node));
    if (next === undefined) return undefined;
    foot = next;
  }

  let [source, inertia] = [foot, 0];
  for (let count = 0; !hasGivenLevel(nodes[source]!.spec); count++) {
    const branch = flowing.find(({ downstream }) => downstream === source);
    if (!branch || branch.turbine || count > flowing.length) return undefined;
    inertia += branch.slenderness * branch.flow;
    source = branch.upstream;
  }
  for (let node = foot, count = 0; count <= flowing.length; count++) {
    const { type, elevation } = nodes[node]!.spec;
    const branch = flowing.find(({ upstream }) => upstream === node);
    if (type === 'outlet' || type === 'pelton' || branch?.turbine) {
      const tailwater = branch?.turbine ? head[branch.downstream]! : elevation;
      const inflow = sum(flowing, ({ downstream, flow }) => (downstream === foot ? flow : 0));
      const loss = head[source]! - head[foot]!;
      const available = head[foot]! - tailwater - 3 * (head[foot]! - head[node]!);
      return loss > 1e-9 && available > 0
        ? (inertia * inflow) / (2 * conditions.gravity * loss * available)
        : undefined;
    }
    if (!branch || (type === 'surge-tank' && node !== tank)) break;
    node = branch.downstream;
  }
  return undefined;
}
