import type { Device } from '../devices/device';
import { Jet } from '../devices/outlet';
import type { Arrays } from './kernel/memory';
import { nodeImpedance, type Mesh } from './mesh';

/** The nodes that the kernel solves itself: reservoirs, junctions and outlets with only elastic pipes and no cavity. */
export class KernelNodes {
  private readonly members: ({ device: Device; impedance: number } | undefined)[];

  constructor(
    private readonly arrays: Arrays,
    { ends }: Mesh,
    devices: Device[],
  ) {
    this.members = devices.map((device, node) => {
      const suits = device.holdsHead || (device instanceof Jet && device.plain);
      return suits && ends[node]!.every(({ rigid }) => !rigid)
        ? { device, impedance: nodeImpedance(ends[node]!) }
        : undefined;
    });
    for (const [node, member] of this.members.entries()) {
      if (member?.device.holdsHead) arrays.endWeight.fill(0, arrays.nodeEnd[node - 1] ?? 0, arrays.nodeEnd[node]);
      this.refresh(node);
    }
  }

  has(node: number): boolean {
    return this.members[node] !== undefined;
  }

  /** Tells the kernel the present setting of an element, if it is one of these. */
  refresh(element: number): void {
    const member = this.members[element];
    if (!member) return;
    const { device, impedance } = member;
    const { nodeOffset, nodeJet } = this.arrays;
    if (device instanceof Jet) {
      nodeOffset[element] = -impedance * device.fixedFlow();
      nodeJet[2 * element] = (impedance * device.coefficient()) / 2;
      nodeJet[2 * element + 1] = device.elevation;
    } else {
      nodeOffset[element] = device.head(0, impedance);
    }
  }
}
