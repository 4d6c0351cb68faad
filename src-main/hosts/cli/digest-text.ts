import { tableOfSheet, type Digest } from '@shared/design/digest';
import { counted } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import { tableLines } from './io';

const MOST_ROWS = 30;

/** All but the warnings, which go to standard error. */
export function digestLines({ title, answer, findings, sheets }: Digest, units: Units): string[] {
  const tables = sheets.flatMap((sheet) =>
    sheet.rows.length > MOST_ROWS
      ? ['', `${sheet.title}: ${counted(sheet.rows.length, 'row')}, which --out writes as ${sheet.name}.csv.`]
      : ['', sheet.title, ...tableLines(tableOfSheet(sheet, units))],
  );
  return [title, answer, ...findings, ...tables];
}
