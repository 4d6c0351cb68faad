import { EXCITATION_TYPES, type Excitation } from '../project/excitations';
import { fieldValue } from '../project/elements';
import { fieldsOf } from '../project/fields';
import { numberColumns, textColumn, type Table } from '../results/tables';
import { describePlace } from '../results/wording';
import { fixed, signedPercent, significant } from '../units/numbers';
import type { Units } from '../units/quantities';
import type { ShapeMark } from './shape';
import type { Margin, Resonance } from './types';
import { bandText, figure, harmonicName, kindOf, percent } from './wording';

export function modesTable({ modes }: Resonance, units: Units): Table {
  return {
    columns: [
      textColumn('Mode'),
      ...numberColumns('Period (s)', 'Frequency (Hz)', 'Damping ratio (%)'),
      ...['Kind', 'Swings most at'].map(textColumn),
    ],
    rows: modes.map((mode, index) => [
      `${index + 1}${mode.grows ? ' GROWS' : ''}`,
      figure(mode.period),
      figure(mode.frequency),
      percent(mode.dampingRatio),
      kindOf(mode),
      describePlace(mode.largest, units),
    ]),
  };
}

export function marksTable(marks: ShapeMark[], units: Units): Table {
  const lengths = (...labels: string[]) => numberColumns(...labels.map((label) => units.heading(label, 'length')));
  return {
    columns: [
      textColumn('Point'),
      textColumn('Pipe'),
      ...lengths('Chainage', 'Distance', 'Elevation'),
      ...numberColumns('Swing (% of the largest)'),
    ],
    rows: marks.map(({ kind, pipe, chainage, distance, elevation, swing }) => [
      kind === 'node' ? 'Node' : 'Antinode',
      pipe,
      ...[chainage, distance, elevation].map((length) => fixed(units.shown('length', length), 1)),
      fixed(100 * swing, 0),
    ]),
  };
}

export function periodsTable({ periods }: Resonance): Table {
  return {
    columns: [
      ...['Stretch', 'Formula'].map(textColumn),
      ...numberColumns('Theoretical (s)', 'Apparent (s)', 'Difference', 'Mode'),
    ],
    rows: periods.map(({ from, to, crossings, theoretical, apparent, mode }) => [
      `${from} → ${to}`,
      `${crossings} Σ L/a`,
      figure(theoretical),
      figure(apparent),
      signedPercent(apparent / theoretical - 1, 1),
      String(mode + 1),
    ]),
  };
}

/** Why each stretch's two periods differ, or why it has none. With several stretches, each sentence names its own. */
export function periodReasons({ periods, periodsOmitted }: Resonance): string[] {
  const several = periods.length + periodsOmitted.length > 1;
  return [
    ...periods.flatMap(({ from, to, reasons }) =>
      reasons.map((reason) => (several ? `${from} → ${to}: ${reason}` : reason)),
    ),
    ...periodsOmitted.map(({ from, to, reason }) => `${from} → ${to}: ${reason}`),
  ];
}

const marginVerdictOf = ({ clear, nearest }: Margin) =>
  clear ? 'Clear' : nearest?.margin === 0 ? 'ON A MODE' : 'TOO NEAR';

export function marginsTable({ margins }: Resonance): Table {
  return {
    columns: [
      textColumn('Excitation'),
      ...numberColumns('Frequency (Hz)', 'Nearest mode', 'Its frequency (Hz)', 'Its damping (%)', 'Margin'),
      textColumn('Verdict'),
    ],
    rows: margins.map((margin) => {
      const { band, nearest } = margin;
      const mode = nearest && [
        nearest.index === undefined ? 'not listed' : String(nearest.index + 1),
        figure(nearest.frequency),
        percent(nearest.dampingRatio),
        signedPercent(nearest.margin, 1),
      ];
      return [harmonicName(margin), bandText(band), ...(mode ?? ['none', '', '', '']), marginVerdictOf(margin)];
    }),
  };
}

/** Each listed mode against each of `margins`. A star marks those within the required margin. */
export function marginGrid({ modes, requiredMargin, margins: all }: Resonance, margins = all): Table {
  const cell = (margin: number) => {
    if (margin > 1) return 'over +100%';
    return `${margin === 0 || Math.abs(margin) < requiredMargin ? '* ' : ''}${signedPercent(margin, 1)}`;
  };
  return {
    columns: [textColumn('Mode'), ...numberColumns('Frequency (Hz)', ...margins.map(harmonicName))],
    rows: modes.map(({ frequency }, mode) => [
      String(mode + 1),
      figure(frequency),
      ...margins.map(({ toModes }) => cell(toModes[mode]!)),
    ]),
  };
}

export const GRID_TITLE = 'Margin to each mode; * is within the required one';

export function excitationsTable(excitations: Excitation[], units: Units): Table {
  const dataOf = (source: Excitation) =>
    fieldsOf(EXCITATION_TYPES[source.type].schema)
      .filter((field) => fieldValue(source, field) > 0)
      .map((field) =>
        `${field.label} ${significant(fieldValue(source, field), 7)} ${units.symbol(field.quantity)}`.trim(),
      );
  return {
    columns: ['Excitation', 'Type', 'Data'].map(textColumn),
    rows: excitations.map((source) => [source.id, EXCITATION_TYPES[source.type].label, dataOf(source).join('; ')]),
  };
}
