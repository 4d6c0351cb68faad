import type { DeviceHistories, DeviceWarning, RunResult, Warning } from '@shared/results/types';
import { shapeOf } from '../devices/surge-tank';
import type { DeviceRecorder, RecordedDevice } from '../transient/device-recorder';
import type { RunPlan } from '../transient/plan';
import type { Stepper } from '../transient/stepper';
import { hunting, maskedSlam, stillSwinging, tooMuchAir } from './device-doubts';
import { thomaArea } from './thoma';

const LEAST_STEPS_IN_RESPONSE = 5;

function thomaOf({ network, start }: RunPlan, { spec, element }: RecordedDevice): number | undefined {
  return spec.type === 'surge-tank' ? thomaArea(network, start, element) : undefined;
}

export function deviceHistories({ plan }: Stepper, { stride, devices }: DeviceRecorder): DeviceHistories | undefined {
  const list = devices.map((recorded) => {
    const { spec, device, channels } = recorded;
    const needed = thomaOf(plan, recorded);
    return {
      id: spec.id,
      type: spec.type,
      channels,
      figures: { ...device.figures?.(), ...(needed && { thomaArea: needed }) },
    };
  });
  return list.length > 0 ? { stride, list } : undefined;
}

export function* deviceWarnings(
  { plan }: Stepper,
  { devices }: DeviceRecorder,
  histories?: DeviceHistories,
): Generator<DeviceWarning> {
  const { network, start, steps, timeStep } = plan;
  const governed = network.elements.some(({ spec }) => 'governor' in spec && spec.governor);
  for (const [index, recorded] of devices.entries()) {
    const { spec, device, element, channels } = recorded;
    const remarks = [
      ...maskedSlam(network, recorded),
      ...tooMuchAir(network, recorded),
      ...(governed ? hunting(recorded) : []),
      ...(device.remarks?.() ?? []),
      ...stillSwinging(recorded, (steps - 1.5) * timeStep),
    ];
    for (const remark of remarks) yield { ...remark, device: spec.id };
    const needed = histories!.list[index]!.figures.thomaArea;
    if (spec.type === 'surge-tank' && governed && needed) {
      const area = shapeOf(spec).areaAt(start.head[element]!);
      if (area < needed) yield { code: 'below-thoma', device: spec.id, area, needed };
    }
    const moved = device.restless || channels[0]!.max - channels[0]!.min > 1e-6;
    const interval = device.responseTime ?? Infinity;
    if (moved && interval < LEAST_STEPS_IN_RESPONSE * timeStep)
      yield { code: 'device-unresolved', device: spec.id, interval };
  }
}

export function triggerTimes({ schedule }: Stepper): RunResult['triggers'] {
  const times = schedule.watches.map(({ armed, running }) => ({ event: armed.event, time: running?.start ?? null }));
  return times.length > 0 ? times : undefined;
}

export function* triggerWarnings({ schedule, plan }: Stepper): Generator<Warning> {
  for (const { armed, running } of schedule.watches) {
    if (!running)
      yield { code: 'never-triggered', target: plan.network.elements[armed.element]!.spec.id, at: armed.when.at };
  }
}
