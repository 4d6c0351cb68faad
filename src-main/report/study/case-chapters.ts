import { combinedEnvelopeChart, governingCasesSheet } from '@shared/design/assessment-digest';
import { unitsFor } from '@shared/charts/history-chart';
import type { Run } from '@shared/ipc/contract';
import { routesOf } from '@shared/project/routes';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { banner, chartBlock, keptWith, note, paragraph, subheading } from '../blocks';
import { crossCheckSection } from '../cross-check-section';
import { devicesSection } from '../devices-section';
import { sheetBlock } from '../digest-section';
import { envelopeSection } from '../envelope-section';
import { mapSection } from '../map-section';
import { BARE_STRESS } from '../method-section';
import { nodeTables } from '../node-tables';
import { subsection } from '../numbering';
import { cavitySection, extremesBlocks, historySection, warningsBlock } from '../results-section';
import { caseName, drawnRoutes, type ReportSubject } from './subject';

/** A subsection for each case. A case may change the fluid, so each has its own units. */
function eachCase({ runs }: ReportSubject, units: Units, blocksOf: (run: Run, units: Units) => Content[]): Content[] {
  return runs.map((run) =>
    subsection(`Case “${caseName(run)}”`, blocksOf(run, unitsFor(run.result, units)), caseName(run)),
  );
}

export function envelopesChapter(subject: ReportSubject, units: Units): Content[] {
  const { assessment, project } = subject;
  const routes = routesOf(project);
  const combined = drawnRoutes(subject).map((route) => [
    (['head', 'pressure'] as const).map((mode) =>
      chartBlock(combinedEnvelopeChart(assessment, units, route, mode), 185),
    ),
    sheetBlock(governingCasesSheet(assessment, route), units),
  ]);
  const key =
    'Each part of the two lines is drawn as the case that governs there. The letters over a stretch name the cases of its highest and its lowest pressure.';
  return [
    assessment.cases.length > 1 ? subsection('All cases combined', [paragraph(key), ...combined]) : [],
    eachCase(subject, units, (run, own) => [
      extremesBlocks(run, own, subheading('Extremes')),
      run.result.extremes.stress ? note(`${BARE_STRESS} The checks have their own.`) : [],
      mapSection(run, routes, own),
      envelopeSection(run, routes, own),
      nodeTables(run, own),
    ]),
  ];
}

export function historiesChapter(subject: ReportSubject, units: Units): Content[] {
  const routes = routesOf(subject.project);
  return eachCase(subject, units, (run, own) => {
    const blocks = [...historySection(run, own), ...cavitySection(run, routes, own), ...devicesSection(run, own)];
    return blocks.length > 0 ? blocks : [paragraph('The model has no gauge and no device, so no history was kept.')];
  });
}

export function crossChecksChapter(subject: ReportSubject, units: Units): Content[] {
  return [
    paragraph(
      'The classical hand methods share nothing with the solver. Where one applies, it is an independent check.',
    ),
    eachCase(subject, units, crossCheckSection),
  ];
}

export function warningsChapter({ assessment, runs }: ReportSubject, units: Units): Content[] {
  return assessment.cases.map(({ scenario, failure }) => {
    const run = runs.find((each) => caseName(each) === scenario);
    const said = run ? warningsBlock(run, unitsFor(run.result, units)) : banner(`It could not be computed: ${failure}`);
    return keptWith(subheading(`Case “${scenario}”`), [said]);
  });
}
