import { combinedEnvelopeChart, governingCasesSheet } from '@shared/design/assessment-digest';
import { unitsFor } from '@shared/charts/history-chart';
import { describeCrossCheck, givesNumbers } from '@shared/estimates/cross-check';
import type { Run } from '@shared/ipc/contract';
import { distinct } from '@shared/lists';
import { routesOf } from '@shared/project/routes';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { estimate } from '../../engine/estimate/estimate';
import { bullets, chartBlock, keptWith, note, paragraph, subheading, together } from '../blocks';
import { crossCheckSection } from '../cross-check-section';
import { devicesSection } from '../devices-section';
import { sheetBlock } from '../digest-section';
import { envelopeSection } from '../envelope-section';
import { mapSection } from '../map-section';
import { BARE_STRESS } from '../method-section';
import { listNames } from '../names';
import { nodeTables } from '../node-tables';
import { subsection } from '../numbering';
import { cavitySection, extremesBlocks, historySection, NO_WARNINGS } from '../results-section';
import { warningList } from '../warning-list';
import { caseName, drawnRoutes, type ReportSubject } from './subject';

/** Enough for those through its highest and its lowest pressure. */
const ROUTES_OF_A_CASE = 2;

/** A subsection for each case. A case may change the fluid, so each has its own units. */
function eachCase(runs: Run[], units: Units, blocksOf: (run: Run, units: Units) => Content[]): Content[] {
  return runs.map((run) =>
    subsection(`Case “${caseName(run)}”`, blocksOf(run, unitsFor(run.result, units)), caseName(run)),
  );
}

export function envelopesChapter(subject: ReportSubject, units: Units): Content[] {
  const { assessment, project } = subject;
  const routes = routesOf(project);
  const combined = drawnRoutes(subject).flatMap((route) => [
    ...(['head', 'pressure'] as const).map((mode) =>
      chartBlock(combinedEnvelopeChart(assessment, units, route, mode), 185),
    ),
    sheetBlock(governingCasesSheet(assessment, route), units),
  ]);
  const key =
    'Each part of the two lines is drawn as the case that governs there. The letters over a stretch name the ' +
    'cases of its highest and its lowest pressure.';
  return [
    assessment.cases.length > 1
      ? subsection('All cases combined', [together(paragraph(key), combined[0]!), ...combined.slice(1)])
      : [],
    eachCase(subject.runs, units, (run, own) => [
      extremesBlocks(run, own, subheading('Extremes')),
      run.result.extremes.stress ? note(`${BARE_STRESS} The checks have their own.`) : [],
      mapSection(run, routes, own),
      envelopeSection(run, routes, own, ROUTES_OF_A_CASE),
      nodeTables(run, own),
    ]),
  ];
}

export function historiesChapter(subject: ReportSubject, units: Units): Content[] {
  const routes = routesOf(subject.project);
  return eachCase(subject.runs, units, (run, own) => {
    const blocks = [...historySection(run, own), ...cavitySection(run, routes, own), ...devicesSection(run, own)];
    return blocks.length > 0 ? blocks : [paragraph('The model has no gauge and no device, so no history was kept.')];
  });
}

/** What several cases say word for word is said once, under all their names. */
function byCases(said: { scenario: string; text: string }[]): Content[] {
  const texts = Map.groupBy(said, ({ text }) => text);
  const namesOf = (alike: typeof said) =>
    `${alike.length > 1 ? 'Cases' : 'Case'} ${listNames(
      alike.map(({ scenario }) => scenario),
      Infinity,
    )}`;
  return Array.from(
    Map.groupBy(texts, ([, alike]) => namesOf(alike)),
    ([names, own]) =>
      keptWith(
        subheading(names),
        own.map(([text]) => bullets([text])),
      ),
  );
}

export function crossChecksChapter({ runs }: ReportSubject, units: Units): Content[] {
  const estimated = runs.map((run) => ({ run, methods: estimate(run.inputs, 0, units.choice) }));
  const checked = estimated.flatMap(({ run, methods }) => (givesNumbers(methods) ? run : []));
  const excuses = estimated
    .filter(({ run }) => !checked.includes(run))
    .map(({ run, methods }) => ({ scenario: caseName(run), text: describeCrossCheck(methods, run.result) }));
  const lead =
    'The classical hand methods share no code with the solver. Where one applies, it is an independent check.';
  return keptWith(paragraph(lead), [byCases(excuses), eachCase(checked, units, crossCheckSection)]);
}

export function warningsChapter({ assessment, runs }: ReportSubject, units: Units): Content[] {
  const said = assessment.cases.flatMap(({ scenario, failure }) => {
    const run = runs.find((each) => caseName(each) === scenario);
    const texts = run ? warningList(run, unitsFor(run.result, units)) : [`It could not be computed: ${failure}`];
    return (texts.length > 0 ? distinct(texts) : [NO_WARNINGS]).map((text) => ({ scenario, text }));
  });
  return byCases(said);
}
