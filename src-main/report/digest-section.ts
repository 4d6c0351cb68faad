import { tableOfSheet, type Digest, type Sheet } from '@shared/design/digest';
import { formatCount } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { banner, bullets, chartBlock, heading, note, statement, subheading, tableBlock, together } from './blocks';

const CHART_HEIGHT = 190;
const MOST_ROWS = 60;

export function sheetBlock(sheet: Sheet, units: Units): Content {
  const { rows, name, title } = sheet;
  const left = `The first ${MOST_ROWS} of ${formatCount(rows.length)} rows are shown; ${name}.csv holds them all.`;
  return [
    tableBlock(tableOfSheet({ ...sheet, rows: rows.slice(0, MOST_ROWS) }, units), subheading(title)),
    rows.length > MOST_ROWS ? note(left) : [],
  ];
}

export function digestSection(digest: Digest, units: Units): Content[] {
  const { title, answer, findings, warnings, charts, sheets, method } = digest;
  return [
    together(heading(title), statement('Answer', answer)),
    bullets(findings),
    ...warnings.map(banner),
    ...charts.map((chart) => chartBlock(chart, CHART_HEIGHT)),
    ...sheets.map((sheet) => sheetBlock(sheet, units)),
    note(method),
  ];
}
