import type { Project } from '@shared/project/schema';
import type { ScanExportKind, ScanRequest, StampedScan } from '@shared/resonance/scan-types';
import { scanFrequencies } from '../engine/scan/scan';
import type { RunOptions } from '../engine/simulate';
import { ENGINE_VERSION } from '../engine/version';
import { inputHashes } from '../formats/input-hash';
import { scanCsv } from '../formats/scan-csv';
import type { Exporter } from './export-run';

export function computeScan(
  project: Project,
  scenario: number,
  request: ScanRequest,
  options?: RunOptions,
): StampedScan {
  return {
    engineVersion: ENGINE_VERSION,
    inputHash: inputHashes(project)[scenario]!,
    createdAt: new Date().toISOString(),
    ...scanFrequencies(project, scenario, request, options),
  };
}

export const SCAN_EXPORTS: Record<ScanExportKind, Exporter<StampedScan>> = {
  table: { file: 'scan.csv', write: scanCsv },
  report: {
    file: 'scan.pdf',
    write: async (scan, { units }) => [await (await import('../report/scan-report')).scanReport(scan, units)],
  },
};
