import { csvChunks } from '@shared/csv';
import type { Working } from '@shared/estimates/types';
import type { CsvDialect } from '@shared/settings';
import type { Units } from '@shared/units/quantities';

export const WORKING_FILES = { allievi: 'allievi.csv', deSparre: 'de-sparre.csv' };

/** The chain's constants follow as columns of their own, so that any row can be checked by itself. */
export function workingCsv({ columns, constants }: Working, units: Units, dialect: CsvDialect): Iterable<string> {
  const headings = [...columns, ...constants].map(({ label, quantity }) => units.heading(label, quantity));
  const rows = columns[0]!.values.map((_, row) => [
    ...columns.map(({ quantity, values }) => units.shown(quantity, values[row]!)),
    ...constants.map(({ quantity, value }) => units.shown(quantity, value)),
  ]);
  return csvChunks(headings, rows, dialect);
}
