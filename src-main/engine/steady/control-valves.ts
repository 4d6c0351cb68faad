import { SHUT, type RegulatingValve } from '../devices/regulating-valve';
import type { RegulatedBalance } from '../hydraulics/regulated-balance';

const MOST_ROUNDS = 150;
/** A valve ties its node to its setting this much more stiffly than the pipes there would. */
const STIFFNESS = 1e4;
/** In metres, of head or of impedance times flow. */
const TOLERANCE = 1e-8;
/** A valve with only still water behind it holds its setting against the seepage of shut links. */
const SEEPING = 1e-6;

export interface ControlValve {
  device: RegulatingValve;
  /** Its index among the balance's links. */
  link: number;
  from: number;
  to: number;
  impedance: number;
}

/** While it throttles, a valve is taken out of the balance, and its flow is fed to its two nodes in its place. */
class Trial {
  state: 'open' | 'throttling' | 'shut' = 'open';
  private flow = 0;
  private readonly stiffness: number;

  constructor(
    private readonly valve: ControlValve,
    private readonly balance: RegulatedBalance,
  ) {
    this.stiffness = STIFFNESS / valve.impedance;
  }

  load(): void {
    const { device, from, to } = this.valve;
    const { feed, feedConductance } = this.balance;
    device.regulation.control = this.state === 'open' ? 0 : SHUT;
    if (this.state !== 'throttling') return;
    const { target } = device;
    if ('flow' in target) this.flow = target.flow;
    feed[from]! -= this.flow;
    feed[to]! += this.flow;
    if ('flow' in target) return;
    feed[this.valve[target.end]]! += this.stiffness * target.head;
    feedConductance[this.valve[target.end]]! += this.stiffness;
  }

  /** Follows the balance. Returns how far it has moved, which is endless where its state has changed. */
  review(): number {
    const { device, link, from, to, impedance } = this.valve;
    const { head, flow } = this.balance;
    const before = { state: this.state, flow: this.flow };
    const drop = head[from]! - head[to]!;
    const excess = device.regulation.excess(this.state === 'open' ? flow[link]! : this.flow, head[from]!, head[to]!);
    if (this.state === 'open') {
      this.flow = Math.max(0, flow[link]!);
      if (excess > TOLERANCE) this.state = drop < -TOLERANCE ? 'shut' : 'throttling';
    } else if (this.state === 'shut') {
      if (excess < -TOLERANCE) this.state = drop > -excess ? 'throttling' : 'open';
    } else {
      if (!('flow' in device.target)) this.flow -= this.stiffness * excess;
      if (this.flow * impedance < -SEEPING) [this.state, this.flow] = ['shut', 0];
      else if (drop < device.openLoss(this.flow) - TOLERANCE) this.state = 'open';
    }
    if (this.state === before.state)
      return this.state === 'open' ? 0 : (impedance * Math.abs(this.flow - before.flow)) / 100;
    flow[link] = this.state === 'open' ? Math.min(this.flow, device.likelyFlow) : 0;
    return Infinity;
  }

  /** Puts the valve back, holding the head that it was found to. */
  restore(): void {
    if (this.state !== 'throttling') return;
    const { device, link, from, to } = this.valve;
    const { head, flow } = this.balance;
    flow[link]! += this.flow;
    device.regulation.control = Math.max(SHUT, Math.min(0, device.openLoss(flow[link]!) - head[from]! + head[to]!));
  }
}

/**
 * Sets many control valves at once, as EPANET does: each holds its node or its flow, and its state is reviewed after
 * each balance. Valves that share a zone defeat a search for one at a time. False if their states do not settle.
 */
export function setControlValves(balance: RegulatedBalance, valves: ControlValve[]): boolean {
  const trials = valves.map((valve) => new Trial(valve, balance));
  const unload = () => [balance.feed, balance.feedConductance].forEach((values) => values.fill(0));
  let moved = Infinity;
  for (let round = 0; round < MOST_ROUNDS && moved > TOLERANCE; round++) {
    unload();
    for (const trial of trials) trial.load();
    if (!balance.solveAsSet()) break;
    moved = trials.reduce((most, trial) => Math.max(most, trial.review()), 0);
  }
  unload();
  if (moved > TOLERANCE) return false;
  for (const trial of trials) trial.restore();
  return true;
}
