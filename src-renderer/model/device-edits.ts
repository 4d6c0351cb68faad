import { ELEMENT_TYPES, lawFieldsOf, lawOfEvent, type Element, type ElementType } from '@shared/project/elements';
import { rangeProblem } from '@shared/project/fields';
import { formOf, type TableInfo } from '@shared/project/form';
import { rivalsOf } from '@shared/project/rivals';
import type { Project } from '@shared/project/schema';
import { readable } from './drafts';
import { removeEvents, watchedList } from './edits';
import { followRetyping, typePutIn } from './references';
import { starterTable } from './table-starters';

export type DeviceList = 'nodes' | 'links';

export interface DevicePlace {
  list: DeviceList;
  index: number;
}

export function deviceAt(project: Project, { list, index }: DevicePlace): Element {
  return project[list]![index]!;
}

export function placeOfDevice(project: Project, id: string): DevicePlace {
  const { nodes, links = [] } = readable(project);
  const index = nodes.findIndex((node) => node.id === id);
  return index >= 0 ? { list: 'nodes', index } : { list: 'links', index: links.findIndex((link) => link.id === id) };
}

export function hasTablesOrParts({ type }: Element): boolean {
  return formOf(ELEMENT_TYPES[type].schema).some(({ kind }) => kind === 'table' || kind === 'group');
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

/** The flows that a junction draws, which no other type of node can keep. */
export function drawsOf(device: Element): { label: string; flow: number }[] {
  if (device.type !== 'junction') return [];
  const { demand = 0, emitterFlow = 0 } = device;
  return [
    { label: 'demand', flow: demand },
    { label: 'emitter flow', flow: emitterFlow },
  ].filter(({ flow }) => flow !== 0);
}

/** Keeps the data, the laws and the conditions that mean the same for the new type. */
export function changeType(project: Project, place: DevicePlace, type: ElementType): void {
  const old = readable(deviceAt(project, place));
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
  for (const [key, value] of Object.entries(old))
    if (key === 'position' || key === 'vertices') setField(device, key, value);
  const { channels } = ELEMENT_TYPES[type];
  const changed = formOf(ELEMENT_TYPES[type].schema).filter((entry) =>
    oldForm.some(({ key, label }) => key === entry.key && label !== entry.label),
  );
  followRetyping(
    project,
    id,
    old.type,
    changed.map(({ key }) => key),
  );
  removeEvents(project, (event, { overrides }) => {
    if (typePutIn(overrides, id)) return false;
    const { target, when } = event;
    if (target === id && !lawFieldsOf(type).some(({ key }) => key === lawOfEvent(event).key)) return true;
    if (when?.at !== id || watchedList(project, when) !== place.list) return false;
    return (when.watch === 'level' || when.watch === 'speed') && !channels.includes(when.watch);
  });
  (project[place.list] as Element[])[place.index] = device;
}
