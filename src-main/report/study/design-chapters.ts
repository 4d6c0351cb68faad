import * as checks from '@shared/design/assessment-digest';
import { textColumn } from '@shared/results/tables';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { banner, chartBlock, note, paragraph, subheading, tableBlock } from '../blocks';
import { digestBlocks, sheetBlock } from '../digest-section';
import { subsection } from '../numbering';
import { provenance } from '../provenance';
import { caseName, drawnRoutes, type ReportSubject } from './subject';

export function checksChapter(subject: ReportSubject, units: Units): Content[] {
  const { assessment } = subject;
  const limits = subsection('Limits', [
    sheetBlock(checks.limitsSheet(assessment, units), units),
    paragraph(checks.CHECKS_METHOD),
  ]);
  if (!assessment.governing)
    return [paragraph('Nothing was checked, as no limit applies to this model.'), assessment.limits ? limits : []];
  const [sections, devices] = [checks.sectionSheet(assessment), checks.deviceSheet(assessment, units)];
  const charts = drawnRoutes(subject).flatMap((route) => checks.utilisationChart(assessment, units, route) ?? []);
  const walls = [
    sheetBlock(checks.wallSheet(assessment, units), units),
    checks.wallFindings(assessment, units).map(paragraph),
  ];
  return [
    limits,
    subsection('Utilisation', [
      sheetBlock(checks.governingSheet(assessment, units), units),
      charts.map((chart) => chartBlock(chart, 175)),
    ]),
    sections.rows.length > 0 ? subsection('Sections', [sheetBlock(sections, units), walls]) : [],
    devices.rows.length > 0 ? subsection('Devices', [sheetBlock(devices, units)]) : [],
  ];
}

export function forcesChapter({ forces }: ReportSubject, units: Units): Content[] {
  const [method] = forces.flatMap((each) => ('digest' in each ? each.digest.method : []));
  return [
    method ? paragraph(method) : [],
    forces.map((each) =>
      subsection(
        `Case “${each.scenario}”`,
        'digest' in each ? digestBlocks({ ...each.digest, method: '' }, units) : [banner(each.excuse)],
        each.scenario,
      ),
    ),
  ];
}

export function studiesChapter({ studies }: ReportSubject, units: Units): Content[] {
  return studies.map((study) =>
    subsection(
      `${study.kind} “${study.id}”`,
      'digest' in study ? digestBlocks(study.digest, units) : [banner(study.excuse)],
    ),
  );
}

export function provenanceChapter({ project, runs, studies }: ReportSubject): Content[] {
  const rows = [
    ...runs.map((run) => ({ name: `Case “${caseName(run)}”`, ...run, engineVersion: run.result.engineVersion })),
    ...studies.flatMap((study) => ('digest' in study ? { name: `Study “${study.id}”`, ...study } : [])),
  ].map(({ name, engineVersion, inputHash }) => [name, engineVersion, inputHash]);
  const times = runs.map((run) => provenance(project.name, { ...run, ...run.result }).when).sort();
  const when = times[0] === times.at(-1) ? `at ${times[0]}` : `between ${times[0]} and ${times.at(-1)}`;
  return [
    paragraph(
      `The cases were computed by Bélier ${when}. A case’s hash covers all that its pressures and flows depend on, ` +
        'so the same hash and engine give the same result. The limits and the walls’ strengths are not in it.',
    ),
    tableBlock(
      { columns: ['Result', 'Engine', 'SHA-256 of the inputs'].map(textColumn), rows },
      subheading('Input hashes'),
    ),
    note(
      'Each table also comes as a CSV file that is named by its number. The other files that this report names, and ' +
        'each case’s envelope.csv, are in the folder “cases”.',
    ),
  ];
}
