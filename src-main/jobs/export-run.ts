import type { ExportKind, Run } from '@shared/ipc/contract';
import type { Settings } from '@shared/settings';
import { devicesCsv, envelopeCsv, gaugesCsv, gridCsv, nodesCsv } from '../formats/result-csv';

type Chunks = Iterable<string | Uint8Array>;

export interface Exporter<Subject> {
  file: string;
  write(subject: Subject, settings: Settings): Chunks | Promise<Chunks>;
}

/** The files that a run can be written to. The window and the command line both go through this table. */
export const EXPORTS: Record<ExportKind, Exporter<Run>> = {
  gauges: { file: 'gauges.csv', write: ({ result }, settings) => gaugesCsv(result, settings) },
  envelope: { file: 'envelope.csv', write: ({ result }, settings) => envelopeCsv(result, settings) },
  nodes: { file: 'nodes.csv', write: ({ result }, settings) => nodesCsv(result, settings) },
  grid: { file: 'grid.csv', write: gridCsv },
  devices: { file: 'devices.csv', write: ({ result }, settings) => devicesCsv(result, settings) },
  report: {
    file: 'report.pdf',
    // Loaded on demand: the PDF library takes longer to load than most runs take to solve.
    write: async (run, { units }) => [await (await import('../report/run-report')).runReport(run, units)],
  },
};

/** The files that this run has something to put in. */
export function exportsOf({ result }: Run): Exporter<Run>[] {
  return Object.values(EXPORTS).filter((exporter) => exporter !== EXPORTS.devices || result.devices);
}
