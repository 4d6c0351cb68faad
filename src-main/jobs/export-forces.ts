import type { ForceFile, Forces } from '@shared/design/force-types';
import { peaksSheet } from '@shared/design/forces-digest';
import type { Settings } from '@shared/settings';
import { Units } from '@shared/units/quantities';
import { forcesCsv, forceText } from '../formats/force-files';
import { sheetCsv } from '../formats/sheet-csv';

/** The files that forces can be written to. The window and the command line both go through here. */
export function forceFiles(
  forces: Forces,
  { units: choice, csv }: Settings,
): Record<ForceFile, { name: string; write: () => Iterable<string> }> {
  const units = new Units(choice, forces.specificWeight);
  return {
    histories: { name: 'forces.csv', write: () => forcesCsv(forces, units, csv) },
    peaks: { name: 'force-peaks.csv', write: () => sheetCsv(peaksSheet(forces), units, csv) },
    // A file with no heading has its unit in its name. Its number keeps apart names that differ only in what is unsafe.
    ...forces.runs.map((run, at) => ({
      name: `force-${at + 1}-${run.id.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 40)}-${units.symbol('force')}.txt`,
      write: () => forceText(forces, run, units),
    })),
  };
}
