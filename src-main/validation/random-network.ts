import { checkProject } from '@shared/project/check';
import type { Project } from '@shared/project/schema';
import { randomLcg } from 'd3-random';

const NODES = 7;
const LOOPS = 2;

/**
 * A looped network of seeded sizes under a reservoir. Its node `source` is a junction; the others are outlets, a surge
 * tank, an air pocket and a dead end. Its travel times are whole multiples of `step`.
 */
export function randomNetwork(seed: number, step: number): Project {
  const random = randomLcg(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const outlet = () => ({ type: 'outlet', ratedFlow: between(0.05, 0.15), ratedHead: 100 });
  const kinds = [
    { type: 'reservoir', head: 100 },
    outlet(),
    { type: 'junction' },
    { type: 'air-pocket', volume: between(0.005, 0.05) },
    outlet(),
    { type: 'surge-tank', area: between(0.002, 0.01) },
    { type: 'junction' },
    outlet(),
  ];
  const ids = kinds.map((_, node) => (node === 2 ? 'source' : `node ${node}`));
  const pipes = Array.from({ length: NODES + LOOPS }, (_, index) => {
    const to = index < NODES ? index + 1 : Math.floor(between(2, NODES));
    const waveSpeed = between(500, 1300);
    const length = waveSpeed * step * Math.round(between(0.1, 0.4) / step);
    const section = { length, waveSpeed, diameter: between(0.25, 0.45), friction: { roughness: between(1e-4, 2e-3) } };
    return { id: `pipe ${index}`, from: ids[Math.floor(between(0, to))], to: ids[to], sections: [section] };
  });
  return checkProject({
    format: 'belier/1',
    nodes: kinds.map((kind, node) => ({ id: ids[node], elevation: 0, ...kind })),
    pipes,
    gauges: ids.slice(1).map((id) => ({ id, node: id })),
    scenarios: [{ id: 'test', duration: 1 }],
  });
}
