import { greatest, least } from 'd3-array';
import { numberColumns, pressureHeading, textColumn, type Table } from '../results/tables';
import { describeWarning, NOT_VALID } from '../results/wording';
import { counted, significant } from '../units/numbers';
import type { Units } from '../units/quantities';
import {
  measuredPoints,
  SCAN_RULES,
  type MeasuredPoint,
  type PeriodicSource,
  type Scan,
  type ScanPoint,
  type ScanWarning,
} from './scan-types';

const KINDS: Record<PeriodicSource['kind'], string> = {
  'rotating-cock': 'rotating cock',
  piston: 'piston',
  sine: 'sine at',
  'repeating-law': 'repeating law of',
};

export const describeSource = ({ kind, target }: PeriodicSource): string => `${KINDS[kind]} “${target}”`;

export const SCAN_METHOD =
  'The scenario is run afresh at each frequency, from its steady state, for the longest of its own duration, ' +
  `${SCAN_RULES.leastCycles} cycles, and ${SCAN_RULES.leastCrossings} times a wave’s travel along the longest route. ` +
  'Swings, from lowest to highest, and means are taken over the ' +
  'whole cycles in the last quarter of the run. A point has settled if, at every gauge, the highs and the lows of the ' +
  `cycles in the later half agree within ${100 * SCAN_RULES.settledWithin}% of the largest swing. A narrow peak can ` +
  'fall between two points, and the highest pressure between two gauges.';

const DOUBTS: { mark: string; holds: (point: MeasuredPoint) => boolean; meaning: string }[] = [
  {
    mark: 'not valid',
    holds: ({ valid }) => !valid,
    meaning: `${NOT_VALID}: the pressure falls below vapour`,
  },
  {
    mark: 'step too long',
    holds: ({ resolved }) => !resolved,
    meaning: 'The time step is too long to follow what moves; shorten it',
  },
  {
    mark: 'not settled',
    holds: ({ settled }) => !settled,
    meaning: 'The swing still beats, grows or dies away; a longer duration may settle it',
  },
  {
    mark: 'column parts',
    holds: ({ cavitates }) => cavitates,
    meaning: 'The column parts, so later peaks are uncertain',
  },
];

/** A run's warning has its own sentence, so unlike the doubts above it needs only a mark. */
function markOf(warning: ScanWarning): string {
  if (warning.code === 'free-air-fixed') return 'free air';
  const limit = warning.code === 'tank-overrun' && warning.limit;
  if (warning.code === 'emptied' || limit === 'floor') return 'empties';
  return warning.code === 'overflowed' || limit === 'crest' ? 'spills' : 'device warning';
}

/** Empty for a point that can be taken as it is. */
export function remarksOn(point: ScanPoint): string {
  if ('failure' in point) return `failed: ${point.failure}`;
  const doubts = DOUBTS.flatMap(({ mark, holds }) => (holds(point) ? mark : []));
  return [...doubts, ...new Set(point.warnings.map(markOf))].join(', ');
}

export function scanWarnings(scan: Scan, units: Units): string[] {
  const share = (count: number) => `${count} of ${counted(scan.points.length, 'point')}`;
  const failures = scan.points.flatMap((point) => ('failure' in point ? point : []));
  const doubts = DOUBTS.flatMap(({ mark, holds, meaning }) => {
    const count = measuredPoints(scan).filter(holds).length;
    return count > 0 ? `${share(count)}: ${mark}. ${meaning}.` : [];
  });
  const alike = Map.groupBy(
    measuredPoints(scan).flatMap((point) => point.warnings.map((warning) => ({ point, warning }))),
    ({ warning }) => `${warning.code} ${markOf(warning)} ${'device' in warning ? warning.device : ''}`,
  );
  const ofRuns = Array.from(alike.values(), (group) => {
    const { point, warning } = greatest(group, (each) => gravityOf(each.point, each.warning))!;
    const count = new Set(group.map((each) => each.point)).size;
    return `${share(count)}: ${markOf(warning)}. At ${describeSpeed(point)}: ${describeWarning(warning, units)}`;
  });
  const [first] = failures;
  const failed = first
    ? [`${share(failures.length)} failed, the first at ${describeSpeed(first)}: ${first.failure}.`]
    : [];
  return [...failed, ...doubts, ...ofRuns];
}

function describeSpeed({ frequency, turnsPerSecond }: ScanPoint): string {
  return `${significant(frequency, 5)} Hz${turnsPerSecond ? ` (${significant(turnsPerSecond, 5)} turns/s)` : ''}`;
}

const widestGauge = ({ gauges }: MeasuredPoint) => greatest(gauges, ({ swing }) => swing)!;

/** Of the points that share a warning, the one that is quoted has the largest volume, or else the largest swing. */
const gravityOf = (point: MeasuredPoint, warning: ScanWarning) =>
  'volume' in warning ? warning.volume : widestGauge(point).swing;

export function scanFindings(scan: Scan, units: Units): string[] {
  const points = measuredPoints(scan);
  const at = (point: MeasuredPoint) => `at ${describeSpeed(point)}${remarksOn(point) && `; ${remarksOn(point)}`}.`;
  const widest = greatest(points, (point) => widestGauge(point).swing)!;
  const highest = greatest(points, ({ wholeRun }) => wholeRun.highest)!;
  const lowest = least(points, ({ wholeRun }) => wholeRun.lowest)!;
  const driest = least(points, ({ meanFlow }) => meanFlow)!;
  const { id, swing } = widestGauge(widest);
  return [
    `Largest swing: ${units.format('pressure', swing)} at “${id}”, ${at(widest)}`,
    `Highest pressure anywhere, the start included: ${units.gauge(highest.wholeRun.highest)}, ${at(highest)}`,
    `Lowest pressure anywhere, the start included: ${units.gauge(lowest.wholeRun.lowest)}, ${at(lowest)}`,
    ...(scan.source.kind === 'rotating-cock'
      ? [`Least mean flow: ${units.format('flow', driest.meanFlow)}, ${at(driest)}`]
      : []),
  ];
}

/** For each point, the gauge that swings most. The CSV has them all. */
export function scanTable({ source, points }: Scan, units: Units): Table {
  const turning = source.cyclesPerTurn !== undefined;
  const mean = source.kind === 'piston' ? units.heading('Mean power', 'power') : units.heading('Mean flow', 'flow');
  const figures = (point: ScanPoint) => {
    if ('failure' in point) return ['', '', '', '', ''];
    const { id, swing, highest, lowest } = widestGauge(point);
    const { meanFlow, meanPower } = point;
    return [
      id,
      ...[swing, highest, lowest].map((head) => units.digits('pressure', head)),
      meanPower === undefined ? units.digits('flow', meanFlow) : units.digits('power', meanPower),
    ];
  };
  return {
    columns: [
      ...numberColumns('Frequency (Hz)', ...(turning ? ['Speed (turns/s)'] : [])),
      textColumn('Swings most'),
      ...numberColumns(
        units.heading('Swing', 'pressure'),
        pressureHeading('Highest', units),
        pressureHeading('Lowest', units),
        mean,
      ),
      textColumn('Remarks'),
    ],
    rows: points.map((point) => [
      significant(point.frequency, 5),
      ...(turning ? [significant(point.turnsPerSecond!, 5)] : []),
      ...figures(point),
      remarksOn(point),
    ]),
  };
}
