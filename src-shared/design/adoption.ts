import { scenarioIndexOf } from '../project/check';
import { freeName } from '../project/fields';
import type { Project } from '../project/schema';
import type { Adoption, Confirmation, SizingResult, StudyResult, WorstCaseResult } from './study-types';
import { overrideOf, sizedProject, withMoreOverrides } from './variants';

/** A scenario lasts as long as its full run had to. */
function lengthened(project: Project, confirmations: Confirmation[]): Project {
  const scenarios = project.scenarios.map((scenario) => {
    const { duration = scenario.duration } = confirmations.find((each) => each.scenario === scenario.id) ?? {};
    return duration > scenario.duration ? { ...scenario, duration } : scenario;
  });
  return { ...project, scenarios };
}

function withSize({ spec, size, confirmations = [] }: SizingResult, project: Project): Adoption | undefined {
  if (size === undefined) return undefined;
  return { label: 'Use this size', project: lengthened(sizedProject(project, spec, size), confirmations) };
}

function withWorstCase({ spec, worst, confirmation }: WorstCaseResult, project: Project): Adoption | undefined {
  if (!worst || !confirmation || 'failure' in confirmation) return undefined;
  const index = scenarioIndexOf(project, spec.scenario);
  const changed = withMoreOverrides(lengthened(project, [confirmation]), index, [
    overrideOf(spec.parameter, worst.values[0]!),
  ]);
  const scenario = { ...changed.scenarios[index]!, id: freeName(project.scenarios, `${spec.scenario}-worst`) };
  delete scenario.observations;
  return { label: 'Add as a scenario', project: { ...project, scenarios: [...project.scenarios, scenario] } };
}

/** For a whole result that is current. */
export function adoptionOf(result: StudyResult, project: Project): Adoption | undefined {
  if (!result.whole) return undefined;
  if (result.type === 'sizing') return withSize(result, project);
  return result.type === 'worst-case' ? withWorstCase(result, project) : undefined;
}
