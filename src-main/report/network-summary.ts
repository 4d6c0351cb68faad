import { rangeOf } from '@shared/charts/spec';
import { sum } from '@shared/lists';
import { ELEMENT_TYPES, elementsOf } from '@shared/project/elements';
import { fieldsOf } from '@shared/project/fields';
import { pipeLength } from '@shared/project/profile';
import { frictionSchema, type Project } from '@shared/project/schema';
import { textColumn, type Table } from '@shared/results/tables';
import { counted, formatCount } from '@shared/units/numbers';
import type { Quantity, Units } from '@shared/units/quantities';
import { valueOf } from '../engine/devices/defaults';
import { describeSpan } from './pipe-classes';
import { listNames } from './names';

type Row = [subject: string, text: string];
type Spanner = (quantity: Quantity, values: number[]) => string;

function* pipeRows({ pipes }: Project, units: Units, span: Spanner): Generator<Row> {
  const sections = pipes.flatMap((pipe) => pipe.sections);
  const lengths = pipes.map(pipeLength);
  const whole = `${formatCount(units.shown('length', sum(lengths, Number)))} ${units.symbol('length')}`;
  const split = sections.length > pipes.length ? ` in ${counted(sections.length, 'section')}` : '';
  yield ['Pipes', `${formatCount(pipes.length)}${split}, of ${span('length', lengths)}; ${whole} in all`];
  for (const { key, label, quantity } of fieldsOf(frictionSchema)) {
    const values = sections.flatMap(({ friction }) => (friction as Record<string, number | undefined>)[key] ?? []);
    if (values.length > 0) yield [label, `${span(quantity, values)}, in ${counted(values.length, 'section')}`];
  }
  const losses = sections.flatMap(({ lossCoefficient }) => lossCoefficient || []);
  if (losses.length > 0) yield ['Local loss K', `${span('number', losses)}, in ${counted(losses.length, 'section')}`];
  const tags = [...new Set(pipes.flatMap(({ tag }) => tag ?? []))];
  if (tags.length > 0) yield ['Tags of the pipes', listNames(tags, 12)];
}

function* junctionRows({ nodes }: Project, units: Units, span: Spanner): Generator<Row> {
  const junctions = nodes.filter((node) => node.type === 'junction');
  for (const [subject, sign] of [['Demands', 1] as const, ['Inflows', -1] as const]) {
    const flows = junctions.map(({ demand = 0 }) => sign * demand).filter((flow) => flow > 0);
    const whole = units.format('flow', sum(flows, Number));
    if (flows.length > 0) yield [subject, `${whole} in all at ${counted(flows.length, 'junction')}, before any law`];
  }
  const emitters = junctions.filter(({ emitterFlow }) => emitterFlow);
  if (emitters.length === 0) return;
  const flows = emitters.map(({ emitterFlow }) => emitterFlow!);
  const exponents = emitters.map((junction) => valueOf(junction, 'emitterExponent'));
  yield [
    'Emitters',
    `${formatCount(emitters.length)}, of ${span('flow', flows)} under 1 m of pressure head; exponent ${span('number', exponents)}`,
  ];
}

/** What a network is made of, in place of a row for each node and pipe. */
export function networkTable(inputs: Project, units: Units): Table {
  const span: Spanner = (quantity, values) =>
    `${describeSpan(quantity, rangeOf([values]), units)} ${units.symbol(quantity)}`.trim();
  const types = Map.groupBy(elementsOf(inputs), ({ type }) => ELEMENT_TYPES[type].label.toLowerCase());
  const elevations = inputs.nodes.map(({ elevation }) => elevation);
  return {
    columns: ['Part', 'Summary'].map(textColumn),
    rows: [
      ['Nodes and links', Array.from(types, ([label, all]) => counted(all.length, label)).join(', ')],
      ['Elevations', span('length', elevations)],
      ...junctionRows(inputs, units, span),
      ...pipeRows(inputs, units, span),
    ],
  };
}
