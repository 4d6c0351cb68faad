import { fieldValue, lawFieldsOf } from '@shared/project/elements';
import type { Law } from '@shared/project/law';
import type { ProjectNode } from '@shared/project/nodes';
import type { Network, NetworkElement, NetworkLink } from '../network';
import { AirPocket } from './air-pocket';
import { AirValve } from './air-valve';
import { AirVessel } from './air-vessel';
import { CheckValve } from './check-valve';
import type { Device, Equipment, LinkDevice } from './device';
import { Inputs } from './inputs';
import { Junction, PowerLawJunction } from './junction';
import { Leak, Outlet } from './outlet';
import { ClackValve } from './periodic/clack-valve';
import { Piston } from './periodic/piston';
import { RotatingCock } from './periodic/rotating-cock';
import { topSpeed } from './periodic/shaft';
import { Pump } from './pump';
import { RegulatingValve } from './regulating-valve';
import { ReliefValve } from './relief-valve';
import { Reservoir } from './reservoir';
import { StorageTank } from './storage-tank';
import { SurgeTank } from './surge-tank';
import { Francis } from './turbines/francis';
import { Pelton } from './turbines/pelton';
import { Orifice, Valve } from './valve';

function nodeDevice(spec: ProjectNode, inputs: Inputs, network: Network): Device {
  const { conditions, demands } = network;
  switch (spec.type) {
    case 'reservoir':
      return new Reservoir(inputs);
    case 'tank':
      return new StorageTank(spec);
    case 'junction': {
      const powerLaw = spec.emitterFlow && (spec.emitterExponent ?? 0.5) !== 0.5;
      return new (powerLaw ? PowerLawJunction : Junction)(spec, inputs, conditions, demands);
    }
    case 'outlet':
      return new Outlet(spec, inputs);
    case 'leak':
      return new Leak(spec, inputs, conditions);
    case 'surge-tank':
    case 'one-way-tank':
      return new SurgeTank(spec, conditions);
    case 'air-vessel':
      return new AirVessel(spec, conditions);
    case 'air-valve':
      return new AirValve(spec, conditions);
    case 'air-pocket':
      return new AirPocket(spec, conditions);
    case 'relief-valve':
    case 'bursting-disc':
      return new ReliefValve(spec, conditions);
    case 'pelton':
      return new Pelton(spec, inputs, conditions);
    case 'rotating-cock':
      return new RotatingCock(spec, inputs, topSpeed(network, spec));
    case 'clack-valve':
      return new ClackValve(spec, conditions);
    case 'piston':
      return new Piston(spec, inputs, conditions, topSpeed(network, spec));
  }
}

function linkDevice({ spec, from, to, impedance }: NetworkLink, inputs: Inputs, network: Network): LinkDevice {
  const { conditions, nodes } = network;
  switch (spec.type) {
    case 'valve':
      return new Valve(spec, inputs, conditions, impedance);
    case 'orifice':
      return new Orifice(spec, conditions, impedance);
    case 'check-valve':
      return new CheckValve(spec, conditions, impedance);
    case 'pressure-reducing-valve':
    case 'pressure-sustaining-valve':
    case 'flow-control-valve': {
      const elevations = { from: nodes[from]!.spec.elevation, to: nodes[to]!.spec.elevation };
      return new RegulatingValve(spec, inputs, conditions, impedance, elevations);
    }
    case 'pump':
      return new Pump(spec, inputs, conditions, impedance);
    case 'francis':
      return new Francis(spec, inputs, conditions, impedance);
  }
}

export const firstValue = (law: Law): number => law.points[0]![1];

function inputsOf({ spec, laws }: NetworkElement, settingOf: (law: Law) => number): Inputs {
  const inputs = new Inputs();
  for (const field of lawFieldsOf(spec.type)) {
    const law = laws[field.key];
    inputs[field.key] = law ? settingOf(law) : fieldValue(spec, field);
    if (law) inputs.byLaw.add(field.key);
  }
  return inputs;
}

export interface Devices {
  nodes: Device[];
  links: LinkDevice[];
  /** These two are by element: the nodes, and then the links. */
  all: Equipment[];
  inputs: Inputs[];
}

/** The equations of every element, with each law at the value that `settingOf` picks. */
export function createDevices(network: Network, settingOf = firstValue): Devices {
  const inputs = network.elements.map((element) => inputsOf(element, settingOf));
  const nodes = network.nodes.map(({ spec }, index) => nodeDevice(spec, inputs[index]!, network));
  const links = network.links.map((link, index) => linkDevice(link, inputs[nodes.length + index]!, network));
  return { nodes, links, all: [...nodes, ...links], inputs };
}
