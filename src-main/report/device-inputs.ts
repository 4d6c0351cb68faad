import type { Run } from '@shared/ipc/contract';
import type { Conditions } from '@shared/physics/fluid';
import { deviceFigures, impliedValue } from '@shared/project/device-figures';
import { ELEMENT_TYPES, elementsOf, lawOfEvent, type Element } from '@shared/project/elements';
import { formOf, type FormEntry, type TableInfo } from '@shared/project/form';
import { givenRival } from '@shared/project/rivals';
import { numberColumns, textColumn, type Table } from '@shared/results/tables';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { excerptBlock, subheading, tableBlock, TEXT_WIDTH } from './blocks';

/** A longer table is folded into runs that stand side by side, in at most this many columns. */
const FOLD = { rows: 8, columns: 9 };
const WIDEST_COLUMN = 110;
/** Defaults that have no part without a throttle. */
const THROTTLE_LOSSES = ['inflowLoss', 'outflowLoss'];

const EMITTER = ['emitterFlow', 'emitterExponent'];

const valueIn = (owner: object, key: string) => (owner as Record<string, unknown>)[key];
/** "Inflow loss K" keeps its K, and "Kv" its capital. */
const inSentence = (label: string) => label.replace(/^\w(?=\w{2})/, (initial) => initial.toLowerCase());

function describeValue(entry: FormEntry, value: unknown, units: Units): string | undefined {
  switch (entry.kind) {
    case 'number': {
      const number = (value as number | undefined) ?? entry.fallback;
      if (number === undefined) return undefined;
      const text = entry.quantity === 'pressure' ? units.gauge(number) : units.format(entry.quantity, number);
      // A number stays on the line of its unit.
      return text.replace(' ', '\u00a0');
    }
    case 'choice':
      return entry.options[(value as string | undefined) ?? entry.fallback ?? '']?.toLowerCase();
    case 'flag':
      return (value ?? entry.fallback) ? 'fitted' : 'none';
    case 'table':
      return value ? 'as tabled below' : undefined;
    case 'group':
      return undefined;
  }
}

function listed(entries: FormEntry[], textOf: (entry: FormEntry) => string | undefined): string {
  return entries
    .flatMap((entry) => {
      const text = textOf(entry);
      return text === undefined ? [] : `${inSentence(entry.label)} ${text}`;
    })
    .join(', ');
}

/** A line for its own data, defaults included, one for each part, and one for what follows from them. */
function describeDevice(device: Element, driven: string[], conditions: Conditions, units: Units): string {
  const entries = formOf(ELEMENT_TYPES[device.type].schema);
  const own = listed(entries, (entry) => {
    const { key } = entry;
    if (driven.includes(key)) return 'by its law';
    if (key === 'opening' && driven.includes('load')) return 'as its load needs';
    if (givenRival(device, key) || (THROTTLE_LOSSES.includes(key) && !('throttleDiameter' in device))) return undefined;
    if (EMITTER.includes(key) && !valueIn(device, 'emitterFlow')) return undefined;
    // An estimated inertia is among the figures, where it says so.
    const implied = key === 'inertia' ? undefined : impliedValue(device, key, conditions);
    return describeValue(entry, valueIn(device, key) ?? implied, units);
  });
  const lawsAlone = Object.entries(ELEMENT_TYPES[device.type].lawOnly ?? {}).flatMap(([key, { label }]) =>
    driven.includes(key) ? `${inSentence(label)} by its law` : [],
  );
  const parts = entries.flatMap((entry) => {
    const part = valueIn(device, entry.key);
    if (entry.kind !== 'group' || !part) return [];
    return `${entry.label}: ${listed(entry.entries, (each) => describeValue(each, valueIn(part, each.key), units))}`;
  });
  const figures = deviceFigures(device, conditions, units).map(({ label, text }) => `${inSentence(label)} ${text}`);
  return [[own, ...lawsAlone].join(', '), ...parts, figures.length > 0 && `Derived: ${figures.join('; ')}`]
    .filter(Boolean)
    .join('\n');
}

function dataTable({ columns }: TableInfo, rows: number[][], units: Units): Table {
  const folds = Math.min(Math.ceil(rows.length / FOLD.rows), Math.floor(FOLD.columns / columns.length));
  const height = Math.ceil(rows.length / folds);
  const eachFold = <Item>(make: (fold: number) => Item[]) =>
    Array.from({ length: folds }, (_, fold) => make(fold)).flat();
  const cells = (row?: number[]) =>
    columns.map(({ quantity }, column) => (row ? units.digits(quantity, row[column]!) : ''));
  return {
    columns: eachFold(() => numberColumns(...columns.map(({ label, quantity }) => units.heading(label, quantity)))),
    rows: Array.from({ length: height }, (_, row) => eachFold((fold) => cells(rows[fold * height + row]))),
  };
}

/** A table of the schema, no wider than its columns need. */
export function dataBlock(info: TableInfo, rows: number[][], units: Units, ...above: Content[]): Content {
  const table = dataTable(info, rows, units);
  const width = Math.min(TEXT_WIDTH, WIDEST_COLUMN * table.columns.length);
  const unfolded = { name: '', title: info.label, columns: [...info.columns], rows };
  return { columns: [{ width, stack: [excerptBlock(table, unfolded, ...above)] }] };
}

/** Devices that have the same table, as pumps in parallel do, share its print. */
function tableBlocks(devices: Element[], units: Units): Content[] {
  const tables = devices.flatMap((device) =>
    formOf(ELEMENT_TYPES[device.type].schema).flatMap((entry) => {
      const rows = valueIn(device, entry.key) as number[][] | undefined;
      return entry.kind === 'table' && rows ? { id: device.id, entry, rows } : [];
    }),
  );
  return Array.from(Map.groupBy(tables, ({ entry, rows }) => JSON.stringify([entry.key, rows])).values(), (same) => {
    const { entry, rows } = same[0]!;
    return dataBlock(entry, rows, units, subheading(`${entry.label} of ${same.map(({ id }) => `“${id}”`).join(', ')}`));
  });
}

/** `above` stays with the first table. */
export function deviceInputs({ inputs, result }: Run, units: Units, above: Content): Content[] {
  const { nodes, links = [] } = inputs;
  const timed = Map.groupBy(
    inputs.scenarios[0]!.events.filter(({ when }) => !when),
    ({ target }) => target,
  );
  const typeAndData = (device: Element) => {
    const driven = (timed.get(device.id) ?? []).map((event) => lawOfEvent(event).key);
    return [ELEMENT_TYPES[device.type].label, describeDevice(device, driven, result.conditions, units)];
  };
  const nodesTable = {
    columns: ['Node', 'Type', 'Data'].map(textColumn),
    rows: nodes.map((node) => [node.id, ...typeAndData(node)]),
  };
  const linksTable = {
    columns: ['Link', 'From', 'To', 'Type', 'Data'].map(textColumn),
    rows: links.map((link) => [link.id, link.from, link.to, ...typeAndData(link)]),
  };
  return [
    nodes.length > 0 ? tableBlock(nodesTable, above, subheading('Nodes')) : above,
    links.length > 0 ? tableBlock(linksTable, subheading('Links')) : [],
    ...tableBlocks(elementsOf(inputs), units),
  ];
}
