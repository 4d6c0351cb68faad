import type { Assessment } from '@shared/design/assessment';
import { allChecksSheet, combinedEnvelopeSheet } from '@shared/design/assessment-digest';
import type { Run } from '@shared/ipc/contract';
import { conditionsOf } from '@shared/physics/fluid';
import type { Settings } from '@shared/settings';
import { Units } from '@shared/units/quantities';
import { zipSync } from 'fflate';
import { tableCsv } from '../formats/table-csv';
import { mentions } from '../report/numbering';
import { renderPdf } from '../report/pdf';
import { studyReport } from '../report/study/study-report';
import { breachOf, caseName, tagOf } from '../report/study/subject';
import { EXPORTS, exportsOf, type Exporter } from './export-run';
import { reportSubject, type ReportRequest } from './report-subject';

export interface ReportFile {
  /** Within the report's folder, with forward slashes. */
  file: string;
  write: () => ReturnType<Exporter<unknown>['write']>;
}

const slug = (words: string) =>
  words
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 50)
    .replace(/^-|-$/g, '');

/** The window and the command line both go through here. Import it on demand, as it loads the PDF library. */
export function reportFiles(
  request: ReportRequest,
  settings: Settings,
): { assessment: Assessment; breach?: string; pdf: ReportFile; tables: ReportFile[] } {
  const subject = reportSubject(request, settings.units);
  const { project, assessment, runs } = subject;
  const units = new Units(settings.units, conditionsOf(project).specificWeight);
  const { document, tables } = studyReport(subject, units);
  const unprinted = [allChecksSheet(assessment, units), combinedEnvelopeSheet(assessment)].filter(
    ({ rows }) => rows.length > 0,
  );
  const named = [
    ...tables.map(({ number, title, whole }) => ({ name: `table-${number}-${slug(title)}`, whole })),
    ...unprinted.map((whole) => ({ name: whole.name, whole })),
  ];
  // Whole histories take longer to write than the report, so they come only where it abridges them.
  const isCited = ({ file }: Exporter<Run>) => mentions(document.content, file);
  const ofRuns = runs.flatMap((run) => {
    const tag = tagOf(assessment, run);
    return exportsOf(run)
      .filter((exporter) => exporter !== EXPORTS.report && isCited(exporter))
      .map(({ file, write }) => ({
        file: `cases/${tag}-${slug(caseName(run))}/${file}`,
        write: () => write(run, settings),
      }));
  });
  return {
    assessment,
    breach: breachOf(subject),
    pdf: { file: 'report.pdf', write: async () => [await renderPdf(document)] },
    tables: [
      ...named.map(({ name, whole }) => ({ file: `${name}.csv`, write: () => tableCsv(whole, units, settings.csv) })),
      ...ofRuns,
    ],
  };
}

const bytesOf = async ({ write }: ReportFile) =>
  Buffer.concat(Array.from(await write(), (chunk) => Buffer.from(chunk)));

/** The PDF, or all the CSV files in one zip. */
export async function exportReport(
  request: ReportRequest,
  kind: 'pdf' | 'tables',
  settings: Settings,
): Promise<Uint8Array> {
  const { pdf, tables } = reportFiles(request, settings);
  if (kind === 'pdf') return bytesOf(pdf);
  const files: Record<string, Uint8Array> = {};
  for (const table of tables) files[table.file] = await bytesOf(table);
  return zipSync(files, { level: 3 });
}
