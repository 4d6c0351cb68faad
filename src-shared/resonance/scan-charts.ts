import { colourAt, COLOURS, dashAt, type ChartSpec, type Series } from '../charts/spec';
import type { Units } from '../units/quantities';
import { remarksOn } from './scan-tables';
import { measuredPoints, type MeasuredPoint, type Scan } from './scan-types';

const MOST_GAUGES = 6;
/** A laboratory's flows and powers would otherwise fill the axis with zeros. */
const SMALL_SCALES = [
  { under: 1e-4, factor: 1e6, prefix: '10⁻⁶ ' },
  { under: 0.1, factor: 1e3, prefix: '10⁻³ ' },
];

interface Curve {
  label: string;
  valueAt: (point: MeasuredPoint) => number;
}

/** Curves against frequency, with a dot on each point that has a remark. */
function chartOf(scan: Scan, title: string, yLabel: string, curves: Curve[]): ChartSpec {
  const points = measuredPoints(scan);
  const doubtful = points.filter(remarksOn);
  const along = (some: MeasuredPoint[], { valueAt }: Curve) => ({
    x: some.map(({ frequency }) => frequency),
    y: some.map(valueAt),
  });
  const lines = curves.map((curve, index): Series => ({
    label: curve.label,
    ...along(points, curve),
    colour: colourAt(index),
    dash: dashAt(index),
  }));
  const dots = curves.map((curve): Series => ({
    label: 'In doubt: see the remarks',
    ...along(doubtful, curve),
    colour: COLOURS.grey,
    style: 'points',
  }));
  const { cyclesPerTurn = 1 } = scan.source;
  const xLabel = cyclesPerTurn > 1 ? `Frequency (Hz), at ${cyclesPerTurn} openings a turn` : 'Frequency (Hz)';
  return { title, xLabel, yLabel, series: doubtful.length > 0 ? [...lines, ...dots] : lines };
}

function meanChart(scan: Scan, units: Units): ChartSpec {
  const [name, quantity] =
    scan.source.kind === 'piston' ? (['Mean power', 'power'] as const) : (['Mean flow', 'flow'] as const);
  const shown = ({ meanFlow, meanPower = meanFlow }: MeasuredPoint) => units.shown(quantity, meanPower);
  const size = Math.max(...measuredPoints(scan).map((point) => Math.abs(shown(point))));
  const { factor = 1, prefix = '' } = SMALL_SCALES.find(({ under }) => size > 0 && size < under) ?? {};
  const curve: Curve = { label: scan.source.target, valueAt: (point) => factor * shown(point) };
  return chartOf(scan, `${name} against frequency`, `${name} (${prefix}${units.symbol(quantity)})`, [curve]);
}

/** The swing at the gauges that swing most; then the mean flow, or for a piston, which has none, the mean power. */
export function scanCharts(scan: Scan, units: Units): ChartSpec[] {
  const largest = (gauge: number) => Math.max(...measuredPoints(scan).map(({ gauges }) => gauges[gauge]!.swing));
  const drawn = [...scan.gauges.keys()].sort((a, b) => largest(b) - largest(a)).slice(0, MOST_GAUGES);
  const swings = drawn.map((gauge): Curve => ({
    label: scan.gauges[gauge]!,
    valueAt: ({ gauges }) => units.shown('pressure', gauges[gauge]!.swing),
  }));
  return [chartOf(scan, 'Swing against frequency', units.heading('Swing', 'pressure'), swings), meanChart(scan, units)];
}
