import type { Device } from '../devices/device';
import { Jet } from '../devices/outlet';
import type { Cavity } from './cavities/cavity';
import type { Arrays } from './kernel/memory';
import { nodeImpedance, type Mesh } from './mesh';

/** The kernel takes a jet to stop this far above vapour pressure at least, in metres. Hot water may not. */
const LEAST_MARGIN = 0.01;

/**
 * The nodes that the kernel solves itself: reservoirs, junctions and outlets that only elastic pipes reach.
 * The plain kernel leaves all but the reservoirs to their devices, which is how tests check the compiled one.
 */
export class KernelNodes {
  private readonly members: ({ device: Device; impedance: number } | undefined)[];

  constructor(
    private readonly arrays: Arrays,
    { ends }: Mesh,
    devices: Device[],
    cavities: (Cavity | undefined)[],
    compiled: boolean,
  ) {
    const suits = (device: Device, cavity?: Cavity) =>
      device.holdsHead ||
      (compiled &&
        device instanceof Jet &&
        device.plain &&
        (!cavity || device.elevation > cavity.vapourLevel + LEAST_MARGIN));
    this.members = devices.map((device, node) =>
      suits(device, cavities[node]) && ends[node]!.every(({ rigid }) => !rigid)
        ? { device, impedance: nodeImpedance(ends[node]!) }
        : undefined,
    );
    for (const [node, member] of this.members.entries()) {
      if (!member) continue;
      if (member.device.holdsHead) arrays.endWeight.fill(0, arrays.nodeEnd[node - 1] ?? 0, arrays.nodeEnd[node]);
      cavities[node]?.leaveToKernel(member.impedance);
      arrays.nodeSolved[node] = 1;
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
