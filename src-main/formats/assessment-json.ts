import type { AssessedCase, AssessedSection, Assessment, CaseCheck } from '@shared/design/assessment';
import { assessmentWarnings, verdictSentence } from '@shared/design/assessment-wording';
import type { Check } from '@shared/design/check-types';
import { SI_UNITS, Units } from '@shared/units/quantities';

/** Heads need no specific weight. */
const UNITS = new Units(SI_UNITS, 1);

/** Sections count from one here, as in every table and in a scenario's overrides. */
const checkJson = <Found extends Check>(check: Found) =>
  'pipe' in check ? { ...check, section: check.section + 1 } : check;

function caseJson({ scenario, loadClass, verdict, failure, found }: AssessedCase) {
  const { governing, checks, doubts, gaps } = found ?? {};
  const rated = { governing: governing && checkJson(governing), checks: checks?.map(checkJson) };
  return { scenario, loadClass, verdict, failure, ...rated, doubts, gaps };
}

function sharedJson(assessment: Assessment) {
  const named = (check?: CaseCheck) =>
    check && { ...checkJson(check), case: undefined, scenario: assessment.cases[check.case]!.scenario };
  const sectionJson = ({ section, governing, stress, ...rest }: AssessedSection) => ({
    ...rest,
    section: section + 1,
    governing: named(governing),
    stress: named(stress),
  });
  return {
    verdict: assessment.verdict,
    answer: verdictSentence(assessment, UNITS),
    governing: named(assessment.governing),
    warnings: assessmentWarnings(assessment, UNITS),
    sections: assessment.sections.map(sectionJson),
  };
}

/** What `belier run --check --json` adds as `checks`. Scripts rely on these names. */
export const runChecksJson = (assessment: Assessment) => ({
  ...caseJson(assessment.cases[0]!),
  ...sharedJson(assessment),
});

/** What `belier check --json` prints. */
export function assessmentJson(assessment: Assessment) {
  const { cases, envelopes } = assessment;
  const names = (indexes: number[]) => indexes.map((index) => cases[index]!.scenario);
  return {
    ...sharedJson(assessment),
    cases: cases.map((each) => ({ ...caseJson(each), extremes: each.found?.extremes })),
    envelopes: envelopes.map((pipe) => ({ ...pipe, maxCase: names(pipe.maxCase), minCase: names(pipe.minCase) })),
  };
}
