import { greatest } from 'd3-array';
import { STUDY_DEFAULTS } from '../project/design/studies';
import { counted, formatCount } from '../units/numbers';
import type { Units } from '../units/quantities';
import { curveChart } from './case-charts';
import {
  casesSheet,
  caseWarnings,
  checkText,
  confirmationWarnings,
  figureText,
  flatWarnings,
  nameOf,
  partialWarnings,
  settingText,
  stepText,
  valueText,
} from './case-words';
import type { Digest } from './digest';
import { crestsOf, figureOf } from './severity';
import type { CaseReading, StudyResult, WorstCaseResult } from './study-types';

/** With fewer points of the first pass than this to a crest, crests may lie between them. */
const POINTS_TO_CREST = 6;
/** Utilisations that are closer than this are printed alike. */
const LEAST_TOLD = 0.001;

function searchWarnings({ spec, parameters, cases, measure, worst }: WorstCaseResult, units: Units): string[] {
  const { parameter, points = STUDY_DEFAULTS.searchPoints } = spec;
  const figures = cases.flatMap((each) => figureOf(each, measure) ?? []);
  const spread = Math.max(...figures) - Math.min(...figures);
  const standsOut = (at: number) =>
    [at - 1, at + 1].some(
      (next) => Math.abs(figureOf(cases[at], measure)! - (figureOf(cases[next], measure) ?? NaN)) > 0.02 * spread,
    );
  const rough = crestsOf(cases, measure).filter(standsOut).length * POINTS_TO_CREST > points;
  const atEnd = spread > 0 && [parameter.from, parameter.to].find((end) => end === worst?.values[0]);
  return [
    ...(typeof atEnd === 'number'
      ? [
          `The worst is at an end of the range, ${valueText(parameters[0]!, atEnd, units)}. If the plant can go past it, widen the range.`,
        ]
      : []),
    ...(rough
      ? [
          'The curve has more crests than the first pass can follow, so a worse one may lie between its points. Give it more points, or a narrower range.',
        ]
      : []),
  ];
}

/** The case that is worst for one figure need not be the one that comes nearest to a limit. */
function otherFailures({ cases, parameters, confirmation }: WorstCaseResult, units: Units): string[] {
  const governingOf = (reading?: CaseReading) => (reading && 'figures' in reading ? reading.governing : undefined);
  const failing = cases.filter((each) => 'verdict' in each && each.verdict === 'fail');
  const worst = greatest(failing, (each) => governingOf(each)?.utilisation);
  const [check, own] = [governingOf(worst), governingOf(confirmation)];
  if (!check || check.utilisation <= (own?.utilisation ?? 0) + LEAST_TOLD) return [];
  return [
    `${formatCount(failing.length)} of ${counted(cases.length, 'case')} fail a check. The worst for the checks has ` +
      `${settingText(parameters, worst!.values, units)}: the ${checkText(check, units)}. To search for it, make the utilisation worst.`,
  ];
}

export function worstCaseDigest(result: StudyResult & WorstCaseResult, units: Units): Digest {
  const { spec, parameters, measure, cases, worst, own, confirmation, whole } = result;
  const { from, to } = spec.parameter;
  const varied = parameters[0]!;
  const confirmed = confirmation && 'figures' in confirmation ? confirmation : undefined;
  const [figure, ownFigure] = [figureOf(confirmed ?? worst, measure), figureOf(own, measure)];
  const spacing = (to - from) / ((spec.points ?? STUDY_DEFAULTS.searchPoints) - 1);
  const points = cases.map((reading) => ({ value: reading.values[0]!, reading }));
  const marked = { label: 'Worst', points: points.filter(({ value }) => value === worst?.values[0]) };
  const verdict = {
    pass: 'That case passes every check',
    fail: 'That case fails',
    undecided: 'Its checks are undecided',
    unchecked: '',
  };
  return {
    title: `Worst case of scenario “${spec.scenario}”, over ${nameOf(varied)}`,
    answer:
      worst && figure !== undefined
        ? `${whole ? 'At worst,' : 'So far, at worst,'} ${nameOf(measure)} is ${figureText(measure, figure, units)}, with ${settingText(parameters, worst.values, units)}.`
        : `No case gives ${nameOf(measure)}${whole ? '' : ' yet'}.`,
    tone: [confirmed, ...cases].some((each) => each && 'verdict' in each && each.verdict === 'fail')
      ? 'bad'
      : confirmed?.verdict === 'pass' && measure.key === 'utilisation'
        ? 'good'
        : 'neutral',
    findings: [
      ...(ownFigure === undefined
        ? []
        : [
            `As the scenario stands${own!.value === undefined ? '' : `, at ${valueText(varied, own!.value, units)}`}, it is ${figureText(measure, ownFigure, units)}.`,
          ]),
      ...(confirmed ? [`The worst case is confirmed by a full run. ${stepText(confirmed, units)}`] : []),
      ...(confirmed?.governing
        ? [`${verdict[confirmed.verdict]}; the governing check is the ${checkText(confirmed.governing, units)}.`]
        : []),
    ],
    warnings: [
      ...partialWarnings(result),
      ...(confirmation && 'failure' in confirmation
        ? [`The full run of the worst case failed: ${confirmation.failure}.`]
        : []),
      ...(whole && measure.key !== 'utilisation' ? otherFailures(result, units) : []),
      ...caseWarnings(cases),
      ...flatWarnings([cases]),
      ...(whole ? searchWarnings(result, units) : []),
      ...confirmationWarnings(confirmed ? [confirmed] : [], units),
    ],
    charts: worst ? [curveChart(varied, measure, [{ label: spec.scenario, points }], units, marked)] : [],
    sheets: [casesSheet(result, cases)],
    method:
      `The first pass runs a case every ${valueText(varied, spacing, units)}; a crest narrower than that can be missed. ` +
      'The spacing is then halved six times around the four worst crests. A manoeuvre that is moved later lengthens the run by as much.',
  };
}
