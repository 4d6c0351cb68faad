import { crestsOf, severityOf } from '@shared/design/severity';
import type { StudyCase, WorstCaseResult } from '@shared/design/study-types';
import { InputError } from '@shared/errors';
import { quoted, suggestion } from '@shared/project/fields';
import { STUDY_DEFAULTS, type StudyOfKind } from '@shared/project/design/studies';
import { roundSignificant } from '@shared/units/numbers';
import { greatest } from 'd3-array';
import { spaced } from '../../engine/design/sampling';
import { headingsOf, knobIn } from './headings';
import type { Session } from './session';

/** Each round halves the spacing around the worst crests. */
const REFINING = { rounds: 6, crests: 4 };

export async function worstCase(session: Session<StudyOfKind<'worst-case'>>): Promise<WorstCaseResult> {
  const { spec } = session;
  const { scenario, parameter, points = STUDY_DEFAULTS.searchPoints, measure: key = 'highest' } = spec;
  const headings = headingsOf(session);
  const measure = headings.measures.find((each) => each.key === key);
  if (!measure) {
    const known = headings.measures.map((each) => each.key);
    throw new InputError(`scenario ${quoted(scenario)} has no measure ${quoted(key)}${suggestion(key, known)}`);
  }
  const severity = severityOf(measure);
  const result: WorstCaseResult = { type: 'worst-case', spec, ...headings, measure, cases: [] };
  const findings = () => {
    const cases = result.cases.toSorted((a, b) => a.values[0]! - b.values[0]!);
    return {
      ...result,
      cases,
      worst: greatest(
        cases.filter((each) => severity(each) > -Infinity),
        severity,
      ),
    };
  };
  const expected = points + 2 * REFINING.rounds * REFINING.crests + 4;
  const attempt = (values: number[]) =>
    session.each(
      'figures',
      values.map((value) => ({ scenario, values: [value] })),
      (reading, at) => {
        session.tell(result.cases.push({ values: [values[at]!], ...reading }) / expected, findings);
      },
    );

  session.tell(0, findings);
  const [own] = await session.all('figures', [{ scenario, values: [] }]);
  result.own = { value: knobIn(session, parameter).value, ...own! };
  await attempt(spaced(parameter, points));
  for (let round = 0; round < REFINING.rounds; round++) {
    const { cases } = findings();
    const halfway = (one?: StudyCase, other?: StudyCase) =>
      one && other ? roundSignificant((one.values[0]! + other.values[0]!) / 2, 12) : [];
    const around = crestsOf(cases, measure)
      .slice(0, REFINING.crests)
      .flatMap((at) => [halfway(cases[at - 1], cases[at]), halfway(cases[at], cases[at + 1])].flat());
    await attempt([...new Set(around)]);
  }
  const { worst } = findings();
  if (worst) [result.confirmation] = await session.all('confirmation', [{ scenario, values: worst.values }]);
  return findings();
}
