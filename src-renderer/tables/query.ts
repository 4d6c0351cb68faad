import { matchesPattern } from '@shared/project/pipe-filter';
import { parseNumber } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Column } from './columns';

export interface Query {
  /** What is typed under each column, by its label. */
  filters: Record<string, string>;
  sort?: { label: string; descending: boolean };
}

type Test = (cell: string | number) => boolean;

function numberIn(text: string): number {
  const reading = parseNumber(text);
  return 'value' in reading ? reading.value : NaN;
}

/** "150", ">150", "<=150" or "100..200". Nothing where it is none of these. */
function numberTest(text: string): ((value: number) => boolean) | undefined {
  const [, sign = '', first = '', second] = /^([<>]=?|=)?(.*?)(?:\.\.(.*))?$/.exec(text)!;
  const [low, high] = [numberIn(first), numberIn(second ?? first)];
  if (Number.isNaN(low + high) || (sign && second !== undefined)) return undefined;
  if (sign.startsWith('<')) return (value) => value < low || (sign === '<=' && value === low);
  if (sign.startsWith('>')) return (value) => value > low || (sign === '>=' && value === low);
  return (value) => value >= low && value <= high;
}

/** Numbers are compared as they are shown. Text with no `*` may stand anywhere in the cell. */
export function testOf({ quantity }: Column, text: string, units: Units): Test | undefined {
  if (!quantity) return (cell) => matchesPattern(String(cell), text.includes('*') ? text : `*${text}*`);
  const test = numberTest(text);
  const shown = (cell: number) => Number(units.digits(quantity, cell).replace('−', '-'));
  return test && ((cell) => test(shown(Number(cell))));
}

const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

/** The rows that pass every filter, in order. A filter that cannot be read passes none; empty cells go last. */
export function rowsOf(count: number, columns: Column[], { filters, sort }: Query, units: Units): number[] {
  let rows = Array.from({ length: count }, (_, row) => row);
  for (const column of columns) {
    const text = filters[column.label]?.trim();
    if (!text) continue;
    const test = testOf(column, text, units);
    rows = rows.filter((row) => {
      const cell = column.cell(row);
      return cell !== undefined && test?.(cell);
    });
  }
  const column = columns.find(({ label }) => label === sort?.label);
  if (!column) return rows;
  const sign = sort!.descending ? -1 : 1;
  return rows
    .map((row) => ({ row, cell: column.cell(row) }))
    .sort(({ cell: a }, { cell: b }) => {
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
      return sign * (column.quantity ? Number(a) - Number(b) : naturalOrder(String(a), String(b)));
    })
    .map(({ row }) => row);
}
