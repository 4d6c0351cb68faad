import { worstVerdict } from './checks';
import type { CaseReading, Measure } from './study-types';

export const figureOf = (reading: CaseReading | undefined, { key }: Measure): number | undefined =>
  reading && 'figures' in reading ? reading.figures[key] : undefined;

/** Larger is worse. A case that has no such figure is the least. */
export const severityOf =
  (measure: Measure) =>
  (reading: CaseReading | undefined): number =>
    measure.worse * (figureOf(reading, measure) ?? -measure.worse * Infinity);

/** The places in a row of cases that are worse than their neighbours, worst first. A plateau counts once. */
export function crestsOf(cases: CaseReading[], measure: Measure): number[] {
  const severity = (at: number) => severityOf(measure)(cases[at]);
  return [...cases.keys()]
    .filter((at) => severity(at) > severity(at - 1) && severity(at) >= severity(at + 1))
    .sort((a, b) => severity(b) - severity(a));
}

/** Whether a design passes in all of these cases. One that failed to run does not. */
export function passes(readings: CaseReading[]): boolean {
  return worstVerdict(readings.map((reading) => ('failure' in reading ? 'undecided' : reading.verdict))) === 'pass';
}
