import type { ResonanceExportKind } from '@shared/ipc/resonance-calls';
import type { ResonanceStudy } from '@shared/resonance/study';
import { marginsCsv, modesCsv, peaksCsv, responseCsv, shapesCsv } from '../formats/resonance-csv';
import type { Exporter } from './export-run';

type Optional = Exporter<ResonanceStudy> & { isEmpty?: (study: ResonanceStudy) => boolean };

export const RESONANCE_EXPORTS: Record<ResonanceExportKind, Optional> = {
  report: {
    file: 'resonance.pdf',
    write: async (study, { units }) => [
      await (await import('../report/resonance-report')).resonanceReport(study, units),
    ],
  },
  modes: { file: 'modes.csv', write: modesCsv },
  shapes: { file: 'shapes.csv', write: shapesCsv },
  margins: { file: 'margins.csv', write: marginsCsv, isEmpty: ({ resonance }) => resonance.margins.length === 0 },
  response: { file: 'response.csv', write: responseCsv, isEmpty: ({ response }) => !response },
  peaks: { file: 'peaks.csv', write: peaksCsv, isEmpty: ({ spectrum }) => !spectrum },
};
