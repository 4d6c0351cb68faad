import { randomLcg } from 'd3-random';
import { aNetwork, junction, law, outlet, pipe, reservoir, section } from './lines';

/**
 * A town's mains on a jittered grid of about `pipes` pipes, with dead ends, loops and one pipe in twelve too short for
 * the grid. A reservoir feeds each block of 2,000 nodes, so that ten times the town is ten times the work.
 */
export function aTown(pipes, { seed = 1, ...scenario } = {}) {
  const random = randomLcg(seed);
  const side = Math.ceil(Math.sqrt(pipes / 1.2));
  const name = (x, y) => `J${x}-${y}`;
  const nodes = [];
  const mains = [];
  const join = (from, to, diameter) => {
    const length = random() < 1 / 12 ? 0.5 + 4 * random() : 20 + 220 * random();
    const sections = [section({ length, diameter, friction: { hazenWilliams: 120 } })];
    mains.push({ id: `P${mains.length + 1}`, from, to, sections, tag: diameter > 0.2 ? 'iron' : 'PVC' });
  };
  for (let x = 0; x < side; x++) {
    for (let y = 0; y < side; y++) {
      const elevation = 20 + 10 * Math.sin(x / 9) * Math.cos(y / 7);
      const position = [120 * (x + 0.5 * random()), 120 * (y + 0.5 * random())];
      nodes.push({ ...junction(name(x, y), 2e-4 * random(), elevation), position });
      if (x > 0) join(name(x - 1, y), name(x, y), y % 15 === 0 ? 0.4 : 0.15);
      if (y > 0 && (x % 15 === 0 || random() < 0.14)) join(name(x, y - 1), name(x, y), x % 15 === 0 ? 0.4 : 0.15);
      if (x % 45 !== 0 || y % 45 !== 0) continue;
      nodes.push({ ...reservoir(`R${x}-${y}`, 80, elevation), position: [position[0] - 60, position[1] - 60] });
      mains.push({
        ...pipe(`R${x}-${y}`, name(x, y), section({ length: 300, diameter: 0.6, friction: { hazenWilliams: 120 } })),
      });
    }
  }
  const middle = name(side >> 1, side >> 1);
  const events = [{ target: middle, burst: law(0.5, 0, 0.7, 0.03) }];
  return aNetwork(
    nodes,
    mains,
    { id: 'burst', duration: 10, timeStep: 0.01, demands: 'pressure', events, ...scenario },
    { name: 'Town', gauges: [{ id: middle, node: middle }] },
  );
}

/** A binary tree of 2^levels − 1 pipes of ten reaches each. Every other outlet at its leaves shuts at once. */
export function aTree(levels, steps) {
  const count = 2 ** levels - 1;
  const leaves = (count + 1) / 2;
  const nodes = [reservoir('n0', 150)];
  const pipes = [];
  for (let node = 1; node <= count; node++) {
    nodes.push(node >= leaves ? outlet(`n${node}`, 0.0005, 150) : junction(`n${node}`));
    const diameter = 0.04 * Math.sqrt(leaves / 2 ** Math.floor(Math.log2(node)));
    const reach = section({ length: 100, diameter, friction: { darcy: 0.02 } });
    pipes.push(pipe(`n${node >> 1}`, `n${node}`, reach));
  }
  const events = nodes
    .slice(leaves)
    .filter((_, leaf) => leaf % 2 === 0)
    .map(({ id }) => ({ target: id, opening: law(0, 1, 0, 0) }));
  const gauges = [{ id: 'leaf', node: `n${leaves}` }];
  return aNetwork(nodes, pipes, { duration: steps * 0.01, timeStep: 0.01, events }, { name: 'Tree', gauges });
}
