import type { Assessment } from '@shared/design/assessment';
import { assessmentWarnings, comparisonSheet, VERDICT_TONES } from '@shared/design/assessment-digest';
import { caseUnits, verdictHeadline } from '@shared/design/assessment-wording';
import { CHECK_KINDS, type Check, type Verdict } from '@shared/design/check-types';
import { checkPlace, describeCheck, utilisationPercent, VERDICTS } from '@shared/design/check-wording';
import { governingOf } from '@shared/design/checks';
import type { Digest } from '@shared/design/digest';
import { sum } from '@shared/lists';
import { pickedSections } from '@shared/project/design/report';
import { counted } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { bullets, excerptBlock, keptWith, note, paragraph, statement, subheading, verdictBox } from '../blocks';
import { printedTable } from '../digest-section';
import { prose } from './prose';
import { breachOf, type ReportSubject } from './subject';
import { labelled } from './title-block';

const MOST_CASES = 8;
const GRAVEST_FIRST: Verdict[] = ['fail', 'undecided', 'unchecked', 'pass'];

const NO_PROOF: Partial<Record<Verdict, string>> = {
  undecided: 'This report does not show that the pipe holds.',
  unchecked: 'This report gives the pressures, and does not show that the pipe holds.',
};

/** Curing the governing check alone would leave these. */
function otherFailures(cases: Assessment['cases'], governing: Check, units: Units): Content {
  const failed = cases.flatMap(
    ({ found }) => found?.checks.filter(({ pass, kind }) => !pass && kind !== governing.kind) ?? [],
  );
  const kinds = Array.from(
    Map.groupBy(failed, ({ kind }) => kind),
    ([kind, alike]) => {
      const used = units.digits('percent', utilisationPercent(governingOf(alike)!));
      return `${CHECK_KINDS[kind].label.toLowerCase()} (${used}%)`;
    },
  );
  return kinds.length > 0 ? paragraph(`It also fails on ${new Intl.ListFormat('en-GB').format(kinds)}.`) : [];
}

function governingBlocks({ governing, cases, verdict }: Assessment, units: Units): Content[] {
  if (!governing) return [];
  const own = cases[governing.case]!;
  const facts = [
    labelled(
      verdict === 'undecided' ? 'Governing case so far' : 'Governing case',
      `${own.scenario} (${own.loadClass})`,
    ),
    labelled('Check', CHECK_KINDS[governing.kind].label),
    labelled('Place', checkPlace(governing, units)),
    labelled('Utilisation', `${units.digits('percent', utilisationPercent(governing))}%`),
  ];
  const widths = ['30%', '22%', '*', '13%'];
  return [
    {
      columns: facts.map((stack, at) => ({ width: widths[at], stack })),
      columnGap: 8,
      bold: true,
      margin: [0, 0, 0, 6],
    },
    paragraph(describeCheck(governing, caseUnits(own, units))),
    otherFailures(cases, governing, units),
  ];
}

/** Where the cases are too many for the first page, it has the gravest: first of the undecided, those with no result. */
function casesBlock(assessment: Assessment, units: Units): Content {
  const { cases } = assessment;
  const sheet = comparisonSheet(assessment, units);
  const gravity = ({ verdict }: (typeof cases)[number]) => GRAVEST_FIRST.indexOf(verdict);
  const used = ({ found }: (typeof cases)[number]) => (found ? (found.governing?.utilisation ?? 0) : Number.MAX_VALUE);
  const kept = cases.toSorted((a, b) => gravity(a) - gravity(b) || used(b) - used(a)).slice(0, MOST_CASES);
  const rows = sheet.rows.filter((_, index) => kept.includes(cases[index]!));
  const abridged = `These are the ${MOST_CASES} gravest of ${counted(cases.length, 'case')}. The table’s CSV file holds them all.`;
  return [
    excerptBlock(printedTable({ ...sheet, rows }, units), sheet, subheading(sheet.title)),
    kept.length < cases.length ? note(abridged) : [],
  ];
}

function warningsNote({ cases }: Assessment, listed: boolean): Content {
  const count = sum(cases, ({ found }) => found?.warnings.length ?? 0);
  const where = listed ? 'the section on warnings gives in full' : 'this report does not list';
  return count > 0 ? note(`The runs raised ${counted(count, 'warning')}, which ${where}.`) : [];
}

function briefly({ answer, tone, warnings }: Digest): string {
  const more = warnings.length > 0 && `Its section has ${counted(warnings.length, 'warning')}.`;
  return [answer, tone === 'bad' && 'It finds a case that does not pass.', more].filter(Boolean).join(' ');
}

const titled = (title: string, blocks: Content[]) => (blocks.length > 0 ? keptWith(subheading(title), blocks) : []);

/** The verdict with its doubts, which no choice of sections leaves out. */
export function summary(subject: ReportSubject, units: Units): Content[] {
  const { project, assessment, studies } = subject;
  const { verdict } = assessment;
  const answers = studies.map((study) =>
    statement(`${study.kind} “${study.id}”`, 'digest' in study ? briefly(study.digest) : study.excuse),
  );
  const breach = breachOf(subject);
  const headline = [breach, verdictHeadline(assessment), NO_PROOF[verdict]];
  const overall = breach ? 'fail' : verdict;
  return [
    { stack: [], margin: [0, 12, 0, 0] },
    verdictBox(
      VERDICT_TONES[overall],
      { text: `VERDICT: ${VERDICTS[overall].toUpperCase()}`, fontSize: 8, bold: true },
      {
        text: headline.filter(Boolean).join(' '),
        fontSize: 12.5,
        bold: true,
        margin: [0, 2, 0, 7],
      },
      ...governingBlocks(assessment, units),
    ),
    casesBlock(assessment, units),
    warningsNote(assessment, pickedSections(project.design?.report).includes('warnings')),
    titled(
      'Reservations',
      assessmentWarnings(assessment, units).map((warning) => bullets([warning])),
    ),
    titled('What the studies found', answers),
    titled('The author’s conclusions', prose(project.design?.report?.conclusions)),
  ];
}
