import { interpolate, sum } from '@shared/lists';
import { PARTING_MARGIN, THRESHOLD_MARGIN } from '@shared/results/margins';
import { lossOf } from '../hydraulics/friction';
import { Field } from './field';
import { allocate, LANES, type ExtraSizes, type KernelMemory } from './kernel/memory';
import { nodeImpedance, type Mesh } from './mesh';
import type { RunPlan } from './plan';

function loadPipes({ arrays }: KernelMemory, mesh: Mesh): void {
  let [segment, joint] = [0, 0];
  for (const segments of [...mesh.pipes.map((pipe) => pipe.segments), ...mesh.links.map((link) => [link])]) {
    for (const [index, { slot, reaches, impedance, friction, localResistance }] of segments.entries()) {
      arrays.segmentFriction[2 * segment] = friction.linear / (2 * impedance);
      arrays.segmentFriction[2 * segment + 1] = friction.quadratic / (2 * impedance) ** 2;
      arrays.segmentEnd[segment++] = slot + LANES * Math.ceil((reaches + 1) / LANES);
      const previous = segments[index - 1];
      if (!previous) continue;
      arrays.jointSlots.set([previous.slot + previous.reaches, slot], 2 * joint);
      arrays.jointLaw.set([previous.impedance, impedance, localResistance], 3 * joint++);
    }
  }
}

/** As loaded here, the kernel gives each node the C of its line. */
function loadNodes({ arrays, plusBase, minusBase }: KernelMemory, mesh: Mesh): void {
  let end = 0;
  for (const [node, ends] of mesh.ends.entries()) {
    const impedance = nodeImpedance(ends);
    for (const { slot, direction, rigid, impedance: own } of ends) {
      if (rigid) continue;
      const [arriving, leaving] = direction > 0 ? [plusBase, minusBase] : [minusBase, plusBase];
      arrays.endSlots.set([arriving + slot, leaving + slot, direction], 3 * end);
      arrays.endWeight[end++] = impedance / own;
    }
    arrays.nodeEnd[node] = end;
  }
}

function loadWatches({ arrays, vapourOffset }: KernelMemory, mesh: Mesh, plan: RunPlan): void {
  // Padding is never outside its envelope, nor under a threshold.
  arrays.high.fill(Infinity);
  arrays.low.fill(-Infinity);
  arrays.alarm.fill(-Infinity);
  arrays.atmosphereStep.fill(-1);
  arrays.vapourStep.fill(-1);
  const watch = (index: number, elevation: number) => {
    arrays.high[index] = -Infinity;
    arrays.low[index] = Infinity;
    arrays.atmosphere[index] = 2 * (elevation - THRESHOLD_MARGIN);
    arrays.alarm[index] = arrays.atmosphere[index] + Math.max(0, vapourOffset);
  };
  for (const [index, { slots, chainage, bends }] of mesh.pipes.entries()) {
    const { profile } = plan.network.pipes[index]!;
    slots.forEach((slot, point) => watch(slot, interpolate(profile.chainage, profile.elevation, chainage[point]!)));
    for (const bend of bends) {
      watch(bend.watch, bend.elevation);
      arrays.bendSlot[bend.watch - mesh.slots] = bend.slot;
      arrays.bendWeight[bend.watch - mesh.slots] = bend.weight;
    }
  }
  for (const [index, { slot }] of mesh.links.entries()) {
    const { from, to } = plan.network.links[index]!;
    [from, to].forEach((node, end) => watch(slot + end, plan.network.nodes[node]!.spec.elevation));
  }
}

/** Marches down each pipe with the grid's own losses, which makes the steady state a fixed point of the step. */
function loadSteadyState(field: Field, mesh: Mesh, { network, start }: RunPlan): void {
  for (const [index, { rigid, segments }] of mesh.pipes.entries()) {
    const { from, to } = network.pipes[index]!;
    const flow = start.flow[index]!;
    let head = start.head[from]!;
    for (const { slot, reaches, impedance, friction, localResistance } of segments) {
      const loss = rigid ? head - start.head[to]! : lossOf(friction, flow);
      head -= localResistance * flow * Math.abs(flow);
      for (let point = 0; point <= reaches; point++) field.set(slot + point, head - point * loss, impedance * flow);
      head -= reaches * loss;
    }
  }
  for (const [index, { slot, impedance }] of mesh.links.entries()) {
    const { from, to } = network.links[index]!;
    [from, to].forEach((node, end) => field.set(slot + end, start.head[node]!, impedance * start.linkFlow[index]!));
  }
}

/** The kernel's memory, filled with the grid and the steady state. */
export function loadMemory(plan: RunPlan, mesh: Mesh, extras: ExtraSizes): KernelMemory {
  const segments = sum(mesh.pipes, (pipe) => pipe.segments.length);
  const sizes = {
    slots: mesh.slots,
    watches: mesh.watches,
    segments: segments + mesh.links.length,
    joints: segments - mesh.pipes.length,
    nodes: mesh.ends.length,
    ends: 2 * mesh.pipes.filter((pipe) => !pipe.rigid).length,
    ...extras,
  };
  const margin = extras.cavities > 0 ? THRESHOLD_MARGIN + PARTING_MARGIN : 0;
  const memory = allocate(sizes, plan.network.conditions.vapourHead + margin);
  loadPipes(memory, mesh);
  loadNodes(memory, mesh);
  loadWatches(memory, mesh, plan);
  loadSteadyState(new Field(memory), mesh, plan);
  return memory;
}
