import { sum } from '../../lists';
import { roundSignificant } from '../../units/numbers';
import { impliedValue, startingTimePerInertia } from '../device-figures';
import { ELEMENT_TYPES, fieldValue, type Element } from '../elements';
import { fieldOf } from '../fields';
import { hasGivenLevel, type ProjectNode } from '../nodes';
import type { Project } from '../schema';
import type { Waterways } from './waterways';

const ROUND_TRIPS = 10;
/** A whole swing has both its extremes. The rest allows for a throttle, and for a period that grows with the swing. */
const SWINGS = 1.5;
/** A rotor has all but stopped, or run away, after this many of its starting times. */
const STARTING_TIMES = 5;

/** The volume that a node stores for each metre of head, taken large. */
function storageOf(node: ProjectNode, level: number, atmosphere: number): number {
  if (node.type === 'surge-tank') return node.area ?? Math.max(...node.areas!.map((row) => row[1]!));
  if (node.type !== 'air-vessel' && node.type !== 'air-pocket') return 0;
  const exponent = fieldValue(node, fieldOf(ELEMENT_TYPES[node.type].schema, 'exponent'));
  const volume = node.type === 'air-vessel' ? node.totalVolume : node.volume;
  return volume / (exponent * (Math.max(0, level - node.elevation) + atmosphere));
}

/** The longest period of a rigid column between a tank or a vessel and the nearest fixed level, 2π·√(As·ΣL/(g·A)). */
function swingPeriod({ nodes }: Project, ways: Waterways, atmosphere: number): number {
  const periods = nodes
    .filter((node) => storageOf(node, 0, atmosphere) > 0)
    .map((node) => {
      const way = ways.nearest(node.id, hasGivenLevel);
      if (!way || !hasGivenLevel(way.end)) return 0;
      return 2 * Math.PI * Math.sqrt(way.inertia * storageOf(node, way.end.head, atmosphere));
    });
  return Math.max(0, ...periods);
}

const largest = <Item>(items: Iterable<Item>, valueOf: (item: Item) => number) =>
  [...items].reduce((most, item) => Math.max(most, valueOf(item)), 0);

/** One search serves all the devices that it reaches, of which a network may have hundreds. */
function farthestTime(ways: Waterways, devices: Element[]): number {
  const reached = new Set<string>();
  let farthest = 0;
  for (const start of devices.flatMap((device) => ('from' in device ? [device.from, device.to] : device.id))) {
    for (const { end, travelTime } of reached.has(start) ? [] : ways.from(start, hasGivenLevel)) {
      reached.add(end.id);
      farthest = Math.max(farthest, travelTime);
    }
  }
  return farthest;
}

/** How long a run must go on after these devices have moved, to hold its extremes. */
export function settlingTime(project: Project, ways: Waterways, devices: Element[]): number {
  const { conditions } = ways;
  const atmosphere = conditions.atmosphericPressure / conditions.specificWeight;
  const farthest = farthestTime(ways, devices);
  const rotor = largest(devices, (device) =>
    'ratedSpeed' in device
      ? (device.inertia ?? impliedValue(device, 'inertia', conditions)!) * startingTimePerInertia(device, conditions)
      : 0,
  );
  // Behind a pump that has stopped, the column may part. A vacuum alone then has to stop it and bring it back.
  const pumps = devices.filter((device) => device.type === 'pump');
  const mains = pumps.map(({ to, ratedFlow }) => ({ ratedFlow, way: ways.nearest(to, hasGivenLevel) }));
  const parting = largest(Map.groupBy(mains, ({ way }) => way?.end).values(), (shared) =>
    sum(shared, ({ way, ratedFlow }) => (2 * (way?.inertia ?? 0) * ratedFlow) / atmosphere),
  );
  const swing = SWINGS * swingPeriod(project, ways, atmosphere);
  return Math.max(2 * ROUND_TRIPS * farthest, swing, STARTING_TIMES * rotor + parting);
}

/** Up to two significant digits. */
export function roundedUp(time: number): number {
  const unit = 10 ** (Math.floor(Math.log10(time)) - 1);
  return roundSignificant(Math.ceil(time / unit) * unit, 2);
}
