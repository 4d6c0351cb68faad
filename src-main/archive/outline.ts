import { hash } from 'node:crypto';
import type { Project } from '@shared/project/schema';
import { counted } from '@shared/units/numbers';
import { z } from 'zod';

/** The parts of a longer list are not told apart. */
const MOST_PARTS = 300;
const MOST_PHRASES = 4;

const LISTS: Record<string, string> = {
  nodes: 'node',
  pipes: 'pipe',
  links: 'link',
  gauges: 'gauge',
  scenarios: 'scenario',
  excitations: 'excitation',
};
const FIELDS: Record<string, string> = {
  atmosphericPressure: 'atmospheric pressure',
  waveSpeedFormula: 'wave speed formula',
  roughnessFormula: 'roughness formula',
  design: 'limits, studies or report',
};

/** Enough of a project to say how it differs from another, in far fewer bytes. */
export const outlineSchema = z.record(
  z.string(),
  z.object({
    hash: z.string(),
    count: z.number().optional(),
    parts: z.array(z.tuple([z.string(), z.string()])).optional(),
  }),
);
export type Outline = z.infer<typeof outlineSchema>;

const digest = (value: unknown) => hash('sha256', JSON.stringify(value), 'base64').slice(0, 8);

export function outlineOf(project: Project): Outline {
  const outline: Outline = {};
  for (const [key, value] of Object.entries(project)) {
    if (value === undefined) continue;
    const list = key in LISTS ? (value as { id: string }[]) : undefined;
    const parts = list && list.length <= MOST_PARTS ? list : undefined;
    outline[key] = { hash: digest(value), count: list?.length, parts: parts?.map((part) => [part.id, digest(part)]) };
  }
  return outline;
}

function listChanges(noun: string, before: Outline[string], after: Outline[string]): string[] {
  if (!before.parts || !after.parts) {
    const more = after.count! - before.count!;
    return [more === 0 ? `${noun}s changed` : `${counted(Math.abs(more), noun)} ${more > 0 ? 'added' : 'removed'}`];
  }
  const [old, now] = [new Map(before.parts), new Map(after.parts)];
  const ids = {
    added: [...now.keys()].filter((id) => !old.has(id)),
    removed: [...old.keys()].filter((id) => !now.has(id)),
    changed: [...now.keys()].filter((id) => old.has(id) && old.get(id) !== now.get(id)),
  };
  return Object.entries(ids).flatMap(([verb, { length, 0: id }]) =>
    length === 0 ? [] : `${length === 1 ? `${noun} “${id}”` : counted(length, noun)} ${verb}`,
  );
}

/** "pipe “P3” changed, 2 nodes added" */
export function changesBetween(before: Outline, after: Outline): string {
  const none = { hash: '', count: 0, parts: [] };
  const keys = Object.keys({ ...before, ...after }).filter((key) => before[key]?.hash !== after[key]?.hash);
  const phrases = keys.flatMap((key) =>
    key in LISTS ? listChanges(LISTS[key]!, before[key] ?? none, after[key] ?? none) : `${FIELDS[key] ?? key} changed`,
  );
  if (phrases.length === 0) return keys.length === 0 ? 'no change' : 'order changed';
  return phrases.slice(0, MOST_PHRASES).join(', ') + (phrases.length > MOST_PHRASES ? ', and more' : '');
}
