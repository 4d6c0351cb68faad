import { DECIMAL_MARKS, SEPARATORS, type CsvDialect } from './settings';
import { significant } from './units/numbers';

export type Cell = string | number | undefined;

const ROWS_IN_CHUNK = 2000;

/**
 * Text that a spreadsheet would run as a formula gets an apostrophe in front. That holds after any usual
 * separator inside the text too, as the file may be opened with another separator than its own.
 */
function textCell(text: string): string {
  const inert = text.replace(/^(?=[\t\r])/, "'").replace(/(?<=^|[,;\t\r\n])(?=[\s"]*[=+\-@])/g, "'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Spells a unit in ASCII, so that a file with ASCII names opens alike in every program. */
export function asciiUnits(heading: string): string {
  return heading.replace(/\([^()]*\)$/, (unit) => unit.replace('³', '3').replace('·', ' '));
}

/** The file as chunks of text, so that a long history never has to be held whole. */
export function* csvChunks(headings: string[], rows: Iterable<Cell[]>, dialect: CsvDialect, names = headings) {
  const separator = SEPARATORS[dialect.separator];
  const mark = DECIMAL_MARKS[dialect.decimal];
  const cell = (value: Cell) => {
    if (typeof value !== 'number') return textCell(value ?? '');
    const digits = significant(value, 10).replace('.', mark);
    return digits.includes(separator) ? `"${digits}"` : digits;
  };
  const line = (cells: Cell[]) => `${cells.map(cell).join(separator)}\r\n`;
  // Excel takes a file for UTF-8 only if it starts with a byte-order mark.
  yield (names.some((name) => /[^\x20-\x7e]/.test(name)) ? '\ufeff' : '') + line(headings);
  let chunk: string[] = [];
  for (const row of rows) {
    if (chunk.push(line(row)) < ROWS_IN_CHUNK) continue;
    yield chunk.join('');
    chunk = [];
  }
  yield chunk.join('');
}
