import type { Device, Regulation } from '../devices/device';
import { Balance, type Link } from './balance';
import { findRoot } from './root';

const MOST_SWEEPS = 30;
const SWEEPS_BEFORE_NESTING = 8;
const MOST_NESTED = 4;
const TOLERANCE = 1e-9;

interface Regulator {
  regulation: Regulation;
  /** Its index among the links, or −1 for one at a node. */
  link: number;
  from: number;
  to: number;
}

/**
 * A balance in which some devices also set themselves to meet a target. Each in turn finds its own control with the
 * others held, until none moves. Those that keep upsetting each other, as valves in series do, are searched for together.
 */
export class RegulatedBalance extends Balance {
  private readonly regulators: Regulator[];

  constructor(devices: readonly Device[], links: readonly Link[]) {
    super(devices, links);
    const regulator = (regulation: Regulation | undefined, link: number, from: number, to: number) =>
      regulation ? { regulation, link, from, to } : [];
    this.regulators = [
      ...devices.flatMap(({ regulation }, node) => regulator(regulation, -1, node, node)),
      ...links.flatMap(({ regulation, from, to }, link) => regulator(regulation, link, from, to)),
    ];
  }

  /** With every control left where it is. */
  solveAsSet(): boolean {
    return super.solve();
  }

  /** Whether each regulator meets its target, or can go no further towards it. */
  satisfied(tolerance: number): boolean {
    return this.regulators.every((regulator) => {
      const [excess, { control, lowest, highest }] = [this.excessOf(regulator), regulator.regulation];
      return Math.abs(excess) <= tolerance || (excess < 0 ? control >= highest : control <= lowest);
    });
  }

  private excessOf({ regulation, link, from, to }: Regulator): number {
    return regulation.excess(link < 0 ? 0 : this.flow[link]!, this.head[from]!, this.head[to]!);
  }

  override solve(): boolean {
    if (this.regulators.length <= 1) return this.adjust(this.regulators, 0);
    let together: Regulator[] = [];
    for (let sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
      const before = this.regulators.map(({ regulation }) => regulation.control);
      if (together.length > 0 && !this.adjust(together, 0)) return false;
      for (const regulator of this.regulators) {
        if (!together.includes(regulator) && !this.adjust([regulator], 0)) return false;
      }
      // A nested search is only as sharp as the one inside it.
      const still = together.length > 0 ? 1e-6 : 1e-12;
      const moved = this.regulators.filter(
        ({ regulation }, index) => Math.abs(regulation.control - before[index]!) > still,
      );
      if (moved.length === 0) return true;
      this.worstLink = moved.find(({ link }) => link >= 0)?.link ?? this.worstLink;
      if (sweep >= SWEEPS_BEFORE_NESTING && sweep % 2 === 0)
        together = [...new Set([...together, ...moved])].slice(0, MOST_NESTED);
    }
    return false;
  }

  /** Sets the regulator at `depth`, with those after it set anew for each of its trials. */
  private adjust(regulators: Regulator[], depth: number): boolean {
    if (depth === regulators.length) return super.solve();
    const { regulation } = regulators[depth]!;
    const residual = (control: number) => {
      regulation.control = control;
      return this.adjust(regulators, depth + 1) ? this.excessOf(regulators[depth]!) : NaN;
    };
    const { control, sensitivity, lowest, highest } = regulation;
    return !Number.isNaN(
      findRoot(residual, control, sensitivity, depth ? TOLERANCE / 100 : TOLERANCE, lowest, highest),
    );
  }
}
