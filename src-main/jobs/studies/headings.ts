import { measuresOf } from '@shared/design/measures';
import type { Measure, Varied } from '@shared/design/study-types';
import { scenarioIndexOf } from '@shared/project/check';
import { knobLabel, knobOf, type Knob } from '@shared/project/design/knobs';
import { withOverrides } from '@shared/project/design/overrides';
import type { Parameter } from '@shared/project/design/parameter';
import { rangesOfStudy, scenariosOfStudy } from '@shared/project/design/study-problems';
import type { Session } from './session';

/** In the first of the study's scenarios that has it. A checked study has one. */
export function knobIn({ project, spec }: Session, parameter: Parameter): Knob {
  return scenariosOfStudy(project, spec)
    .map((id) => scenarioIndexOf(project, id))
    .map((index) => knobOf(withOverrides(project, index), index, parameter))
    .find((knob) => typeof knob !== 'string')!;
}

/** What a study varies and what it follows, in words. */
export function headingsOf(session: Session): { parameters: Varied[]; measures: Measure[] } {
  const { project, spec } = session;
  const parameters = rangesOfStudy(spec).map(({ range: { target, pipe, section, field } }) => {
    const parameter = { target, pipe, section, field };
    const knob = knobIn(session, parameter);
    return { ...parameter, label: knobLabel(knob, parameter), quantity: knob.quantity };
  });
  const measures = scenariosOfStudy(project, spec).flatMap((id) => measuresOf(project, scenarioIndexOf(project, id)));
  return { parameters, measures: [...new Map(measures.map((measure) => [measure.key, measure])).values()] };
}
