import type { Problem } from '../../errors';
import { conditionsOf } from '../../physics/fluid';
import { SI_UNITS, Units } from '../../units/quantities';
import { ELEMENT_TYPES, elementsOf, type Element } from '../elements';
import { quoted, rangeProblem, suggestion } from '../fields';
import { formOf } from '../form';
import { linkUnion } from '../links';
import { missingReference } from '../model-problems';
import { nodeUnion } from '../nodes';
import { refusal } from '../place';
import { rivalsOf } from '../rivals';
import type { Project } from '../schema';
import { shapeProblems } from '../shape-problems';
import { findElement, knobLabel, knobOf, withElement } from './knobs';
import type { Override } from './parameter';

/** The changed project and the change in words, or why it cannot be made. */
type Changed = { project: Project; words: string } | string;

/** What an element keeps, whatever stands there. */
const SEAT = ['id', 'elevation', 'position', 'from', 'to', 'vertices'];

const keeping = (element: Element, keep: (key: string) => boolean) =>
  Object.fromEntries(Object.entries(element).filter(([key]) => keep(key)));

function replaced(project: Project, old: Element, fields: object, words: string): Changed {
  const parsed = ('elevation' in old ? nodeUnion : linkUnion).safeParse(fields);
  if (parsed.success) return { project: withElement(project, parsed.data), words };
  const { path, message } = shapeProblems(fields, parsed.error.issues)[0]!;
  return `${path.join('.')} ${message}`.trim();
}

/** A machine that is out of service stands shut. Any other link is bypassed, and a node's device is cut off. */
function takenOut(project: Project, index: number, element: Element): Changed {
  const scenario = project.scenarios[index]!;
  const events = scenario.events.filter(({ target }) => target !== element.id);
  const shut = element.type === 'pump' || element.type === 'francis';
  const [rest, how] =
    'elevation' in element
      ? [{ type: 'junction' }, 'cut off']
      : [{ type: 'valve', diameter: 1, opening: Number(!shut) }, shut ? 'shut' : 'bypassed with no loss'];
  return replaced(
    { ...project, scenarios: project.scenarios.with(index, { ...scenario, events }) },
    element,
    { ...keeping(element, (key) => SEAT.includes(key)), ...rest },
    `${ELEMENT_TYPES[element.type].label} “${element.id}” is out, ${how}`,
  );
}

function changedElement(project: Project, index: number, { target, field, value, out, device }: Override): Changed {
  if (target === undefined) return out || device ? 'needs a target' : 'this value must be a number';
  const element = findElement(project, target);
  if (!element) return missingReference('node or link', target, elementsOf(project));
  if (device) {
    const fields = { ...device, ...keeping(element, (key) => SEAT.includes(key)) };
    return replaced(project, element, fields, `A device is put in at “${target}”: ${String(device.type)}`);
  }
  if (field === undefined) return takenOut(project, index, element);
  const entries = formOf(ELEMENT_TYPES[element.type].schema);
  const entry = entries.find(({ key }) => key === field);
  if (!entry)
    return `“${target}” has no ${quoted(field)}${suggestion(
      field,
      entries.map(({ key }) => key),
    )}`;
  const dropped = [field, ...(out ? [] : rivalsOf(element, field))];
  const rest = keeping(element, (key) => !dropped.includes(key));
  const state = out ? 'left out' : Array.isArray(value) ? 'another table' : String(value);
  return replaced(
    project,
    element,
    out ? rest : { ...rest, [field]: value },
    `${knobLabel(entry, { target })}: ${state}`,
  );
}

function changed(project: Project, index: number, override: Override, units: Units): Changed {
  const { field, value, out, device } = override;
  if ([value, out, device].filter((each) => each !== undefined).length !== 1)
    return 'give exactly one of value, out and device';
  if (device ? field !== undefined : !out && field === undefined)
    return 'a field goes with a value, and not with a device';
  if (typeof value !== 'number') return changedElement(project, index, override);
  const knob = knobOf(project, index, { ...override, field: field! });
  if (typeof knob === 'string') return knob;
  const problem = rangeProblem(knob, value);
  if (problem) return `${field} ${problem}`;
  return { project: knob.set(value), words: `${knobLabel(knob, override)}: ${units.format(knob.quantity, value)}` };
}

export interface Overridden {
  /** Only this one of its scenarios may be run, as the others would see its changes too. */
  project: Project;
  changes: string[];
}

/** A scenario's overrides, made in order; or the first that cannot be. */
export function applyOverrides(base: Project, index: number, units?: Units): Overridden | { problem: Problem } {
  const { overrides, ...scenario } = base.scenarios[index]!;
  if (!overrides) return { project: base, changes: [] };
  units ??= new Units(SI_UNITS, conditionsOf(base).specificWeight);
  let project = { ...base, scenarios: base.scenarios.with(index, scenario) };
  const changes: string[] = [];
  for (const [at, override] of overrides.entries()) {
    const outcome = changed(project, index, override, units);
    if (typeof outcome === 'string')
      return { problem: { path: ['scenarios', index, 'overrides', at], message: outcome } };
    project = outcome.project;
    changes.push(outcome.words);
  }
  return { project, changes };
}

/** For an editor, which must show a faulty scenario too: the model with the overrides before the first that fails. */
export function modelOf(base: Project, index: number): Project {
  const outcome = applyOverrides(base, index);
  return 'problem' in outcome ? modelBefore(base, index, outcome.problem.path[3] as number) : outcome.project;
}

/** The model that a scenario's override `at` finds. */
export function modelBefore(base: Project, index: number, at: number): Project {
  const scenario = base.scenarios[index]!;
  const earlier = { ...scenario, overrides: scenario.overrides?.slice(0, at) };
  return modelOf({ ...base, scenarios: base.scenarios.with(index, earlier) }, index);
}

/** The model as a scenario has it. Its notes list the changes, so that whatever is made from it says so. */
export function withOverrides(base: Project, index: number): Project {
  const outcome = applyOverrides(base, index);
  if ('problem' in outcome) throw refusal(base, outcome.problem);
  const { project, changes } = outcome;
  if (changes.length === 0) return project;
  const said = `Scenario “${base.scenarios[index]!.id}” changes the model. ${changes.join('. ')}.`;
  return { ...project, notes: [project.notes, said].filter(Boolean).join('\n') };
}
