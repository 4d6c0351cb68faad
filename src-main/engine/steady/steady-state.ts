import type { Problem } from '@shared/errors';
import type { Conditions } from '@shared/physics/fluid';
import { createDevices, firstValue } from '../devices/create-device';
import { RegulatingValve, SHUT } from '../devices/regulating-valve';
import { linkOfDevice, type Link } from '../hydraulics/balance';
import { steadyLoss } from '../hydraulics/friction';
import { RegulatedBalance } from '../hydraulics/regulated-balance';
import { meanImpedanceOf, type Network, type NetworkPipe } from '../network';
import { setControlValves } from './control-valves';

export interface SteadyState {
  /** For each node. */
  head: Float64Array;
  /** For each pipe, positive from `from` to `to`. */
  flow: Float64Array;
  linkFlow: Float64Array;
  /** For each element that regulates, where it has set itself. */
  controls: (number | undefined)[];
}

export interface NoSteadyState {
  problem: Problem;
}

/** Only a flow that is forced through a shut link takes a head this far from the datum, in metres. */
export const CUT_OFF_HEAD = 1e6;

/** In metres. */
const SET_CLOSELY = 1e-6;

function linkOf(pipe: NetworkPipe, conditions: Conditions): Link {
  const loss = (flow: number) => steadyLoss(pipe.sections, flow, conditions);
  const flowAtOneMetreASecond = pipe.sections[0]!.area;
  return {
    from: pipe.from,
    to: pipe.to,
    impedance: meanImpedanceOf(pipe),
    loss,
    slope: (flow, fresh) => {
      // Newton's method starts from rest, where a turbulent loss has no slope.
      const size = fresh ? flowAtOneMetreASecond : Math.abs(flow);
      const step = 1e-6 * size + 1e-12 * flowAtOneMetreASecond;
      return (loss(size + step) - loss(size)) / step;
    },
  };
}

function unbalanced({ pipes }: Network, branch: number): Problem {
  const message = 'no steady flow balances the heads at its ends';
  return branch < pipes.length
    ? { path: ['pipes', branch], message: `${message}; between reservoirs at different levels it needs friction` }
    : { path: ['links', branch - pipes.length], message: `${message}; check its rating and its setting` };
}

/** The steady state with each law held at the value that `settingOf` picks. */
export function solveSteadyState(
  network: Network,
  settingOf = firstValue,
  devices = createDevices(network, settingOf),
): SteadyState | NoSteadyState {
  const { pipes, links, nodes, conditions } = network;
  // Shut links seep alike, as EPANET's do, so that water between two of them stands at the mean of their far sides.
  const tightest = devices.links.reduce((slope, { shutSlope = 0 }) => Math.max(slope, shutSlope), 0);
  for (const device of devices.links) device.shutSlope &&= tightest;
  const balance = new RegulatedBalance(devices.nodes, [
    ...pipes.map((pipe) => linkOf(pipe, conditions)),
    ...links.map(({ from, to, impedance }, index) => linkOfDevice(devices.links[index]!, from, to, impedance)),
  ]);
  const { head, flow } = balance;
  const restart = () => {
    head.fill(devices.nodes.find((device) => device.holdsHead)!.head(0, 0));
    flow.fill(0).set(
      devices.links.map((device) => device.likelyFlow),
      pipes.length,
    );
  };
  const valves = devices.links.flatMap((device, index) =>
    device instanceof RegulatingValve && devices.inputs[nodes.length + index]!.opening > 0
      ? { ...links[index]!, device, link: pipes.length + index }
      : [],
  );
  restart();
  const firstCutOff = () =>
    nodes.findIndex((_, node) => devices.inputs[node]!.demand && Math.abs(head[node]!) > CUT_OFF_HEAD);
  const regulate = () => {
    if (valves.length < 2) return balance.solve();
    // Throttling cannot supply what is cut off with every valve wide open.
    if (balance.solveAsSet() && firstCutOff() >= 0) return false;
    if (setControlValves(balance, valves) && balance.solveAsSet())
      return balance.satisfied(SET_CLOSELY) || balance.solve();
    for (const { device } of valves) device.regulation.control = 0;
    restart();
    return balance.solve();
  };
  const balanced = regulate();
  const cutOff = firstCutOff();
  const overrun = links.findIndex(
    ({ to }, link) => devices.links[link]!.regulation?.control === SHUT && head[to]! < -CUT_OFF_HEAD,
  );
  if (overrun >= 0) {
    return {
      problem: {
        path: ['links', overrun],
        message: 'cannot hold its setting, as fixed demands force more flow through it',
      },
    };
  }
  if (links.length > 0 && cutOff >= 0) {
    return {
      problem: { path: ['nodes', cutOff], message: 'has a demand, but shut valves cut it off from every reservoir' },
    };
  }
  if (!balanced) return { problem: unbalanced(network, balance.worstLink) };
  const controls = devices.all.map((device) => device.regulation?.control);
  return { head, flow: flow.subarray(0, pipes.length), linkFlow: flow.subarray(pipes.length), controls };
}

/** What leaves the system at each node. */
export function nodeOutflows({ nodes, pipes, links }: Network, { flow, linkFlow }: SteadyState): Float64Array {
  const outflows = new Float64Array(nodes.length);
  const flows = [...flow, ...linkFlow];
  for (const [index, { from, to }] of [...pipes, ...links].entries()) {
    outflows[from]! -= flows[index]!;
    outflows[to]! += flows[index]!;
  }
  return outflows;
}
