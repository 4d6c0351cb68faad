import type { StudyResult, SweepResult } from '@shared/design/study-types';
import { InputError } from '@shared/errors';
import { createHash } from 'node:crypto';
import { decodeText } from './text';

/** Share `index` of `count`, from one. It takes every `count`th case, so that the shares cost alike. */
export interface Shard {
  index: number;
  count: number;
}

export type Sweep = StudyResult & SweepResult;

interface Contents {
  shard: Shard;
  sweep: Sweep;
}

const FORMAT = 'belier-shard/1';
const MOST_NAMED = 10;

const checksumOf = ({ shard, sweep }: Contents) =>
  createHash('sha256')
    .update(JSON.stringify([shard, sweep]))
    .digest('hex');

/** With a checksum, since these files travel between machines and nothing else could tell that a figure had changed. */
export function shardFile(contents: Contents) {
  return { format: FORMAT, ...contents, checksum: checksumOf(contents) };
}

export function readShard(bytes: Uint8Array, name: string): Contents & { name: string } {
  let file: Partial<ReturnType<typeof shardFile>> | null;
  try {
    file = JSON.parse(decodeText(bytes).text) as typeof file;
  } catch {
    throw new InputError(`${name} is empty, cut off or not JSON; run that shard again`);
  }
  if (file?.format !== FORMAT)
    throw new InputError(`${name} is not a shard of a sweep; belier sweep --shard writes those`);
  const contents = file as Contents;
  if (file.checksum !== checksumOf(contents))
    throw new InputError(`${name} has changed since it was written; run that shard again`);
  return { ...contents, name };
}

/** The sweep as one machine would have given it. */
export function mergeShards(parts: ReturnType<typeof readShard>[]): Sweep {
  const first = parts[0]!;
  const { count } = first.shard;
  const byIndex = new Map<number, (typeof parts)[number]>();
  for (const part of parts) {
    const { name, shard, sweep } = part;
    const refuse = (cause: string, other = first) => new InputError(`${name} and ${other.name} ${cause}`);
    if (sweep.inputHash !== first.sweep.inputHash) throw refuse('are of different models or sweeps');
    if (sweep.engineVersion !== first.sweep.engineVersion)
      throw refuse(`are from engines ${sweep.engineVersion} and ${first.sweep.engineVersion}`);
    if (shard.count !== count) throw refuse(`cut the sweep in ${shard.count} and in ${count}`);
    if (byIndex.has(shard.index)) throw refuse(`are both shard ${shard.index}`, byIndex.get(shard.index));
    byIndex.set(shard.index, part);
  }
  const missing = Array.from({ length: count }, (_, at) => at + 1).filter((index) => !byIndex.has(index));
  if (missing.length > 0)
    throw new InputError(
      `of ${count} shards, these are missing: ${missing.slice(0, MOST_NAMED).join(', ')}${missing.length > MOST_NAMED ? ' and more' : ''}`,
    );
  const length = first.sweep.axes.reduce((product, axis) => product * axis.length, 1);
  const cases = Array.from({ length }, (_, at) => byIndex.get((at % count) + 1)!.sweep.cases[Math.floor(at / count)]!);
  return {
    ...first.sweep,
    createdAt: parts
      .map(({ sweep }) => sweep.createdAt)
      .sort()
      .at(-1)!,
    cases,
  };
}
