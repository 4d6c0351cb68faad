import { aTown } from './large-networks';
import { pipe, section } from './lines';

/** A town of some 300 pipes that drains `count` small tanks. The last, `tank-near`, is beside its burst. */
export function aTownOfTanks(count) {
  const town = aTown(300, { duration: 2 });
  const places = [...town.nodes.slice(2, count + 1).map(({ id }) => id), town.scenarios[0].events[0].target];
  for (const [index, node] of places.entries()) {
    const id = index === count - 1 ? 'tank-near' : `tank-${index}`;
    town.nodes.push({ id, type: 'tank', elevation: 70, head: 85, area: 0.01 });
    town.pipes.push(pipe(id, node, section({ length: 100, diameter: 0.05, friction: { darcy: 0.02 } })));
  }
  return town;
}
