import type { Run } from '../ipc/contract';
import type { Project } from '../project/schema';
import type { DeviceResult, RunResult } from './types';

function flowSwing({ channels }: DeviceResult): number {
  const flow = channels.find(({ key }) => key === 'flow');
  return flow ? flow.max - flow.min : 0;
}

/** Those that an event drives, then those whose flow changes most. */
export function leadingDevices<Device extends DeviceResult>(
  inputs: Project,
  devices: Device[],
  most: number,
): Device[] {
  const targets = new Set(inputs.scenarios[0]!.events.map(({ target }) => target));
  const driven = ({ id }: Device) => Number(targets.has(id));
  return devices.toSorted((a, b) => driven(b) - driven(a) || flowSwing(b) - flowSwing(a)).slice(0, most);
}

/** The result with at most `most` devices. Where all fit, they keep their order. */
export function withLeadingDevices({ inputs, result }: Run, most: number): { result: RunResult; leftOut: number } {
  const { devices } = result;
  if (!devices || devices.list.length <= most) return { result, leftOut: 0 };
  const list = leadingDevices(inputs, devices.list, most);
  return { result: { ...result, devices: { ...devices, list } }, leftOut: devices.list.length - most };
}
