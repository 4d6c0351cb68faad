import { elementsOn, type Drawing, type MapElement } from './drawing';

/** The elements whose name holds `text`, in any letter case: exact names first, then those that start with it. */
export function elementsNamed(drawing: Drawing, text: string): MapElement[] {
  const wanted = text.trim().toLowerCase();
  if (!wanted) return [];
  const found = elementsOn(drawing).filter(({ id }) => id.toLowerCase().includes(wanted));
  const ranked = Map.groupBy(found, ({ id }) =>
    id.toLowerCase().startsWith(wanted) ? Number(id.length > wanted.length) : 2,
  );
  return [0, 1, 2].flatMap((rank) => ranked.get(rank) ?? []);
}
