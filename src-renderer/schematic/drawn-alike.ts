import type { Mapped } from '@shared/map/drawing';
import { PART_LISTS } from '@shared/project/parts';

const DRAWN_FIELDS = ['id', 'type', 'position', 'from', 'to', 'vertices'];

type Fields = Record<string, unknown>;

/** Whether an edit has left the drawing as it was, as most do. A town is then not laid out and indexed again. */
export function drawnAlike(before: Mapped, after: Mapped): boolean {
  return PART_LISTS.every((list) => {
    const [old, now]: [Fields[], Fields[]] = [before[list] ?? [], after[list] ?? []];
    const alike = (part: Fields, index: number) =>
      part === old[index] || DRAWN_FIELDS.every((key) => part[key] === old[index]![key]);
    return old === now || (old.length === now.length && now.every(alike));
  });
}
