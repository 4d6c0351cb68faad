import { largestValue } from '@shared/project/law';
import type { NodeOfType } from '@shared/project/nodes';
import type { Network } from '../../network';

/** The highest speed that the scenario asks of a device, in rpm. */
export function topSpeed({ nodes, armed }: Network, spec: NodeOfType<'rotating-cock' | 'piston'>): number {
  const node = nodes.findIndex((each) => each.spec === spec);
  const laws = [nodes[node]!, ...armed.filter(({ element }) => element === node)];
  return laws.reduce((top, { law }) => Math.max(top, largestValue(law)), 0);
}

/** A shaft whose last whole cycle ended more than this many cycles ago has stalled. */
const STALLED = 2;

/** The mean of a quantity over the later half of a run's whole cycles. */
export class CycleMean {
  private last = { time: 0, cycles: 0, value: 0, integral: 0 };
  private readonly ends = [this.last];

  /** `cycles` counts from the start, with its fraction. The integral is by trapezia. */
  add(time: number, cycles: number, value: number): void {
    const { last } = this;
    const partWay = (share: number) => {
      const span = share * (time - last.time);
      const reached = last.value + share * (value - last.value);
      return { time: last.time + span, value: reached, integral: last.integral + (span * (last.value + reached)) / 2 };
    };
    const whole = Math.floor(cycles);
    if (whole > this.ends.at(-1)!.cycles) {
      this.ends.push({ ...partWay((whole - last.cycles) / (cycles - last.cycles)), cycles: whole });
    }
    this.last = { time, cycles, value, integral: last.integral + ((time - last.time) * (last.value + value)) / 2 };
  }

  /** Undefined before the first whole cycle, and once the shaft has stalled. */
  get mean(): number | undefined {
    const { ends, last } = this;
    if (ends.length < 2) return undefined;
    const [from, before, to] = [ends[(ends.length - 1) >> 1]!, ends.at(-2)!, ends.at(-1)!];
    if (last.time - to.time > STALLED * (to.time - before.time)) return undefined;
    return (to.integral - from.integral) / (to.time - from.time);
  }
}
