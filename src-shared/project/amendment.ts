import { z } from 'zod';
import { PART_LISTS, type PartList } from './parts';
import type { Project } from './schema';

const place = z.number().int().min(0);

/** A new or edited part, or a stretch of the old list that is kept. */
const piece = z.union([z.tuple([place, place]), z.record(z.string(), z.unknown())]);
type Piece = z.infer<typeof piece>;

/** A project told by how it differs from the one before, so that saving a small edit sends little. */
export const amendmentSchema = z.looseObject({
  nodes: z.array(piece),
  pipes: z.array(piece),
  links: z.array(piece).optional(),
});
export type Amendment = z.infer<typeof amendmentSchema>;

type Parts = readonly Record<string, unknown>[];

function piecesOf(before: Parts, after: Parts): Piece[] {
  if (before === after) return [[0, before.length]];
  const pieces: Piece[] = [];
  let [next, places] = [0, undefined as Map<unknown, number> | undefined];
  for (const part of after) {
    const at = before[next] === part ? next : (places ??= new Map(before.map((old, index) => [old, index]))).get(part);
    const last = pieces.at(-1);
    if (at === undefined) pieces.push(part);
    else if (Array.isArray(last) && last[1] === at) last[1]++;
    else pieces.push([at, at + 1]);
    if (at !== undefined) next = at + 1;
  }
  return pieces;
}

function withLists<Whole extends Partial<Record<PartList, unknown>>>(
  whole: Whole,
  listOf: (list: PartList) => unknown,
) {
  return { ...whole, ...Object.fromEntries(PART_LISTS.flatMap((list) => (whole[list] ? [[list, listOf(list)]] : []))) };
}

export function amendmentOf(before: Project, after: Project): Amendment {
  return withLists(after, (list) => piecesOf(before[list] ?? [], after[list]!));
}

/** The result is unchecked. It shares with `before` the parts that were kept. */
export function amended(before: Project, amendment: Amendment): unknown {
  const partsOf = (old: Parts, pieces: Piece[]) =>
    pieces.flatMap((each) => (Array.isArray(each) ? old.slice(...each) : each));
  return withLists(amendment, (list) => partsOf(before[list] ?? [], amendment[list]!));
}
