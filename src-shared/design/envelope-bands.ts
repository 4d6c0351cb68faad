import { COLOURS, type ChartSpec, type Series } from '../charts/spec';
import type { Units } from '../units/quantities';
import { columnHeading, type Sheet } from './digest';
import type { Band, UncertaintyResult } from './study-types';

type Bands = NonNullable<UncertaintyResult['bands']>;

const SIDES = [
  { side: 'highest', name: 'Highest', tail: '95th percentile', colour: COLOURS.vermilion },
  { side: 'lowest', name: 'Lowest', tail: '5th percentile', colour: COLOURS.blue },
] as const;

const linesOf = (band: Band, tail: string) =>
  [
    ['as modelled', band.nominal],
    [tail, band.tail],
    ['least', band.least],
    ['most', band.most],
  ] as const;

export function bandsChart(bands: Bands, units: Units): ChartSpec {
  const x = bands.distance.map((at) => units.shown('length', at));
  const shown = (heads: number[]) =>
    heads.map((head, station) => units.shown('pressure', head - bands.elevation[station]!));
  const series = SIDES.flatMap(({ side, name, tail, colour }): Series[] => {
    const { nominal, least, most } = bands[side];
    const [outer, inner] = side === 'highest' ? [most, least] : [least, most];
    const edge = { label: `${name}, all samples`, x, colour, dash: [2, 2], width: 0.8 };
    return [
      { label: `${name}, as modelled`, x, y: shown(nominal), colour, width: 2 },
      { label: `${name}, ${tail}`, x, y: shown(bands[side].tail), colour, dash: [7, 3] },
      { ...edge, y: shown(outer), shadeTo: shown(inner) },
      { ...edge, y: shown(inner) },
    ];
  });
  const yLabel = columnHeading({ label: 'Pressure', quantity: 'pressure', gauge: true }, units);
  return { title: `Envelope bands along ${bands.route}`, xLabel: units.heading('Distance', 'length'), yLabel, series };
}

export function bandsSheet(bands: Bands): Sheet {
  const lines = SIDES.flatMap(({ side, name, tail }) =>
    linesOf(bands[side], tail).map(([label, heads]) => ({ label: `${name}, ${label}`, heads })),
  );
  return {
    name: 'bands',
    title: `Envelope bands along ${bands.route}`,
    columns: [
      { label: 'Distance', quantity: 'length' },
      ...lines.map(({ label }) => ({ label, quantity: 'pressure' as const, gauge: true })),
    ],
    rows: bands.distance.map((at, station) => [
      at,
      ...lines.map(({ heads }) => heads[station]! - bands.elevation[station]!),
    ]),
  };
}
