import type { ChartSpec } from '../charts/spec';
import type { Table } from '../results/tables';
import { fixed } from '../units/numbers';
import type { Quantity, Units } from '../units/quantities';

export interface SheetColumn {
  label: string;
  /** Without one, the column holds text. */
  quantity?: Quantity;
  gauge?: boolean;
  /** In place of the unit's own. */
  decimals?: number;
}

/** A table in SI, from which the window, the report, the command line and a CSV file each make their own. */
export interface Sheet {
  /** Of its file, without the ending. */
  name: string;
  title: string;
  columns: SheetColumn[];
  rows: (string | number | undefined)[][];
}

/** A result, ready to be shown anywhere. */
export interface Digest {
  title: string;
  /** In a sentence or two. */
  answer: string;
  tone: 'good' | 'bad' | 'neutral';
  findings: string[];
  warnings: string[];
  charts: ChartSpec[];
  sheets: Sheet[];
  method: string;
}

export function columnHeading({ label, quantity, gauge }: SheetColumn, units: Units): string {
  if (!quantity) return label;
  return gauge ? `${label} (${units.symbol(quantity)} gauge)` : units.heading(label, quantity);
}

export function tableOfSheet({ columns, rows }: Sheet, units: Units): Table {
  const text = (cell: Sheet['rows'][number][number], { quantity = 'number', decimals }: SheetColumn) => {
    if (typeof cell !== 'number') return cell ?? '';
    return decimals === undefined ? units.digits(quantity, cell) : fixed(units.shown(quantity, cell), decimals);
  };
  return {
    columns: columns.map((column) => ({ heading: columnHeading(column, units), text: !column.quantity })),
    rows: rows.map((row) => row.map((cell, at) => text(cell, columns[at]!))),
  };
}
