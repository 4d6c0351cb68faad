import { sum } from '@shared/lists';
import type { Table } from '@shared/results/tables';

/** In points, at the size of a table's type. */
const WIDTH = { letter: 4.45, boldLetter: 4.8, padding: 12 };
/** A longer word is let wrap. */
const LONGEST_WORD = 21;

const longestWord = (text: string) => Math.min(LONGEST_WORD, Math.max(...text.split(/\s/).map(({ length }) => length)));

/** About the least room that each column can do with. */
export function leastWidths({ columns, rows }: Table): number[] {
  return columns.map(({ heading, text }, column) => {
    const letters = rows.reduce(
      (most, row) => Math.max(most, text ? longestWord(row[column]!) : row[column]!.length),
      0,
    );
    return WIDTH.padding + Math.max(WIDTH.letter * letters, WIDTH.boldLetter * longestWord(heading));
  });
}

/** A table too wide for the page is cut into parts of like width, each with its `keys` first columns. */
export function fittedParts(table: Table, room: number, keys = 1): Table[] {
  const widths = leastWidths(table);
  if (sum(widths, Number) <= room) return [table];
  const repeated = [...widths.keys()].slice(0, keys);
  const free = room - sum(widths.slice(0, keys), Number);
  const rest = sum(widths.slice(keys), Number);
  const share = rest / Math.ceil(rest / free);
  const parts: number[][] = [[]];
  for (let column = keys; column < widths.length; column++) {
    const taken = sum(parts.at(-1)!, (each) => widths[each]!);
    if (taken > 0 && (taken >= share || taken + widths[column]! > free)) parts.push([]);
    parts.at(-1)!.push(column);
  }
  return parts.map((part) => {
    const picked = <Cell>(cells: Cell[]) => [...repeated, ...part].map((column) => cells[column]!);
    return { columns: picked(table.columns), rows: table.rows.map(picked) };
  });
}
