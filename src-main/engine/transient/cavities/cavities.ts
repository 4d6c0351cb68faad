import { sum } from '@shared/lists';
import type { Device } from '../../devices/device';
import type { Field } from '../field';
import { CAVITY_ROW, type Arrays } from '../kernel/memory';
import type { Mesh } from '../mesh';
import type { RunPlan } from '../plan';
import { Cavity, WithCavity } from './cavity';
import { CavityJoint } from './joint';
import { cavitySites, type CavitySites } from './sites';

/** The gas model's share of the volume at atmospheric pressure, where the fluid has no more free air than this. */
export const LEAST_GAS = 1e-7;

/** A vapour level so far down that the kernel's cavity there stays exactly empty. */
const NEVER = -(2 ** 100);

/** The discrete vapour and gas cavity models: a cavity at every grid point, with liquid in the reaches between. */
export class Cavities {
  readonly sites: CavitySites;
  /** For each node; none where the head is held. */
  readonly atNodes: (Cavity | undefined)[];
  /** The nodes' devices, each with its cavity. */
  readonly devices: Device[];
  private readonly joints: CavityJoint[] = [];
  private readonly atEnds = new Map<number, Cavity>();
  /** For each inner slot, what takes the kernel's `hollow` to a volume. */
  private readonly volumeScale: Float64Array;
  /** The gas in a unit of volume: its share times its head above vapour. */
  private readonly gasDensity: number;

  constructor(
    private readonly plan: RunPlan,
    mesh: Mesh,
    private readonly arrays: Arrays,
    private readonly field: Field,
    devices: Device[],
  ) {
    const { atmosphericPressure, specificWeight } = plan.network.conditions;
    const share = plan.scenario.cavitation === 'gas' ? Math.max(LEAST_GAS, plan.project.fluid?.freeAir ?? 0) : 0;
    this.gasDensity = (share * atmosphericPressure) / specificWeight;
    this.sites = cavitySites(plan, mesh);
    this.volumeScale = new Float64Array(mesh.slots);
    this.atNodes = mesh.ends.map((ends, node) =>
      devices[node]!.holdsHead
        ? undefined
        : this.cavityAt(
            ends.map(({ slot }) => slot),
            arrays.nodeCavity,
            CAVITY_ROW * node,
          ),
    );
    this.devices = devices.map((device, node) =>
      this.atNodes[node] ? new WithCavity(device, this.atNodes[node]) : device,
    );
    this.loadPipes(mesh);
    field.cavities = arrays;
  }

  /** The steady pressure is above vapour everywhere, but a point that stands for a summit may be a hair under it. */
  private vapourLevel(slots: number[]): number {
    const elevation = slots.reduce((highest, slot) => Math.max(highest, this.sites.elevation[slot]!), -Infinity);
    return Math.min(elevation + this.plan.network.conditions.vapourHead, this.field.head(slots[0]!) - 1e-3);
  }

  /** One cavity for ends that share a head. It has the gas of half a reach from each. */
  private cavityAt(slots: number[], row?: Float64Array, at?: number): Cavity {
    const gas = this.gasDensity * sum(slots, (slot) => this.sites.reachVolume[slot]! / 2);
    const cavity = new Cavity(this.vapourLevel(slots), gas, this.field.head(slots[0]!), this.plan.timeStep, row, at);
    for (const slot of slots) this.atEnds.set(slot, cavity);
    return cavity;
  }

  private loadPipes({ pipes }: Mesh): void {
    const { vapourLevel, hollow, largestHollow } = this.arrays;
    vapourLevel.fill(NEVER);
    for (const { segments } of pipes) {
      for (const [index, segment] of segments.entries()) {
        const scale = this.plan.timeStep / segment.impedance;
        const gas = (2 * this.gasDensity * this.sites.reachVolume[segment.slot]!) / scale;
        this.arrays.gas.fill(gas, segment.slot, segment.slot + segment.reaches);
        for (let slot = segment.slot + 1; slot < segment.slot + segment.reaches; slot++) {
          vapourLevel[slot] = 2 * this.vapourLevel([slot]);
          largestHollow[slot] = hollow[slot] = gas / (2 * this.field.head(slot) - vapourLevel[slot]!);
          this.volumeScale[slot] = scale;
        }
        const before = segments[index - 1];
        if (!before) continue;
        const sides = [before.slot + before.reaches, segment.slot];
        const groups = segment.localResistance > 0 ? sides.map((slot) => [slot]) : [sides];
        const cavities = groups.map((slots) => this.cavityAt(slots));
        this.joints.push(new CavityJoint(before, segment, cavities[0]!, cavities.at(-1)!));
      }
    }
  }

  solveJoints(time: number): void {
    for (let index = 0; index < this.joints.length; index++) this.joints[index]!.solve(this.field, time);
  }

  volumeAt(slot: number): number {
    const scale = this.volumeScale[slot]!;
    return scale > 0 ? scale * this.field.hollow(slot) : (this.atEnds.get(slot)?.volume ?? 0);
  }

  largestAt(slot: number): { volume: number; time: number } {
    const cavity = this.atEnds.get(slot);
    if (cavity) return cavity.largest;
    const { largestHollow, largestHollowStep } = this.arrays;
    return {
      volume: this.volumeScale[slot]! * largestHollow[slot]!,
      time: largestHollowStep[slot]! * this.plan.timeStep,
    };
  }
}
