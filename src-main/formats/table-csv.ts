import { asciiUnits, csvChunks, type Cell } from '@shared/csv';
import { columnHeading, type Sheet } from '@shared/design/digest';
import type { Table } from '@shared/results/tables';
import type { CsvDialect } from '@shared/settings';
import { parseWithMark } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';

/** "−1,200.5", "3.2 ± 0.1 m/s", "+4%", "t = 2.5 s". */
const PRINTED = /^(?:t = )?([+−-]?\d[\d,.]*(?:e[+-]?\d+)?)(?: ± (\S+))?(?:\s*(%.*)|\s+(\S.*))?\s*$/;
const BLANK = ['', '–'];
/** Columns that are set as text, as their rows are in several units. */
const MIXED = ['Value', 'Limit', 'When'];

interface Reading {
  value: Cell;
  error?: number;
  unit?: string;
}

function readingOf(text: string): Reading {
  const [, digits = '', error, percent, unit = percent ?? ''] = PRINTED.exec(text) ?? [];
  const value = parseWithMark(digits, '.');
  if (Number.isNaN(value)) return { value: BLANK.includes(text) ? undefined : text };
  return { value, error: error === undefined ? undefined : Number(error), unit };
}

type Column = [heading: string, cells: Cell[]];

/** A unit goes to the heading, or to a column of its own where the rows differ. */
function numberColumns(heading: string, texts: string[]): Column[] {
  const readings = texts.map(readingOf);
  const units = [...new Set(readings.flatMap(({ unit }) => unit ?? []))];
  const of = (key: keyof Reading) => readings.map((reading) => reading[key]);
  const columns: Column[] = [[units.length === 1 && units[0] ? `${heading} (${units[0]})` : heading, of('value')]];
  if (readings.some(({ error }) => error !== undefined)) columns.push(['Standard error', of('error')]);
  return units.length > 1 ? [...columns, [`${heading} unit`, of('unit')]] : columns;
}

/** On paper, a name may stand on the first of its rows only. */
function filledDown(texts: string[]): string[] {
  let last = '';
  return texts.map((text) => (last = text || last));
}

function columnsOfTable({ columns, rows }: Table): Column[] {
  return columns.flatMap(({ heading, text }, column): Column[] => {
    const texts = rows.map((row) => row[column]!);
    if (!text || MIXED.includes(heading)) return numberColumns(heading, texts);
    return [[heading, column === 0 ? filledDown(texts) : texts]];
  });
}

function columnsOfSheet({ columns, rows }: Sheet, units: Units): Column[] {
  return columns.flatMap((column, at): Column[] => {
    const [{ label, quantity }, cells] = [column, rows.map((row) => row[at])];
    if (!quantity && MIXED.includes(label))
      return numberColumns(
        label,
        cells.map((cell) => String(cell ?? '')),
      );
    const shown = (cell: Cell) => (typeof cell === 'number' ? units.shown(quantity ?? 'number', cell) : cell);
    return [[columnHeading(column, units), cells.map(shown)]];
  });
}

/** A report's table with every figure as a number. Those that it held as text have the digits that were printed. */
export function tableCsv(table: Table | Sheet, units: Units, dialect: CsvDialect): Iterable<string> {
  const columns = 'title' in table ? columnsOfSheet(table, units) : columnsOfTable(table);
  const headings = columns.map(([heading]) => asciiUnits(heading));
  const lines = table.rows.map((_, row) => columns.map(([, cells]) => cells[row]));
  const words = new Set(lines.flat().filter((cell) => typeof cell === 'string'));
  return csvChunks(headings, lines, dialect, [...headings, ...words]);
}
