import { studyDigest } from '@shared/design/study-digest';
import type { StudyResult } from '@shared/design/study-types';
import type { Settings } from '@shared/settings';
import { Units } from '@shared/units/quantities';
import { sheetCsv } from '../../formats/sheet-csv';
import type { Exporter } from '../export-run';

/** A PDF, and a CSV file for each table. */
export function studyExports(result: StudyResult, settings: Settings): Exporter<unknown>[] {
  const units = new Units(settings.units, result.conditions.specificWeight);
  const digest = studyDigest(result, units);
  return [
    {
      file: 'study.pdf',
      write: async () => [await (await import('../../report/digest-report')).digestReport(digest, units, result)],
    },
    ...digest.sheets.map((sheet) => ({ file: `${sheet.name}.csv`, write: () => sheetCsv(sheet, units, settings.csv) })),
  ];
}
