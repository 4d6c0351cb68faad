import { SolverError } from '@shared/errors';
import { quoted } from '@shared/project/fields';
import type { Gauge } from '@shared/project/schema';
import type { RunResult } from '@shared/results/types';
import { describeTime } from '@shared/results/wording';
import { createDevices, type Devices } from '../devices/create-device';
import type { Device, Equipment } from '../devices/device';
import type { ArmedLaw } from '../network';
import { nodeOutflows } from '../steady/steady-state';
import { Cavities } from './cavities/cavities';
import { buildClusters, type Cluster } from './cluster';
import { Field } from './field';
import { loadTables, tabledSegments } from './friction-tables';
import { frictionNumber, STABLE_FRICTION_NUMBER } from './grid';
import { KernelNodes } from './kernel-nodes';
import type { Arrays, Kernel, Passes, Sizes } from './kernel/memory';
import { plainKernel } from './kernel/plain-kernel';
import { plainPasses } from './kernel/plain-passes';
import { simdKernel } from './kernel/simd-kernel';
import { ladderSizes, laddersOf, loadLadders } from './ladders';
import { loadMemory } from './load';
import { buildMesh, nodeImpedance, type Mesh } from './mesh';
import { hasCavities, type RunPlan } from './plan';
import { Probe } from './probe';
import { Schedule } from './schedule';

/** Every device, set as the steady state left it and ready for its first step. */
function startedDevices({ network, start, timeStep }: RunPlan): Devices {
  const devices = createDevices(network);
  devices.all.forEach(({ regulation }, element) => regulation && (regulation.control = start.controls[element]!));
  const outflows = nodeOutflows(network, start);
  devices.nodes.forEach((device, node) => device.begin?.(start.head[node]!, timeStep, outflows[node]!));
  for (const [index, { from, to }] of network.links.entries()) {
    devices.links[index]!.begin(start.linkFlow[index]!, start.head[from]!, start.head[to]!, timeStep);
  }
  return devices;
}

/** The method of characteristics, one step at a time. */
export class Stepper {
  step = 0;
  readonly mesh: Mesh;
  readonly field: Field;
  readonly arrays: Arrays;
  readonly devices: Devices;
  readonly cavities?: Cavities;
  readonly schedule: Schedule;
  /** The largest friction number met so far, and its pipe. */
  readonly roughest = { number: 0, pipe: 0 };

  private readonly kernel: Kernel & Passes;
  private readonly sizes: Sizes;
  private readonly preparing: Equipment[];
  private readonly solvedHere: { node: number; device: Device; impedance: number }[];
  private readonly remembering: { node: number; device: Device }[];
  private readonly clusters: Cluster[];

  constructor(
    readonly plan: RunPlan,
    kernel: RunResult['kernel'],
  ) {
    const { network } = plan;
    const mesh = (this.mesh = buildMesh(plan));
    const devices = (this.devices = startedDevices(plan));
    const cavitating = hasCavities(plan.scenario);
    const clustered = (node: number) => mesh.ends[node]!.some((end) => end.rigid);

    const [tabled, ladders] = [tabledSegments(plan, mesh), laddersOf(plan, mesh)];
    const extras = { cavities: cavitating ? mesh.slots : 0, tables: tabled.length, ...ladderSizes(ladders) };
    const memory = loadMemory(plan, mesh, extras);
    ({ arrays: this.arrays, sizes: this.sizes } = memory);
    loadTables(this.arrays, tabled, plan);
    loadLadders(this.arrays, ladders);
    this.field = new Field(memory);
    this.kernel = kernel === 'simd' ? simdKernel(memory) : { ...plainKernel(memory), ...plainPasses(memory) };

    if (cavitating) this.cavities = new Cavities(plan, mesh, this.arrays, this.field, devices.nodes);
    const inKernel = new KernelNodes(this.arrays, mesh, devices.nodes, this.cavities?.atNodes ?? [], kernel === 'simd');
    const nodes = devices.nodes.map((bare, node) =>
      inKernel.has(node) ? bare : (this.cavities?.devices[node] ?? bare),
    );
    this.preparing = devices.all.filter((device) => device.prepare);
    this.solvedHere = nodes.flatMap((device, node) =>
      inKernel.has(node) || clustered(node) ? [] : { node, device, impedance: nodeImpedance(mesh.ends[node]!) },
    );
    this.remembering = nodes.flatMap((device, node) => (device.settle ? { node, device } : []));
    this.clusters = buildClusters(plan, mesh, { nodes, links: devices.links });
    this.schedule = new Schedule(
      network,
      devices.inputs,
      (armed) => this.readerFor(armed),
      (element) => inKernel.refresh(element),
    );
  }

  get time(): number {
    return this.step * this.plan.timeStep;
  }

  probe(place: Omit<Gauge, 'id'>): Probe {
    return new Probe(place, this.plan, this.mesh, this.field, this.cavities);
  }

  private readerFor({ when: { watch, at } }: ArmedLaw): () => number {
    const { network, project } = this.plan;
    const element = network.elements.findIndex(({ spec }) => spec.id === at);
    const isLink = element >= network.nodes.length;
    if (watch === 'level' || watch === 'speed' || (watch === 'flow' && isLink)) {
      return () => this.devices.all[element]!.read!(watch);
    }
    const probe = this.probe(element >= 0 && !isLink ? { node: at } : project.gauges.find(({ id }) => id === at)!);
    return watch === 'flow' ? () => probe.flow() : () => probe.head() - probe.elevation;
  }

  advance(): void {
    const { kernel, field, sizes, cavities, schedule } = this;
    if (schedule.watches.length > 0) schedule.watch(this.time, this.time + this.plan.timeStep);
    kernel.sweep(field.slide, this.step);
    if (sizes.tables > 0) kernel.rubByTables(field.slide);
    if (sizes.ladders > 0) kernel.relax(field.slide, Number(this.step === 0));
    this.step++;
    field.propagate();
    schedule.drive(this.time);
    kernel.gather(field.slide, this.time);
    this.solveNodes();
    kernel.scatter(field.slide);
    cavities?.solveJoints(this.time);
  }

  private solveNodes(): void {
    const { preparing, solvedHere, clusters, remembering, time } = this;
    const { nodeHead } = this.arrays;
    for (let index = 0; index < preparing.length; index++) preparing[index]!.prepare!();
    for (let index = 0; index < solvedHere.length; index++) {
      const { node, device, impedance } = solvedHere[index]!;
      const head = device.head(nodeHead[node]!, impedance);
      if (Number.isNaN(head)) this.failNode(node);
      nodeHead[node] = head;
    }
    for (let index = 0; index < clusters.length; index++) {
      if (!clusters[index]!.solve(nodeHead, this.field, time)) this.fail(clusters[index]!.describeFailure());
    }
    for (let index = 0; index < remembering.length; index++) {
      remembering[index]!.device.settle!(nodeHead[remembering[index]!.node]!, time);
    }
  }

  /** Takes the last state into the envelopes. Nothing may be read from the field afterwards. */
  finish(): void {
    this.kernel.sweep(this.field.slide, this.step);
  }

  /**
   * Throws if the state is no longer finite, or if a flow has grown past what explicit friction can follow.
   * Within a step, the ends of the segments hold nothing yet.
   */
  checkStability(withinStep = false): void {
    const margin = Number(withinStep);
    for (const [pipe, { segments }] of this.mesh.pipes.entries()) {
      for (const { slot, reaches, impedance, friction } of segments) {
        let largest = 0;
        for (let point = slot + margin; point <= slot + reaches - margin; point++) {
          largest = Math.max(largest, Math.abs(this.field.flowHead(point)));
        }
        const number = frictionNumber(friction, impedance, largest / impedance);
        if (!(number <= STABLE_FRICTION_NUMBER)) {
          const place = `pipe ${quoted(this.plan.network.pipes[pipe]!.id)} by ${describeTime(this.time)}`;
          throw new SolverError(`the run diverged in ${place}: the time step is too long for its friction`);
        }
        if (number > this.roughest.number) Object.assign(this.roughest, { number, pipe });
      }
    }
  }

  private failNode(node: number): never {
    const { type, id } = this.plan.network.nodes[node]!.spec;
    this.fail(`${type} ${quoted(id)} did not converge`);
  }

  /** A pipe that has diverged takes its devices with it, so it is looked for first. */
  private fail(what: string): never {
    this.checkStability(true);
    throw new SolverError(`${what} at ${describeTime(this.time)}`);
  }
}
