import type { EnvelopeMode } from '../charts/envelope-chart';
import type { Units } from '../units/quantities';
import {
  combinedEnvelopeChart,
  combinedEnvelopeSheet,
  governingCasesSheet,
  utilisationChart,
} from './assessment-charts';
import { comparisonSheet, deviceSheet, governingSheet, limitsSheet } from './assessment-sheets';
import type { Assessment } from './assessment-types';
import { assessmentWarnings, verdictSentence } from './assessment-wording';
import type { Verdict } from './check-types';
import type { Digest } from './digest';
import { sectionSheet, wallFindings, wallSheet } from './section-sheets';

// The parts, for a report that arranges them itself. A sheet that has nothing to say has no rows.
export { combinedEnvelopeChart, combinedEnvelopeSheet, governingCasesSheet, utilisationChart };
export { assessmentWarnings, verdictSentence };
export { comparisonSheet, deviceSheet, governingSheet, limitsSheet, sectionSheet, wallFindings, wallSheet };
export { allChecksSheet } from './assessment-sheets';

export const VERDICT_TONES: Record<Verdict, Digest['tone']> = {
  pass: 'good',
  fail: 'bad',
  undecided: 'neutral',
  unchecked: 'neutral',
};

export const CHECKS_METHOD =
  'Each case is held to the limits of its load class at every point of its grid, with pressures on the pipe’s axis. ' +
  'Hoop stress is p·D/(2t), on the mean diameter of the wall that corrosion leaves, so it is above a run’s own figure, ' +
  'which is for the bore and the whole wall. The allowable includes the weld factor. Buckling is that of a long, round, ' +
  'unsupported tube, 2E/(1 − ν²)·(t/D)³, or its yield in compression if that is less. Utilisation is the value over its ' +
  'limit. For the least pressure, the margin to vapour and levels, it is the share that is used of the room between ' +
  'the initial state and the limit, so the place named need not have the lowest pressure. The thickness needed allows ' +
  'nothing for handling or tolerances. Axial and combined stress, fatigue, ovality, soil support and stiffeners are not ' +
  'checked. The limits are the user’s: no standard is built in.';

export function assessmentDigest(
  assessment: Assessment,
  units: Units,
  route = assessment.route,
  mode?: EnvelopeMode,
): Digest {
  const charts =
    assessment.envelopes.length === 0
      ? []
      : [combinedEnvelopeChart(assessment, units, route, mode), utilisationChart(assessment, units, route)];
  return {
    title: 'Checks',
    answer: verdictSentence(assessment, units),
    tone: VERDICT_TONES[assessment.verdict],
    findings: wallFindings(assessment, units),
    warnings: assessmentWarnings(assessment, units),
    charts: charts.filter((chart) => chart !== undefined),
    sheets: [
      comparisonSheet(assessment, units),
      governingSheet(assessment, units),
      sectionSheet(assessment),
      wallSheet(assessment, units),
      deviceSheet(assessment, units),
      limitsSheet(assessment, units),
      governingCasesSheet(assessment, route),
      combinedEnvelopeSheet(assessment, route),
    ].filter(({ rows }) => rows.length > 0),
    method: CHECKS_METHOD,
  };
}
