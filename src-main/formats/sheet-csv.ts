import { asciiUnits, csvChunks, type Cell } from '@shared/csv';
import { columnHeading, type Sheet } from '@shared/design/digest';
import type { CsvDialect } from '@shared/settings';
import type { Units } from '@shared/units/quantities';

export function sheetCsv({ columns, rows }: Sheet, units: Units, dialect: CsvDialect): Iterable<string> {
  const headings = columns.map((column) => asciiUnits(columnHeading(column, units)));
  function* shown(): Generator<Cell[]> {
    for (const row of rows)
      yield row.map((cell, at) =>
        typeof cell === 'number' ? units.shown(columns[at]!.quantity ?? 'number', cell) : cell,
      );
  }
  const words = new Set(rows.flatMap((row) => row.filter((cell) => typeof cell === 'string')));
  return csvChunks(headings, shown(), dialect, [...headings, ...words]);
}
