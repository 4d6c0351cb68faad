import type { Assessment } from '@shared/design/assessment';
import {
  CHECKS_METHOD,
  deviceSheet,
  governingSheet,
  limitsSheet,
  sectionSheet,
  utilisationChart,
  verdictSentence,
  wallFindings,
  wallSheet,
} from '@shared/design/assessment-digest';
import { limitWarnings } from '@shared/design/assessment-wording';
import { tableOfSheet, type Sheet } from '@shared/design/digest';
import { LOAD_CLASSES } from '@shared/project/design/criteria';
import { formatCount } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import {
  banner,
  bullets,
  chartBlock,
  heading,
  note,
  paragraph,
  statement,
  subheading,
  tableBlock,
  together,
} from './blocks';

const MOST_ROWS = 40;

export function verdictStatement(assessment: Assessment | undefined, units: Units): Content {
  if (!assessment) return [];
  const sentence = verdictSentence(assessment, units);
  return assessment.verdict === 'fail' ? banner(sentence) : { stack: [statement('Checks', sentence)], marginTop: 8 };
}

export function checksSection(assessment: Assessment | undefined, units: Units): Content[] {
  if (!assessment) return [];
  const table = (sheet: Sheet): Content => {
    const { rows, title } = sheet;
    const left = `The first ${MOST_ROWS} of ${formatCount(rows.length)} rows are shown; the Checks view and belier check give them all.`;
    if (rows.length === 0) return [];
    return [
      tableBlock(tableOfSheet({ ...sheet, rows: rows.slice(0, MOST_ROWS) }, units), subheading(title)),
      rows.length > MOST_ROWS ? note(left) : [],
    ];
  };
  const loadClass = LOAD_CLASSES[assessment.cases[0]!.loadClass].toLowerCase();
  const chart = utilisationChart(assessment, units);
  const [governing, devices] = [governingSheet(assessment, units), deviceSheet(assessment, units)];
  const listed = new Set(governing.rows.map(String));
  return [
    together(
      heading('Checks'),
      paragraph(
        `This scenario alone is held to the limits of the ${loadClass} load class. ${verdictSentence(assessment, units)}`,
      ),
    ),
    bullets(limitWarnings(assessment, units)),
    table(governing),
    chart ? chartBlock(chart, 160) : [],
    table(sectionSheet(assessment)),
    table(wallSheet(assessment, units)),
    ...wallFindings(assessment, units).map(paragraph),
    devices.rows.every((row) => listed.has(String(row))) ? [] : table(devices),
    table(limitsSheet(assessment, units)),
    note(CHECKS_METHOD),
  ];
}
