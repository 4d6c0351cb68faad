import { scenarioIndexOf } from '../project/check';
import { knobOf } from '../project/design/knobs';
import { withOverrides } from '../project/design/overrides';
import { parameterName, type Override, type Parameter } from '../project/design/parameter';
import type { StudyOfKind } from '../project/design/studies';
import { scenariosOfStudy } from '../project/design/study-problems';
import { lawOfEvent } from '../project/elements';
import type { Project } from '../project/schema';

export function overrideOf({ target, pipe, section, field }: Parameter, value: number): Override {
  return {
    ...(target !== undefined && { target }),
    ...(pipe !== undefined && { pipe }),
    ...(section && { section }),
    field,
    value,
  };
}

export function withMoreOverrides(project: Project, index: number, more: Override[]): Project {
  const scenario = project.scenarios[index]!;
  const overrides = [...(scenario.overrides ?? []), ...more];
  return { ...project, scenarios: project.scenarios.with(index, { ...scenario, overrides }) };
}

export const isOfLaw = ({ field }: Parameter): boolean => field.startsWith('manoeuvre') || field === 'lawFactor';

/** Which way a scenario's first law on the target goes in the end. */
function headingOf({ scenarios }: Project, index: number, target?: string): number {
  const { points } = lawOfEvent(scenarios[index]!.events.find((event) => event.target === target)!);
  return Math.sign(points.at(-1)![1] - points[0]![1]);
}

/** The first scenario that has the manoeuvre gets the value. The others that move the same way change in proportion. */
function withLawsSized(project: Project, indexes: number[], parameter: Parameter, value: number): Project {
  const having = indexes.flatMap((index) => {
    const knob = knobOf(project, index, parameter);
    return typeof knob === 'string'
      ? []
      : { index, own: knob.value!, heading: headingOf(project, index, parameter.target) };
  });
  const [first] = having;
  return having.reduce((changed, { index, own, heading }) => {
    const knob = knobOf(changed, index, parameter);
    if (typeof knob === 'string' || heading !== first!.heading) return changed;
    return knob.set(first!.own > 0 && parameter.field.endsWith('.time') ? (value * own) / first!.own : value);
  }, project);
}

/** The project as it would be built at this size. A scenario that overrides the same field keeps its own value. */
export function sizedProject(project: Project, spec: StudyOfKind<'sizing'>, value: number): Project {
  const { parameter } = spec;
  const indexes = scenariosOfStudy(project, spec).map((id) => scenarioIndexOf(project, id));
  if (isOfLaw(parameter)) return withLawsSized(project, indexes, parameter, value);
  const [knob] = indexes.flatMap((index) =>
    [knobOf(project, index, parameter)].filter((each) => typeof each !== 'string'),
  );
  return indexes.reduce(
    (changed, index) => {
      const overrides = project.scenarios[index]!.overrides ?? [];
      const putIn = overrides.some(({ target, device }) => device && target === parameter.target);
      if (!putIn || typeof knobOf(withOverrides(project, index), index, parameter) === 'string') return changed;
      const scenario = changed.scenarios[index]!;
      const others = overrides.filter(
        ({ field = '', ...owner }) => parameterName({ ...owner, field }) !== parameterName(parameter),
      );
      return {
        ...changed,
        scenarios: changed.scenarios.with(index, { ...scenario, overrides: [...others, overrideOf(parameter, value)] }),
      };
    },
    knob?.set(value) ?? project,
  );
}
