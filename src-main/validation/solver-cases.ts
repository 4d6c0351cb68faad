import { rangeOf } from '@shared/charts/spec';
import type { ValidationCase } from '@shared/estimates/validation';
import type { FrictionModel } from '@shared/project/schema';
import { exampleProject } from '../formats/examples';
import { runExample } from './examples';
import { rootMeanSquare, shown, SOURCES, within } from './rows';

type ExampleRun = ReturnType<typeof runExample>;

/** Our error against the measured points, beside that of the 1916 calculation. */
function errorRow(id: string, { observations, headAt }: ExampleRun) {
  const [measured, calculated] = [observations[0]!.points!, observations[1]!.points!];
  const ours = rootMeanSquare(measured.map(([time, head]) => headAt(time) - head));
  const theirs = rootMeanSquare(measured.map(([, head], index) => calculated[index]![1] - head));
  return shown(`${id}/rms`, 'RMS error against the measurement', 'm', ours, { measured: 0, calculated: theirs });
}

function soulom(): ValidationCase {
  const run = runExample('soulom-c4');
  const level = run.result.nodes[0]!.initialHead;
  const peak = shown('soulom-c4/peak', 'Peak above the static head', 'm', run.maxHead - level, {
    measured: run.observations[0]!.peak! - level,
    calculated: 65.5,
  });
  const halfWay = shown(
    'soulom-c4/half-way',
    'Peak 290.6 m from the valve',
    'm',
    rangeOf([run.result.gauges[1]!.head])[1] - level,
    {
      measured: run.observations[2]!.peak! - level,
      calculated: 32.5,
    },
  );
  return {
    title: 'Soulom C4, closure 56-4',
    source: SOURCES.ceg,
    example: 'soulom-c4',
    shortfall:
      'Half-way up, the computed peak is a third over the measured one, as the 1916 calculation’s was. No tolerance is set there.',
    rows: [within(errorRow('soulom-c4', run), { absolute: 4.5 }), within(peak, { relative: 0.03 }), halfWay],
  };
}

function slowStroke(example: string, title: string): ValidationCase {
  const row = errorRow(example, runExample(example));
  const note = 'The error must be below that of the 1916 calculation.';
  return { title, source: SOURCES.ceg, example, note, rows: [within(row, { absolute: row.calculated! })] };
}

function measuredPeaks(example: string, relative: number) {
  return exampleProject(example).scenarios.map(({ id }) => {
    const { maxHead, initialHead, observations } = runExample(example, id);
    return within(
      shown(`${example}/${id}`, `Surge of ${id}`, 'm', maxHead - initialHead, { measured: observations[0]!.peak }),
      { relative },
    );
  });
}

function oilLine(): ValidationCase {
  const { headAt, initialHead, observations, result } = runExample('oil-line');
  const inBar = (head: number) => (head * result.conditions.specificWeight) / 1e5;
  const rows = observations[0]!.points!.map(([time, rise]) =>
    shown(`oil-line/${time}s`, `Rise at ${time} s`, 'bar', inBar(headAt(time) - initialHead), {
      calculated: Number(inBar(rise).toFixed(2)),
    }),
  );
  return {
    title: 'Oil line of 91 km',
    source: `${SOURCES.thirriot}, computer run`,
    example: 'oil-line',
    rows: rows.map((row) => within(row, { absolute: 0.1 })),
  };
}

function textbook(): ValidationCase {
  const { headAt, observations } = runExample('wylie-streeter');
  const rows = observations[0]!.points!.map(([time, calculated]) =>
    within(shown(`wylie-streeter/${time}s`, `Head at ${time} s`, 'm', headAt(time), { calculated }), {
      absolute: 0.01,
    }),
  );
  return {
    title: 'Fluid Transients, example 3-1',
    source: 'Wylie and Streeter, as quoted by semfilio/eki',
    example: 'wylie-streeter',
    rows,
  };
}

function fully(): ValidationCase {
  const { headAt, initialHead, maxHead, observations } = runExample('fully');
  const first = shown('fully/first', 'First surge', 'm', headAt(1) - initialHead, {
    calculated: observations[0]!.peak,
  });
  const highest = shown('fully/highest', 'Highest surge', 'm', maxHead - initialHead, {
    calculated: observations[1]!.peak,
  });
  return {
    title: 'Fully, sudden closure',
    source: `De Sparre, in ${SOURCES.ceg}`,
    example: 'fully',
    note: 'De Sparre evened the two sections to one travel time. With the real ones the echoes drift in and out of step and peak higher, so the check asks only for more than 155 m.',
    rows: [within(first, { relative: 0.01 }), within(highest, { absolute: 164 - 155, oneSided: true })],
  };
}

function decay(): ValidationCase {
  const figures = (friction: FrictionModel) => {
    const { result, times } = runExample('toulouse-105m', '128-4', { friction });
    const period = 4 * result.grid.pipes[0]!.travelTime;
    const level = result.nodes[0]!.initialHead;
    const peak = (gauge: number, n: number) =>
      rangeOf([result.gauges[gauge]!.head.filter((_, step) => Math.floor(times[step]! / period) === n - 1)])[1] - level;
    return { decay: peak(0, 15) / peak(0, 1), shape: peak(0, 15) / peak(1, 15) };
  };
  const [steady, unsteady] = [figures('steady'), figures('unsteady')];
  const row = (id: string, label: string, computed: number, calculated: number, measured: number) =>
    within(shown(id, label, '', computed, { calculated, measured, against: 'calculated' }), { relative: 0.05 });
  const [decayLabel, shapeLabel] = ['15th peak over the first', 'Valve over upper third, 15th peak'];
  return {
    title: 'Toulouse, decay 128-4',
    source: SOURCES.ceg,
    example: 'toulouse-105m',
    note: 'The check is against a separate solver with the same friction models. Its figures are only rough, and are held to 5%.',
    shortfall:
      'Neither model damps as the rig did: unsteady friction takes off less than half as much. The rig had ten bends, whose movement is not modelled.',
    rows: [
      row('128-4/decay', `${decayLabel}, steady friction`, steady.decay, 0.95, 0.375),
      row('128-4/shape', `${shapeLabel}, steady friction`, steady.shape, 1.0, 1.94),
      row('128-4/unsteady-decay', `${decayLabel}, unsteady friction`, unsteady.decay, 0.75, 0.375),
      row('128-4/unsteady-shape', `${shapeLabel}, unsteady friction`, unsteady.shape, 1.2, 1.94),
    ],
  };
}

function adelaide(): ValidationCase {
  const { result, times, initialHead } = runExample('adelaide');
  const { head, elevation } = result.gauges[0]!;
  const { specificWeight, atmosphericPressure } = result.conditions;
  const parting = head.findIndex((value) => value < elevation);
  const collapse = head.findIndex((value, step) => step > parting && value > initialHead);
  const peak = (rangeOf([head.subarray(collapse)])[1] - elevation) * specificWeight + atmosphericPressure;
  const rows = [
    shown('adelaide/collapse', 'The first cavity collapses at', 's', times[collapse]!, { measured: 0.385 }),
    { ...shown('adelaide/peak', 'Peak after the collapse', 'kPa abs', peak / 1000, { measured: 2057 }), digits: 2 },
  ];
  return {
    title: 'Adelaide, column separation',
    source: 'Bergant and Simpson (1999), read third-hand from a figure',
    example: 'adelaide',
    note: 'The peak is printed to two digits: once many cavities have closed, rounding alone moves it by 0.3%.',
    rows: rows.map((row) => within(row, { relative: 0.08 })),
  };
}

export const SOLVER_CASES: (() => ValidationCase)[] = [
  soulom,
  () => ({
    title: 'Toulouse, sudden closures 112',
    source: SOURCES.ceg,
    example: 'toulouse-112',
    rows: measuredPeaks('toulouse-112', 0.05),
  }),
  () => slowStroke('toulouse-144-5', 'Toulouse, slow closure 144-5'),
  () => slowStroke('toulouse-148-18', 'Toulouse, slow opening 148-18'),
  oilLine,
  textbook,
  () => ({
    title: 'Vouvry, six closures',
    source: SOURCES.michaud,
    example: 'vouvry',
    shortfall: 'Every computed surge is low, as the upper 1,200 m of pipe is left out of the model.',
    rows: measuredPeaks('vouvry', 0.2),
  }),
  fully,
  decay,
  adelaide,
];
