import type { Element } from '@shared/project/elements';
import type { Pipe, Project, Section } from '@shared/project/schema';
import { setField, type DeviceList } from './device-edits';
import { readable } from './drafts';

// Each part is replaced whole: making a draft of each of thousands would take several times longer.

/** A field that is `undefined` is removed. */
function withFields<Value extends object>(value: Value, fields: Partial<Value>): Value {
  const changed = { ...value, ...fields };
  for (const key in fields) if (fields[key] === undefined) delete changed[key];
  return changed;
}

function changePipes(project: Project, indexes: number[], fieldsFor: (pipe: Pipe) => Partial<Pipe>): void {
  const pipes = readable(project.pipes);
  const changed = [...pipes];
  for (const index of indexes) changed[index] = withFields(pipes[index]!, fieldsFor(pipes[index]!));
  project.pipes = changed;
}

export function setTags(project: Project, indexes: number[], tag: string | undefined): void {
  changePipes(project, indexes, () => ({ tag }));
}

/** On every section of the pipes, or on those that `among` gives. */
export function setOnSections(
  project: Project,
  indexes: number[],
  fields: Partial<Section>,
  among = (pipe: Pipe) => pipe.sections,
): void {
  changePipes(project, indexes, (pipe) => {
    const chosen = among(pipe);
    return { sections: pipe.sections.map((each) => (chosen.includes(each) ? withFields(each, fields) : each)) };
  });
}

export function setOnDevices(project: Project, list: DeviceList, indexes: number[], key: string, value: unknown): void {
  const devices: Element[] = [...readable(project[list]!)];
  for (const index of indexes) setField((devices[index] = { ...devices[index]! }), key, value);
  Object.assign(project, { [list]: devices });
}

/** The value that all have, unless they differ. */
export interface Common<Value> {
  value?: Value;
  mixed: boolean;
}

export function commonValue<Item, Value>(items: Item[], valueOf: (item: Item) => Value): Common<Value> {
  const value = items.length > 0 ? valueOf(items[0]!) : undefined;
  return items.every((item) => valueOf(item) === value) ? { value, mixed: false } : { mixed: true };
}
