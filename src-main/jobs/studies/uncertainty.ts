import { FACTORS, uncertainFactors } from '@shared/design/factors';
import type { StudyCase, UncertaintyResult, Varied } from '@shared/design/study-types';
import { SolverError } from '@shared/errors';
import { STUDY_DEFAULTS, type StudyOfKind } from '@shared/project/design/studies';
import { quoted } from '@shared/project/fields';
import { BandGatherer } from '../../engine/design/band';
import { stationsOf } from '../../engine/design/route-stations';
import { latinHypercube } from '../../engine/design/sampling';
import { headingsOf } from './headings';
import type { Session } from './session';

export async function uncertainty(session: Session<StudyOfKind<'uncertainty'>>): Promise<UncertaintyResult> {
  const { project, spec } = session;
  const { scenario, samples = STUDY_DEFAULTS.samples, seed = STUDY_DEFAULTS.seed } = spec;
  const [factors, { parameters: own, measures }] = [uncertainFactors(spec), headingsOf(session)];
  const parameters = [
    ...factors.map(({ field }): Varied => ({ field, label: FACTORS[field], quantity: 'number' })),
    ...own,
  ];
  const start: UncertaintyResult = { type: 'uncertainty', spec, parameters, measures, cases: [] };
  session.tell(0, () => start);

  const first = (await session.all('envelope', [{ scenario, values: [] }]))[0]!;
  if ('failure' in first) throw new SolverError(`scenario ${quoted(scenario)} fails as it stands: ${first.failure}`);
  const { highest: nominalHighest, lowest: nominalLowest, ...nominal } = first;
  const [highs, lows] = [new BandGatherer(nominalHighest, 1, samples), new BandGatherer(nominalLowest, -1, samples)];
  const { label: route, stations } = stationsOf(project);
  const [distance, elevation] = [stations.map((each) => each.distance), stations.map((each) => each.elevation)];

  const drawn = latinHypercube([...factors, ...(spec.parameters ?? [])], samples, seed);
  const cases = drawn.map((): StudyCase | undefined => undefined);
  const findings = (): UncertaintyResult => {
    const [highest, lowest] = [highs.band(), lows.band()];
    const bands = highest && lowest && { route, distance, elevation, highest, lowest };
    return { ...start, nominal, cases: cases.filter((each) => !!each), bands };
  };
  let done = 0;
  await session.each(
    'envelope',
    drawn.map((values) => ({ scenario, values })),
    (reading, at) => {
      if ('failure' in reading) cases[at] = { values: drawn[at]!, ...reading };
      else {
        const { highest, lowest, ...figures } = reading;
        highs.add(highest);
        lows.add(lowest);
        cases[at] = { values: drawn[at]!, ...figures };
      }
      session.tell(++done / samples, findings);
    },
  );
  return findings();
}
