import { signedPercent } from '../units/numbers';
import type { Units } from '../units/quantities';
import { channelOf, deviceReadings, type DeviceReadings } from './device-readings';
import { describeTime } from './device-wording';
import type { RunResult } from './types';
import { formatVolume } from './volumes';
import type { Finding } from './wording';

function* figuresOf(device: DeviceReadings, units: Units): Generator<[label: string, value: string, time: number]> {
  const { type, figures } = device;
  const [level, gas, speed] = (['level', 'gasVolume', 'speed'] as const).map((key) => channelOf(device, key));
  if (level && type !== 'air-vessel' && type !== 'tank') {
    if (type === 'surge-tank') yield ['Highest level', units.format('length', level.max), level.maxTime];
    yield ['Lowest level', units.format('length', level.min), level.minTime];
  }
  if (gas && type === 'air-vessel') yield ['Largest gas volume', formatVolume(gas.max, units), gas.maxTime];
  if (gas && type === 'air-valve' && gas.max > 0) yield ['Most air let in', formatVolume(gas.max, units), gas.maxTime];
  if (!speed) return;
  if (speed.min < 0) yield ['Reverse speed', units.format('rotation', -speed.min), speed.minTime];
  if (figures.overspeed && speed.max > speed.initial) {
    const value = `${signedPercent(figures.overspeed / 100, 1)}, ${units.format('rotation', speed.max)}`;
    yield ['Overspeed', value, speed.maxTime];
  }
}

/** The figures that size the plant, which join the pressures in the answer of a run. */
export function sizingFindings(result: RunResult, units: Units): Finding[] {
  // A line may have many air valves, which must not crowd out its tank or its machines.
  const rank = ({ type }: DeviceReadings) => Number(type === 'air-valve');
  return deviceReadings(result)
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((device) =>
      Array.from(figuresOf(device, units), ([label, value, time]) => ({
        label,
        value,
        place: `“${device.id}”`,
        time: describeTime(time),
      })),
    );
}
