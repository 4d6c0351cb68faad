import type { Problem } from '../../errors';
import { conditionsOf } from '../../physics/fluid';
import { SI_UNITS, Units } from '../../units/quantities';
import { elementsOf } from '../elements';
import { rangeProblem } from '../fields';
import { missingReference } from '../model-problems';
import { refusal } from '../place';
import type { Project } from '../schema';
import { changesSentence, describeChange, type Change } from './changes';
import { changedField, putIn, takenOut, type Changed } from './element-overrides';
import { findElement, knobLabel, knobOf } from './knobs';
import type { Override, Parameter } from './parameter';

function changedNumber(project: Project, index: number, parameter: Parameter, value: number): Changed {
  const knob = knobOf(project, index, parameter);
  if (typeof knob === 'string') return knob;
  const { field, quantity } = knob;
  const problem = rangeProblem(knob, value);
  if (problem) return `${field} ${problem}`;
  const before: Change = knob.value === undefined ? [] : [', in place of ', { quantity, value: knob.value }];
  return { project: knob.set(value), change: [`${knobLabel(knob, parameter)}: `, { quantity, value }, ...before] };
}

function changed(project: Project, index: number, override: Override): Changed {
  const { target, pipe, section, field, value, out, device } = override;
  const given = [value, out, device].filter((each) => each !== undefined).length;
  if (given === 0 && field !== undefined) return 'needs a value';
  if (given !== 1) return 'give exactly one of value, out and device';
  if (device && field !== undefined) return 'a device goes with no field';
  if (value !== undefined && field === undefined) return 'a value needs its field';
  if (typeof value === 'number') return changedNumber(project, index, { ...override, field: field! }, value);
  if (target === undefined)
    return value === undefined ? 'needs a target, which is a node or a link' : 'this value must be a number';
  if ((pipe ?? section) !== undefined) return 'give a target or a pipe, not both';
  const element = findElement(project, target);
  if (!element) return missingReference('node or link', target, elementsOf(project));
  if (device) return putIn(project, element, device);
  return field === undefined ? takenOut(project, index, element) : changedField(project, element, field, value);
}

/** Each override with the model that it found, and what it did or why it could not. One that fails is passed over. */
export function traceOverrides(base: Project, index: number) {
  const { overrides, ...scenario } = base.scenarios[index]!;
  let project = overrides ? { ...base, scenarios: base.scenarios.with(index, scenario) } : base;
  const steps = (overrides ?? []).map((override) => {
    const [before, outcome] = [project, changed(project, index, override)];
    if (typeof outcome === 'string') return { override, before, problem: outcome };
    project = outcome.project;
    return { override, before, change: outcome.change };
  });
  const problems = steps.flatMap(({ problem: message }, at): Problem[] =>
    message === undefined ? [] : [{ path: ['scenarios', index, 'overrides', at], message }],
  );
  return { project, steps, problems, changes: steps.flatMap(({ change }) => (change ? [change] : [])) };
}

/** For an editor, which must show a faulty scenario too: the model with those of its overrides that can be made. */
export const modelOf = (base: Project, index: number): Project => traceOverrides(base, index).project;

function inWords(base: Project, changes: Change[], units?: Units): string[] {
  if (changes.length === 0) return [];
  const chosen = units ?? new Units(SI_UNITS, conditionsOf(base).specificWeight);
  return changes.map((change) => describeChange(change, chosen));
}

export interface Overridden {
  /** Only this one of its scenarios may be run, as the others would see its changes too. */
  project: Project;
  changes: string[];
}

/** A scenario's overrides, made in order; or the first that cannot be. */
export function applyOverrides(base: Project, index: number, units?: Units): Overridden | { problem: Problem } {
  const { project, problems, changes } = traceOverrides(base, index);
  return problems[0] ? { problem: problems[0] } : { project, changes: inWords(base, changes, units) };
}

/** The model as a scenario has it. Its notes list the changes, so that whatever is made from it says so. */
export function overriddenModel(base: Project, index: number): { project: Project; changes: Change[] } {
  const { project, problems, changes } = traceOverrides(base, index);
  if (problems[0]) throw refusal(base, problems[0]);
  if (changes.length === 0) return { project, changes };
  const said = changesSentence(base.scenarios[index]!.id, inWords(base, changes));
  return { project: { ...project, notes: [project.notes, said].filter(Boolean).join('\n') }, changes };
}

export const withOverrides = (base: Project, index: number): Project => overriddenModel(base, index).project;
