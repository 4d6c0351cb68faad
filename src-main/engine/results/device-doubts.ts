import { rangeOf } from '@shared/charts/spec';
import { sum } from '@shared/lists';
import type { ChannelHistory } from '@shared/results/types';
import type { Remark } from '../devices/device';
import type { Network } from '../network';
import type { RecordedDevice } from '../transient/device-recorder';

// What can be doubted of a device only from its history, or from what stands around it.

/** Of the volume of the pipes that meet at an air valve. */
const NOTABLE_AIR = 0.1;
/** An extreme within this share of the range from the start is no swing. */
const FIRST_SWING = 0.05;
const NOTABLE_SWING = { speed: 0.01, level: 0.05 };

/** Whether it has swung one way only, and is still on its way back: the swing to the other side is yet to come. */
function onFirstReturn({ values, min, max, minTime, maxTime }: ChannelHistory): boolean {
  const rose = maxTime > minTime;
  if (Math.abs((rose ? min : max) - values[0]!) > FIRST_SWING * (max - min)) return false;
  const [low, high] = rangeOf([values]);
  const [lateLow, lateHigh] = rangeOf([values.subarray(values.indexOf(rose ? high : low))]);
  return values.at(-1) === (rose ? lateLow : lateHigh);
}

/** The channel that sizes the device, if it has not levelled off when the run ends, and an extreme is yet to come. */
export function* stillSwinging({ spec, channels }: RecordedDevice, end: number): Generator<Remark> {
  const holdsGas = spec.type === 'air-vessel' || (spec.type === 'air-valve' && spec.outflowDiameter === 0);
  const key = holdsGas ? 'gasVolume' : spec.type === 'pelton' || spec.type === 'francis' ? 'speed' : 'level';
  const channel = channels.find((each) => each.key === key);
  if (!channel || spec.type === 'tank') return;
  const { values, min, max, minTime, maxTime } = channel;
  const lately = Math.abs(values.at(-1)! - values[Math.floor(0.9 * (values.length - 1))]!);
  // A runner that slows once its gates are shut is in no danger.
  const extremeTime = key === 'speed' ? maxTime : Math.max(minTime, maxTime);
  const moving = lately > Math.max(1e-3 * (max - min), 1e-6 * Math.abs(max));
  const swings = spec.type === 'surge-tank' || spec.type === 'air-vessel';
  if (moving && (extremeTime > end || (swings && onFirstReturn(channel))))
    yield { code: 'still-swinging', channel: key };
}

/** Whether it swings to and fro, and by `growth` times as much in the last third of the run as in the one before. */
function keepsSwinging({ values }: ChannelHistory, least: number, growth: number): boolean {
  const third = Math.floor(values.length / 3);
  const [low, high] = rangeOf([values.subarray(third, 2 * third)]);
  const [lateLow, lateHigh] = rangeOf([values.subarray(2 * third)]);
  const above = (at: number) => values[at]! > (low + high) / 2;
  let crossings = 0;
  for (let at = third + 1; at < values.length; at++) crossings += Number(above(at) !== above(at - 1));
  return crossings >= 3 && lateHigh - lateLow > Math.max(least, growth * (high - low));
}

/** For a plant with a governor. A speed that hunts is held by the rate limits, so it need not grow. */
export function* hunting({ spec, channels }: RecordedDevice): Generator<Remark> {
  const [first] = channels;
  const hunts =
    spec.type === 'surge-tank'
      ? keepsSwinging(first!, NOTABLE_SWING.level, 1.05)
      : 'governor' in spec && keepsSwinging(first!, NOTABLE_SWING.speed * spec.ratedSpeed, 0.95);
  if (hunts) yield { code: 'hunting', channel: first!.key };
}

export function* tooMuchAir({ pipes }: Network, { spec, element, channels }: RecordedDevice): Generator<Remark> {
  if (spec.type !== 'air-valve') return;
  const beside = pipes.filter(({ from, to }) => from === element || to === element).flatMap(({ sections }) => sections);
  const [volume, room] = [channels[0]!.max, sum(beside, ({ area, length }) => area * length)];
  if (room > 0 && volume > NOTABLE_AIR * room) yield { code: 'air-fills-pipe', volume, share: volume / room };
}

/** A pump's own ideal check valve stops the flow before one that slams, in the same row, can see it reverse. */
export function* maskedSlam({ nodes, pipes, links }: Network, { spec, element }: RecordedDevice): Generator<Remark> {
  if (spec.type !== 'check-valve' || !(spec.slam ?? spec.reverseVelocity)) return;
  const branches = [...pipes, ...links];
  const own = links[element - nodes.length]!;
  for (let node of [own.from, own.to]) {
    for (let last: (typeof branches)[number] = own; nodes[node]!.spec.type === 'junction';) {
      const onward = branches.filter((branch) => branch !== last && (branch.from === node || branch.to === node));
      const ideal = onward.flatMap((branch) =>
        'spec' in branch && branch.spec.type === 'pump' && branch.spec.checkValve !== false ? branch.spec.id : [],
      );
      if (ideal.length > 0 && ideal.length === onward.length) return yield { code: 'slam-masked', pump: ideal[0]! };
      if (onward.length !== 1 || onward[0] === own) break;
      last = onward[0]!;
      node = last.from === node ? last.to : last.from;
    }
  }
}
