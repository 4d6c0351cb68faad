import { ELEMENT_TYPES, lawFieldsOf, lawOfEvent, type Element, type ElementType } from '@shared/project/elements';
import { rangeProblem } from '@shared/project/fields';
import { formOf, type TableInfo } from '@shared/project/form';
import { rivalsOf } from '@shared/project/rivals';
import type { Project } from '@shared/project/schema';
import { removeEvents, watchedList } from './edits';
import { starterTable } from './table-starters';

export type DeviceList = 'nodes' | 'links';

export interface DevicePlace {
  list: DeviceList;
  index: number;
}

export function deviceAt(project: Project, { list, index }: DevicePlace): Element {
  return project[list]![index]!;
}

export function placeOfDevice({ nodes, links = [] }: Project, id: string): DevicePlace {
  const index = nodes.findIndex((node) => node.id === id);
  return index >= 0 ? { list: 'nodes', index } : { list: 'links', index: links.findIndex((link) => link.id === id) };
}

/** Sets a field and clears those that it excludes; `undefined` removes it. */
export function setField(device: Element, key: string, value: unknown): void {
  const fields: Record<string, unknown> = device;
  for (const cleared of value === undefined ? [key] : rivalsOf(device, key)) delete fields[cleared];
  if (value !== undefined) fields[key] = value;
}

export function addTable(project: Project, place: DevicePlace, table: TableInfo & { key: string }): void {
  const device = deviceAt(project, place);
  setField(device, table.key, starterTable(device, table));
}

export function removeTable(project: Project, place: DevicePlace, key: string): void {
  const device = deviceAt(project, place);
  // A tank cannot do without an area.
  if (device.type === 'surge-tank') device.area ??= device.areas?.[0]?.[1];
  setField(device, key, undefined);
}

/** Keeps the data, the laws and the conditions that mean the same for the new type. */
export function changeType(project: Project, place: DevicePlace, type: ElementType): void {
  const old = deviceAt(project, place);
  const { id } = old;
  const site = 'elevation' in old ? { elevation: old.elevation } : { from: old.from, to: old.to };
  const device = { id, type, ...site, ...ELEMENT_TYPES[type].starter(site.elevation ?? 0) } as Element;
  const oldForm = formOf(ELEMENT_TYPES[old.type].schema);
  for (const entry of formOf(ELEMENT_TYPES[type].schema)) {
    const value = (old as Record<string, unknown>)[entry.key];
    const same = oldForm.some(({ key, label }) => key === entry.key && label === entry.label);
    if (value === undefined || !same || (entry.kind === 'number' && rangeProblem(entry, value as number))) continue;
    setField(device, entry.key, value);
  }
  const { channels } = ELEMENT_TYPES[type];
  removeEvents(project, (event) => {
    const { target, when } = event;
    if (target === id && !lawFieldsOf(type).some(({ key }) => key === lawOfEvent(event).key)) return true;
    if (when?.at !== id || watchedList(project, when) !== place.list) return false;
    return (when.watch === 'level' || when.watch === 'speed') && !channels.includes(when.watch);
  });
  (project[place.list] as Element[])[place.index] = device;
}
