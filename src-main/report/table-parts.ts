import { sum } from '@shared/lists';
import type { Table } from '@shared/results/tables';
import { max, maxIndex } from 'd3-array';

/** In points, at the size of a table's type. */
const WIDTH = { letter: 4.45, boldLetter: 4.8, padding: 12 };
/** A longer word is let wrap. */
const LONGEST_WORD = 21;

export const PHRASE_LENGTH = 22;

const longestWord = (text: string) => Math.min(LONGEST_WORD, Math.max(...text.split(/\s/).map(({ length }) => length)));

/** About the least room that each column can do with. */
function leastWidths({ columns, rows }: Table): number[] {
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

/** Whether there is room to keep each short phrase on one line. */
export function isRoomy(table: Table, room: number): boolean {
  const phrases = table.columns.map((_, column) =>
    Math.min(PHRASE_LENGTH, max(table.rows, (row) => row[column]!.length) ?? 0),
  );
  return (
    sum(
      leastWidths(table).map((width, column) => Math.max(width, WIDTH.padding + WIDTH.letter * phrases[column]!)),
      Number,
    ) <
    0.9 * room
  );
}

const PROSE_LENGTH = 36;
/** Shares of the room: the widths are only estimates, so between these a table may or may not fit unwrapped. */
const FULL = { hardly: 0.85, surely: 1.2 };

/** A last column of prose takes the room that is left, or the longest text in a crowded table; otherwise the numbers share it. */
export function columnWidths({ columns, rows }: Table, room: number): ('*' | 'auto')[] {
  const only = (stretches: (index: number) => boolean) => columns.map((_, index) => (stretches(index) ? '*' : 'auto'));
  const prose = rows.some((row) => (row.at(-1)?.length ?? 0) > PROSE_LENGTH);
  if (prose || columns.every(({ text }) => text))
    return only((index) => index === columns.findLastIndex(({ text }) => text));
  const unwrapped = columns.map(({ heading }, column) => {
    const letters = max(rows, (row) => row[column]!.length) ?? 0;
    return WIDTH.padding + Math.max(WIDTH.letter * letters, WIDTH.boldLetter * heading.replace(/ \(.*\)$/, '').length);
  });
  const numbers = unwrapped.filter((_, column) => !columns[column]!.text);
  // Columns that share the room are all as wide as the widest of them.
  const shared = sum(unwrapped, Number) - sum(numbers, Number) + numbers.length * Math.max(...numbers);
  if (shared < FULL.hardly * room || numbers.length === columns.length) return only((index) => !columns[index]!.text);
  if (sum(unwrapped, Number) > FULL.surely * room) return only(() => false);
  const longest = maxIndex(unwrapped, (width, column) => (columns[column]!.text ? width : 0));
  return only((index) => index === longest);
}
