import { timesOf } from '@shared/charts/history-chart';
import type { Run } from '@shared/ipc/contract';
import { describeChange } from '@shared/project/design/changes';
import { deviceTimes } from '@shared/results/device-readings';
import { describeWarning } from '@shared/results/wording';
import { SI_UNITS, Units } from '@shared/units/quantities';

const NUMBERS_IN_CHUNK = 10_000;

const CHUNK_LENGTH = 65_536;

/** JSON in pieces, with float arrays as plain lists: a long history would not fit in one string. */
export function* jsonChunks(value: unknown): Generator<string> {
  let chunk = '';
  for (const piece of jsonPieces(value)) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

function* jsonPieces(value: unknown): Generator<string> {
  if (value instanceof Float64Array) {
    yield '[';
    for (let start = 0; start < value.length; start += NUMBERS_IN_CHUNK) {
      yield (start ? ',' : '') + value.subarray(start, start + NUMBERS_IN_CHUNK).join(',');
    }
    yield ']';
  } else if (Array.isArray(value)) {
    yield '[';
    for (const [index, item] of value.entries()) {
      if (index > 0) yield ',';
      yield* jsonPieces(item ?? null);
    }
    yield ']';
  } else if (typeof value === 'object' && value !== null) {
    yield '{';
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    for (const [index, [key, member]] of members.entries()) {
      yield `${index ? ',' : ''}${JSON.stringify(key)}:`;
      yield* jsonPieces(member);
    }
    yield '}';
  } else {
    yield JSON.stringify(value);
  }
}

const byId = <T extends { id: string }>(items: T[]) => Object.fromEntries(items.map(({ id, ...rest }) => [id, rest]));

/** What `belier run --json` prints. Scripts rely on these names. */
export function runJson({ inputs, inputHash, result }: Run) {
  const { engineVersion, kernel, timeStep, gridPoints, steps, solveSeconds, valid, extremes, grid } = result;
  const units = new Units(SI_UNITS, result.conditions.specificWeight);
  const { id: scenario, events, friction = 'steady', cavitation = 'none' } = inputs.scenarios[0]!;
  const pipes = result.pipes.map(({ id, initialFlow, chainage, maxCavity }) => ({
    id,
    initialFlow,
    ...(maxCavity && { chainage, maxCavity }),
  }));
  const devices = (result.devices?.list ?? []).map(({ id, type, figures, channels }) => ({
    id,
    type,
    figures,
    channels: Object.fromEntries(channels.map(({ key, ...history }) => [key, history])),
  }));
  return {
    project: inputs.name,
    scenario,
    friction,
    cavitation,
    changes: result.changes?.map((change) => describeChange(change, units)),
    inputHash,
    engineVersion,
    kernel,
    timeStep,
    gridPoints,
    steps,
    solveSeconds,
    valid,
    warnings: result.warnings.map((warning) => describeWarning(warning, units)),
    warningDetails: result.warnings,
    extremes,
    grid,
    nodes: byId(result.nodes),
    pipes: byId(pipes),
    time: timesOf(result),
    gauges: byId(result.gauges),
    deviceTime: deviceTimes(result),
    devices: byId(devices),
    triggers: (result.triggers ?? []).map(({ event, time }) => ({ event, target: events[event]!.target, time })),
  };
}
