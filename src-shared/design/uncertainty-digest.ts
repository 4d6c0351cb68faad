import { COLOURS, type ChartSpec } from '../charts/spec';
import { STUDY_DEFAULTS } from '../project/design/studies';
import { counted, fixed, formatCount, typeset } from '../units/numbers';
import type { Units } from '../units/quantities';
import { positionOn, shownFigure } from './case-charts';
import {
  casesSheet,
  caseWarnings,
  cellOf,
  columnOf,
  figureText,
  flatWarnings,
  nameOf,
  partialWarnings,
  valueText,
} from './case-words';
import { columnHeading, type Digest, type Sheet } from './digest';
import { bandsChart, bandsSheet } from './envelope-bands';
import { uncertainFactors } from './factors';
import { influencesOn, spreadOf } from './ranking';
import { figureOf, passes } from './severity';
import type { Measure, StudyResult, UncertaintyResult } from './study-types';

const MOST_DOTS = 500;
/** Under this share of the variance, no parameter is named as the one that matters. */
const NOTABLE_SHARE = 0.1;
const LEAST_SHARE = 0.01;

/** Each measure has its own unit, so these hold the numbers as they are shown. */
function measureSheets({ measures, cases, nominal, parameters }: UncertaintyResult, units: Units): Sheet[] {
  const name = (measure: Measure) => columnHeading(columnOf(measure), units);
  const shown = (measure: Measure, figure: number) =>
    shownFigure({ figures: { [measure.key]: figure }, verdict: 'unchecked', warnings: [] }, measure, units);
  const numbers = (...labels: string[]) => labels.map((label) => ({ label, quantity: 'number' as const, decimals: 2 }));
  const run = measures.filter((measure) => cellOf(nominal, measure) !== undefined);
  return [
    {
      name: 'ranking',
      title: 'What matters',
      columns: [
        { label: 'Figure' },
        { label: 'Parameter' },
        { label: 'Share of the variance', quantity: 'percent' },
        ...numbers('Change from its low end to its high end'),
      ],
      rows: run.flatMap((measure) =>
        influencesOn(measure, cases).map(({ parameter, share, change }) => [
          name(measure),
          parameters[parameter]!.label,
          100 * share,
          shown(measure, change),
        ]),
      ),
    },
    {
      name: 'spread',
      title: 'Spread of each figure',
      columns: [
        { label: 'Figure' },
        ...numbers('As modelled', 'Least', '5th percentile', 'Median', '95th percentile', 'Most'),
      ],
      rows: run.map((measure) => [
        name(measure),
        ...[figureOf(nominal, measure)!, ...spreadOf(measure, cases)].map((figure) => shown(measure, figure)),
      ]),
    },
  ];
}

/** Nothing for a figure that no one parameter accounts for. */
function rankingChart({ cases, parameters }: UncertaintyResult, measure: Measure, units: Units): ChartSpec[] {
  const influences = influencesOn(measure, cases);
  if (!influences.some(({ share }) => share >= NOTABLE_SHARE)) return [];
  const quantity = columnOf(measure).quantity!;
  const unit = measure.key === 'utilisation' ? 'points' : units.symbol(quantity);
  const changeText = (change: number) =>
    `${change < 0 ? '' : '+'}${typeset(measure.key === 'utilisation' ? 100 * change : units.shown(quantity, change), 3)} ${unit}`;
  const bars = influences.map(({ parameter, share, change }) => ({
    label: parameters[parameter]!.label,
    share,
    text: share < LEAST_SHARE ? 'under 1%' : `${fixed(100 * share, 0)}% (${changeText(change)})`,
  }));
  const xLabel = 'Share of the variance (change from low end to high)';
  return [{ title: `What matters to ${nameOf(measure)}`, xLabel, yLabel: '', series: [], bars }];
}

function leadingScatter({ cases, parameters }: UncertaintyResult, measure: Measure, units: Units): ChartSpec[] {
  const [leading] = influencesOn(measure, cases);
  if (!leading || leading.share < NOTABLE_SHARE) return [];
  const [at, varied] = [leading.parameter, parameters[leading.parameter]!];
  const drawn = cases
    .filter((each) => figureOf(each, measure) !== undefined)
    .slice(0, MOST_DOTS)
    .sort((a, b) => a.values[at]! - b.values[at]!);
  const [x, y] = [
    drawn.map(({ values }) => positionOn(varied, values[at]!, units)),
    drawn.map((each) => shownFigure(each, measure, units)),
  ];
  return [
    {
      title: `${measure.label}, against what matters most to it`,
      xLabel: units.heading(varied.label, varied.quantity),
      yLabel: columnHeading(columnOf(measure), units),
      series: [
        {
          label: drawn.length < MOST_DOTS ? 'Samples' : `The first ${MOST_DOTS} samples`,
          x,
          y,
          colour: COLOURS.blue,
          style: 'points',
        },
      ],
    },
  ];
}

function spreadText({ cases, nominal, parameters }: UncertaintyResult, measure: Measure, units: Units): string[] {
  const [spread, own] = [spreadOf(measure, cases), figureOf(nominal, measure)];
  if (spread.length === 0 || own === undefined) return [];
  const text = (figure: number) => figureText(measure, figure, units);
  if (new Set([own, ...spread].map(text)).size === 1) return [`${measure.label}: ${text(own)} in every sample.`];
  const [tail, worst] = measure.worse > 0 ? spread.slice(3) : spread.slice(0, 2).reverse();
  const [leading] = influencesOn(measure, cases);
  const why =
    leading && leading.share >= NOTABLE_SHARE
      ? ` What matters most is ${nameOf(parameters[leading.parameter]!)}, with ${fixed(100 * leading.share, 0)}% of the variance.`
      : '';
  return [
    `${measure.label}: ${text(own)} as modelled, ${measure.worse > 0 ? 'under' : 'over'} ${text(tail!)} in 95% of the samples, and ${text(worst!)} at worst.${why}`,
  ];
}

export function uncertaintyDigest(result: StudyResult & UncertaintyResult, units: Units): Digest {
  const { spec, cases, measures, parameters, bands, whole } = result;
  const checked = measures.some(({ key }) => key === 'utilisation');
  const passing = cases.filter((each) => passes([each])).length;
  const [first, ...others] = measures.flatMap((measure) => spreadText(result, measure, units));
  const tally = checked
    ? `${formatCount(passing)} of ${counted(cases.length, 'sample')} pass every check.`
    : `${counted(cases.length, 'sample')}.`;
  const ranges = [...uncertainFactors(spec), ...(spec.parameters ?? [])].map(
    ({ from, to }, at) =>
      `${nameOf(parameters[at]!)} from ${valueText(parameters[at]!, from, units)} to ${valueText(parameters[at]!, to, units)}`,
  );
  return {
    title: `Uncertainty of scenario “${spec.scenario}”`,
    answer: [whole ? '' : 'So far:', tally, first].filter(Boolean).join(' '),
    tone: !checked || !whole ? 'neutral' : passing === cases.length ? 'good' : 'bad',
    findings: others,
    warnings: [...partialWarnings(result), ...caseWarnings(cases), ...flatWarnings([cases])],
    charts: bands
      ? [
          bandsChart(bands, units),
          ...measures.flatMap((measure) => rankingChart(result, measure, units)),
          ...measures.slice(0, 2).flatMap((measure) => leadingScatter(result, measure, units)),
        ]
      : [],
    sheets: [
      ...measureSheets(result, units),
      ...(bands ? [bandsSheet(bands)] : []),
      { ...casesSheet(result, cases), name: 'samples', title: 'Each sample' },
    ],
    method:
      `A Latin hypercube of seed ${spec.seed ?? STUDY_DEFAULTS.seed}, even and independent over ${ranges.join('; ')}. A factor applies to the whole model at once. ` +
      'The percentiles are those of these assumed ranges, and are no probability of failure. A share of the variance is that of one parameter alone, so the shares need not add up.',
  };
}
