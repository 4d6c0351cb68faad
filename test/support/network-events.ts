import { simulate } from '@main/engine/simulate';
import { greatest, max } from 'd3-array';
import { law, withScenario } from './lines';

/** Whichever of these the network has: its busiest valve shuts, its busiest pump trips, and its middle junction bursts. */
export function eventsFor(project) {
  const { devices, nodes } = simulate(withScenario(project, { duration: 0.02, timeStep: 0.01 }));
  const flowOf = ({ channels }) => Math.abs(channels.find(({ key }) => key === 'flow').max);
  const busiest = (type) =>
    greatest(devices?.list.filter((device) => device.type === type && flowOf(device) > 0) ?? [], flowOf)?.id;
  const junctions = project.nodes.filter(
    ({ type, elevation }, node) => type === 'junction' && nodes[node].initialHead > elevation + 5,
  );
  const events = {
    valve: { target: busiest('valve'), opening: law(0.5, 1, 2.5, 0) },
    pump: { target: busiest('pump'), power: law(0.5, 1, 0.5, 0) },
    burst: { target: junctions[junctions.length >> 1]?.id, burst: law(0.5, 0, 0.7, 0.05) },
  };
  return Object.entries(events).filter(([, { target }]) => target !== undefined);
}

/** How far two runs are apart, over the largest swing of the second: at their worst node, and in their overall peaks. */
export function apart(run, finer) {
  const rise = ({ nodes }) => max(nodes, (node) => node.maxHead - node.initialHead);
  const fall = ({ nodes }) => max(nodes, (node) => node.initialHead - node.minHead);
  const swing = Math.max(rise(finer), fall(finer));
  const gaps = finer.nodes.map(({ maxHead, minHead }, node) =>
    Math.max(Math.abs(maxHead - run.nodes[node].maxHead), Math.abs(minHead - run.nodes[node].minHead)),
  );
  return {
    swing,
    peaks: Math.max(Math.abs(rise(run) - rise(finer)), Math.abs(fall(run) - fall(finer))) / swing,
    worstNode: max(gaps) / swing,
    typicalNode: Math.hypot(...gaps) / Math.sqrt(gaps.length) / swing,
  };
}
