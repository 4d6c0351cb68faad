import { greatest, least } from 'd3-array';
import { distinct } from '../lists';
import { counted, formatCount } from '../units/numbers';
import type { Units } from '../units/quantities';
import { curveChart, heatMapper, inChartOrder, type ChartAxis } from './case-charts';
import {
  casesSheet,
  caseWarnings,
  figureText,
  flatWarnings,
  nameOf,
  partialWarnings,
  settingText,
  valueText,
} from './case-words';
import type { Digest } from './digest';
import { figureOf, passes } from './severity';
import type { Measure, StudyCase, StudyResult, SweepResult } from './study-types';

const MOST_CURVES = 4;
const MOST_STRETCHES = 3;

const METHOD =
  'Each case is a run of the scenario with its own steady state and time step, which is not checked against a finer one. ' +
  'A run that ends before its extremes is repeated at twice the duration, up to three times.';

function rangeText({ cases, parameters }: SweepResult, measure: Measure, units: Units): string[] {
  const run = cases.filter((each) => figureOf(each, measure) !== undefined);
  if (run.length === 0) return [];
  const [low, high] = [least, greatest].map((pick) => pick(run, (each) => figureOf(each, measure))!);
  const [from, to] = [low, high].map((each) => figureText(measure, figureOf(each, measure)!, units));
  if (from === to) return [`${measure.label}: ${from} in every case.`];
  const worst = measure.worse > 0 ? high! : low!;
  return [`${measure.label}: from ${from} to ${to}. It is worst with ${settingText(parameters, worst.values, units)}.`];
}

/** Along a single axis, the stretches in which every case passes. */
function passingText({ cases, parameters }: SweepResult, units: Units): string {
  const passed = cases.map((each) => passes([each]));
  const text = (at: number) => valueText(parameters[0]!, cases[at]!.values[0]!, units);
  const stretches = [...passed.keys()]
    .filter((at) => passed[at] && !passed[at - 1])
    .map((first) => {
      const last = [...passed, false].indexOf(false, first) - 1;
      return last === first ? `at ${text(first)}` : `from ${text(first)} to ${text(last)}`;
    });
  const told = passed.includes(false) && stretches.length > 0 && stretches.length <= MOST_STRETCHES;
  return told ? `: those ${stretches.join(' and ')}` : '';
}

function chartsOf({ spec, parameters, measures, axes, cases }: SweepResult, units: Units): Digest['charts'] {
  const along = parameters.map((each, at): ChartAxis & { values: number[] } => ({
    ...each,
    logarithmic: spec.axes[at]!.logarithmic,
    values: axes[at]!,
  }));
  const [across, up] = along;
  const ordered = inChartOrder(measures);
  const curve = (label: string, own: typeof cases) => ({
    label,
    points: own.map((reading) => ({ value: reading.values[0]!, reading })),
  });
  if (!up) return ordered.map((measure) => curveChart(across!, measure, [curve(spec.scenario, cases)], units));
  const byValues = new Map<number, Map<number, StudyCase>>(across!.values.map((value) => [value, new Map()]));
  for (const each of cases) byValues.get(each.values[0]!)?.set(each.values[1]!, each);
  const readings = up.values.flatMap((row) => across!.values.map((column) => byValues.get(column)!.get(row)));
  const heatMap = heatMapper(along, readings, units);
  const drawn = distinct(
    Array.from(
      { length: MOST_CURVES },
      (_, at) => up.values[Math.round((at * (up.values.length - 1)) / (MOST_CURVES - 1))]!,
    ),
  );
  const curves = drawn.map((value) =>
    curve(
      `${up.label}: ${valueText(up, value, units)}`,
      cases.filter(({ values }) => values[1] === value),
    ),
  );
  return ordered.flatMap((measure) => [
    heatMap(measure),
    { ...curveChart(across!, measure, curves, units), title: `${measure.label}, as curves` },
  ]);
}

export function sweepDigest(result: StudyResult & SweepResult, units: Units): Digest {
  const { spec, cases, parameters, measures } = result;
  const checked = measures.some(({ key }) => key === 'utilisation');
  const passing = cases.filter((each) => passes([each])).length;
  const [first, ...others] = measures.flatMap((measure) => rangeText(result, measure, units));
  const tally = checked
    ? `${formatCount(passing)} of ${counted(cases.length, 'case')} pass every check${result.whole && parameters.length === 1 ? passingText(result, units) : ''}.`
    : `${counted(cases.length, 'case')}.`;
  return {
    title: `Sweep of ${parameters.map(nameOf).join(' and ')}, in scenario “${spec.scenario}”`,
    answer: [result.whole ? '' : 'So far:', tally, first].filter(Boolean).join(' '),
    tone: 'neutral',
    findings: others,
    warnings: [...partialWarnings(result), ...caseWarnings(cases), ...flatWarnings([cases])],
    charts: first ? chartsOf(result, units) : [],
    sheets: [casesSheet(result, cases)],
    method: METHOD,
  };
}
