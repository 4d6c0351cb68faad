import { asciiUnits, csvChunks, type Cell } from '@shared/csv';
import { remarksOn } from '@shared/resonance/scan-tables';
import type { Scan, ScanPoint } from '@shared/resonance/scan-types';
import { pressureHeading } from '@shared/results/tables';
import type { Settings } from '@shared/settings';
import { Units } from '@shared/units/quantities';

export function scanCsv({ source, gauges, points, conditions }: Scan, settings: Settings): Iterable<string> {
  const units = new Units(settings.units, conditions.specificWeight);
  const measured = [
    ...gauges.flatMap((id) => [
      units.heading(`${id} swing`, 'pressure'),
      pressureHeading(`${id} highest`, units),
      pressureHeading(`${id} lowest`, units),
    ]),
    asciiUnits(units.heading('Mean flow', 'flow')),
    ...(source.kind === 'piston' ? [units.heading('Mean power', 'power')] : []),
    pressureHeading('Highest in the whole run', units),
    pressureHeading('Lowest in the whole run', units),
  ];
  const pressures = (...heads: number[]) => heads.map((head) => units.shown('pressure', head));
  const figures = (point: ScanPoint): Cell[] =>
    'failure' in point
      ? measured.map(() => undefined)
      : [
          ...point.gauges.flatMap(({ swing, highest, lowest }) => pressures(swing, highest, lowest)),
          units.shown('flow', point.meanFlow),
          ...(point.meanPower === undefined ? [] : [units.shown('power', point.meanPower)]),
          ...pressures(point.wholeRun.highest, point.wholeRun.lowest),
        ];
  const turning = source.cyclesPerTurn !== undefined;
  const rows = points.map((point) => [
    point.frequency,
    ...(turning ? [point.turnsPerSecond] : []),
    ...figures(point),
    remarksOn(point),
  ]);
  return csvChunks(
    ['Frequency (Hz)', ...(turning ? ['Speed (turns/s)'] : []), ...measured, 'Remarks'],
    rows,
    settings.csv,
  );
}
