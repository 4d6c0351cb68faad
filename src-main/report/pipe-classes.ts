import { rangeOf, type Range } from '@shared/charts/spec';
import type { Run } from '@shared/ipc/contract';
import { sum } from '@shared/lists';
import { numberColumns, textColumn, type Table } from '@shared/results/tables';
import { fixed, formatCount } from '@shared/units/numbers';
import type { Quantity, Units } from '@shared/units/quantities';

const MOST_CLASSES = 12;

interface Piece {
  value: number;
  length: number;
}

export function describeSpan(quantity: Quantity, range: Range, units: Units): string {
  return [...new Set(range.map((value) => units.digits(quantity, value)))].join(' to ');
}

/** A class for each value as it is shown. Where those are too many, neighbours share a class. */
function classTable(label: string, quantity: Quantity, pieces: Piece[], units: Units): Table {
  const rising = pieces.toSorted((a, b) => a.value - b.value);
  const alike = [...Map.groupBy(rising, ({ value }) => units.digits(quantity, value)).values()];
  const classes = Map.groupBy(alike, (_, index) => Math.floor((index * MOST_CLASSES) / alike.length));
  const whole = sum(pieces, ({ length }) => length);
  return {
    columns: [
      textColumn(units.heading(label, quantity)),
      ...numberColumns('Sections', units.heading('Length', 'length'), 'Share (%)'),
    ],
    rows: Array.from(classes.values(), (groups) => {
      const members = groups.flat();
      const length = sum(members, (member) => member.length);
      return [
        describeSpan(quantity, rangeOf([members.map(({ value }) => value)]), units),
        formatCount(members.length),
        formatCount(units.shown('length', length)),
        fixed((100 * length) / whole, 1),
      ];
    }),
  };
}

export function boreTable({ inputs }: Run, units: Units): Table {
  const pieces = inputs.pipes.flatMap(({ sections }) =>
    sections.map(({ diameter, length }) => ({ value: diameter, length })),
  );
  return classTable('Bore', 'bore', pieces, units);
}

export function waveSpeedTable({ inputs, result }: Run, units: Units): Table {
  const pieces = inputs.pipes.flatMap(({ sections }, pipe) =>
    sections.map(({ length }, index) => ({ value: result.grid.pipes[pipe]!.sections[index]!.waveSpeed, length })),
  );
  return classTable('Wave speed', 'waveSpeed', pieces, units);
}
