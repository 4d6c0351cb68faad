import { ELEMENT_TYPES, type Element } from '../elements';
import { quoted, suggestion } from '../fields';
import { formOf, type FormEntry } from '../form';
import { linkUnion } from '../links';
import { nodeUnion } from '../nodes';
import { rivalsOf } from '../rivals';
import type { Project } from '../schema';
import { shapeProblems } from '../shape-problems';
import type { Change } from './changes';
import { knobLabel, withElement } from './knobs';
import type { Override } from './parameter';

/** The changed project and the change in words, or why it cannot be made. */
export type Changed = { project: Project; change: Change } | string;

type Fields = Record<string, unknown>;

/** What an element keeps, whatever stands there. */
const SEAT = ['id', 'elevation', 'position', 'from', 'to', 'vertices'];

const keeping = (fields: Fields, keep: (key: string) => boolean) =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => keep(key)));

export const seatOf = (element: Element): Fields => keeping(element, (key) => SEAT.includes(key));

/** Without its elevation: every scenario of a project runs on one profile. */
export const settableEntries = (type: Element['type']): FormEntry[] =>
  formOf(ELEMENT_TYPES[type].schema).filter(({ key }) => !SEAT.includes(key));

function replaced(project: Project, old: Element, fields: Fields, words: (element: Element) => Change): Changed {
  const parsed = ('elevation' in old ? nodeUnion : linkUnion).safeParse(fields);
  if (parsed.success) return { project: withElement(project, parsed.data), change: words(parsed.data) };
  const { path, message } = shapeProblems(fields, parsed.error.issues)[0]!;
  return `${path.join('.')} ${message}`.trim();
}

function shownValue(entry: FormEntry, value: unknown): Change[number] {
  if (entry.kind === 'number') return { quantity: entry.quantity, value: value as number };
  if (entry.kind === 'choice') return entry.options[value as string]!.toLowerCase();
  if (entry.kind === 'flag') return value ? 'yes' : 'no';
  return entry.kind === 'table' ? `a table of ${(value as unknown[]).length} rows` : 'fitted';
}

/** What a junction draws is lost with it, which changes the steady state. */
function lostDraws(old: Element): Change {
  if (old.type !== 'junction') return [];
  const demand: Change = [', and its demand of ', { quantity: 'flow', value: old.demand ?? 0 }, ' stops'];
  return [...(old.demand ? demand : []), ...(old.emitterFlow ? [', and its emitter is shut'] : [])];
}

export function putIn(project: Project, old: Element, device: Fields): Changed {
  const fixed = Object.keys(device).find((key) => SEAT.includes(key));
  if (fixed) return `a device takes its ${fixed} from ${quoted(old.id)}; leave it out`;
  return replaced(project, old, { ...device, ...seatOf(old) }, (element) => {
    const fields: Fields = element;
    const given = settableEntries(element.type).filter(({ key }) => fields[key] !== undefined);
    const listed = given.flatMap((entry, at): Change => [
      `${at ? ', ' : ' ('}${entry.label.toLowerCase()} `,
      shownValue(entry, fields[entry.key]),
    ]);
    return [
      `${ELEMENT_TYPES[element.type].label} at “${old.id}”`,
      ...(given.length > 0 ? [...listed, ')'] : []),
      ` in place of the ${ELEMENT_TYPES[old.type].label.toLowerCase()}`,
      ...(element.type === 'junction' ? [] : lostDraws(old)),
    ];
  });
}

/** A machine that is out of service stands shut. Any other link is bypassed, and a node's device is cut off. */
export function takenOut(project: Project, index: number, element: Element): Changed {
  const scenario = project.scenarios[index]!;
  const events = scenario.events.filter(({ target }) => target !== element.id);
  const shut = element.type === 'pump' || element.type === 'francis';
  const [rest, how] =
    'elevation' in element
      ? [{ type: 'junction' }, element.type === 'junction' ? 'draws nothing' : 'cut off']
      : [{ type: 'valve', diameter: 1, opening: Number(!shut) }, shut ? 'shut' : 'bypassed with no loss'];
  return replaced(
    { ...project, scenarios: project.scenarios.with(index, { ...scenario, events }) },
    element,
    { ...seatOf(element), ...rest },
    () => [
      `${ELEMENT_TYPES[element.type].label} “${element.id}” ${element.type === 'junction' ? '' : 'is out, '}${how}`,
    ],
  );
}

/** A choice, a flag or a table; or, with no value, anything that may be left out, within a part too. */
export function changedField(project: Project, element: Element, field: string, value: Override['value']): Changed {
  const own: Fields = element;
  const known = settableEntries(element.type).flatMap((entry) => [
    entry,
    ...(entry.kind === 'group' && own[entry.key] ? entry.entries : []).map((inner) => ({
      ...inner,
      key: `${entry.key}.${inner.key}`,
      label: `${entry.label}, ${inner.label.toLowerCase()}`,
    })),
  ]);
  const entry = known.find(({ key }) => key === field);
  const keys = known.map(({ key }) => key);
  if (!entry) return `“${element.id}” has no ${quoted(field)}${suggestion(field, keys)}`;
  if (entry.kind === 'number' && value !== undefined) return `${field} must be a number`;
  const label = `${knobLabel(entry, { target: element.id })}: `;
  if (value === undefined) {
    const [key, inner] = field.split('.') as [string, string?];
    const part = inner && { [key]: keeping(own[key] as Fields, (each) => each !== inner) };
    return replaced(project, element, { ...keeping(own, (each) => each !== key), ...part }, () => [`${label}left out`]);
  }
  const rivals = rivalsOf(element, field);
  const fields = { ...keeping(own, (key) => !rivals.includes(key)), [field]: value };
  return replaced(project, element, fields, (changed: Fields) => [label, shownValue(entry, changed[field])]);
}
