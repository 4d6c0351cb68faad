/** The fields of a device that say the same thing in two ways, so that only one of them may be given. */
const RIVALS = [
  ['curve', 'curvePoints'],
  ['area', 'areas'],
  ['kv', 'cv'],
  ['characteristic', 'suter'],
  ['reverseVelocity', 'slam'],
  ['runawaySpeed', 'characteristics'],
  ['runawayFlow', 'characteristics'],
];

/** A valve is rated, or else given by its bore. A check valve has a bore for another purpose. */
const VALVE_RIVALS = ['kv', 'cv'].flatMap((rating) => ['diameter', 'lossCoefficient'].map((key) => [rating, key]));

export function rivalsOf(device: object, key: string): string[] {
  const pairs = 'type' in device && device.type === 'check-valve' ? RIVALS : [...RIVALS, ...VALVE_RIVALS];
  return pairs.flatMap((pair) => (pair.includes(key) ? pair.filter((other) => other !== key) : []));
}

/** The field that the device has in place of `key`, whose default then has no part. */
export function givenRival(device: object, key: string): string | undefined {
  return rivalsOf(device, key).find((rival) => (device as Record<string, unknown>)[rival] !== undefined);
}
