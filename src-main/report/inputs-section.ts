import type { Run } from '@shared/ipc/contract';
import { MATERIALS } from '@shared/physics/materials';
import { ANCHORINGS } from '@shared/physics/wave-speed';
import { fieldsOf } from '@shared/project/fields';
import { tableOf } from '@shared/project/form';
import { pipeLength } from '@shared/project/profile';
import { fluidSchema, frictionSchema, sectionSchema, type Project, type Section } from '@shared/project/schema';
import { numberColumns, textColumn, type Table } from '@shared/results/tables';
import { describePlace } from '@shared/results/wording';
import { counted } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { isLarge } from './abridging';
import { heading, note, subheading, tableBlock } from './blocks';
import { dataBlock, deviceInputs } from './device-inputs';
import { lawInputs, listedPoints } from './law-inputs';
import { networkInputs } from './network-inputs';

const MOST_PROFILES = 12;

function fluidTable({ inputs, result: { conditions } }: Run, units: Units): Table {
  const given: Record<string, number | undefined> = inputs.fluid ?? {};
  const used: Record<string, number> = { ...conditions };
  const [temperature, ...properties] = fieldsOf(fluidSchema).filter(({ key }) => key !== 'freeAir');
  const water = `water at ${units.format('temperature', given.temperature ?? temperature!.fallback!)}`;
  const origin = (value: number | undefined, otherwise: string) => (value === undefined ? otherwise : 'given');
  const { atmosphericPressure, gravity } = conditions;
  return {
    columns: ['Property', 'Value', 'Source'].map(textColumn),
    rows: [
      ...properties.map(({ key, label, quantity }) => [
        label,
        units.format(quantity, used[key]!),
        origin(given[key], water),
      ]),
      [
        'Free air, by volume at atmospheric pressure',
        `${units.digits('number', 100 * (given.freeAir ?? 0))}%`,
        origin(given.freeAir, 'none assumed'),
      ],
      [
        'Atmospheric pressure',
        units.format('absolutePressure', atmosphericPressure),
        origin(inputs.atmosphericPressure, 'standard'),
      ],
      ['Gravity', units.format('acceleration', gravity), origin(inputs.gravity, 'standard')],
    ],
  };
}

function pipesTable({ inputs, result }: Run, units: Units, flows: boolean): Table {
  const tagged = inputs.pipes.some(({ tag }) => tag);
  return {
    columns: [
      ...['Pipe', 'From', 'To', ...(tagged ? ['Tag'] : [])].map(textColumn),
      ...numberColumns(units.heading('Length', 'length'), ...(flows ? [units.heading('Initial flow', 'flow')] : [])),
    ],
    rows: inputs.pipes.map((pipe, index) => [
      pipe.id,
      pipe.from,
      pipe.to,
      ...(tagged ? [pipe.tag ?? ''] : []),
      units.digits('length', pipeLength(pipe)),
      ...(flows ? [units.digits('flow', Number(result.pipes[index]!.initialFlow.toFixed(10)))] : []),
    ]),
  };
}

function describeWall(section: Section, units: Units): string {
  const { material, waveSpeed, youngsModulus, poissonRatio, anchoring } = section;
  return [
    material && MATERIALS[material].label,
    waveSpeed && `a = ${units.format('waveSpeed', waveSpeed)} given`,
    youngsModulus && `E = ${units.format('modulus', youngsModulus)}`,
    poissonRatio !== undefined && `ν = ${poissonRatio}`,
    anchoring && ANCHORINGS[anchoring].label.toLowerCase(),
    section.creep && 'creeps',
  ]
    .filter(Boolean)
    .join(', ');
}

function describeLosses({ friction, lossCoefficient }: Section, units: Units): string {
  const values: Record<string, number | undefined> = friction;
  const { key, label, quantity } = fieldsOf(frictionSchema).find((field) => values[field.key] !== undefined)!;
  return `${label} ${units.format(quantity, values[key]!)}${lossCoefficient ? `, K = ${lossCoefficient}` : ''}`;
}

function sectionsTable({ pipes }: Project, units: Units): Table {
  return {
    columns: [
      textColumn('Pipe'),
      ...numberColumns(
        'Section',
        units.heading('Length', 'length'),
        units.heading('Bore', 'bore'),
        units.heading('Wall', 'bore'),
      ),
      ...['Material', 'Losses'].map(textColumn),
    ],
    rows: pipes.flatMap(({ id, sections }) =>
      sections.map((section, index) => [
        id,
        String(index + 1),
        units.digits('length', section.length),
        units.digits('bore', section.diameter),
        section.thickness === undefined ? '' : units.digits('bore', section.thickness),
        describeWall(section, units),
        describeLosses(section, units),
      ]),
    ),
  };
}

function profileNotes({ pipes }: Project, units: Units): Content[] {
  return pipes
    .filter(({ profile }) => profile?.length)
    .slice(0, MOST_PROFILES)
    .map(({ id, profile = [] }) => {
      const points = profile.map((point) => `(${point.map((value) => units.digits('length', value)).join(', ')})`);
      return note(
        `Profile of “${id}”, as chainage and elevation in ${units.symbol('length')}: ${listedPoints(points)}`,
      );
    });
}

/** Sections with the same wall share one table. */
function creepBlocks(project: Project, units: Units): Content[] {
  const table = tableOf(sectionSchema, 'creep');
  const creeping = project.pipes.flatMap(({ id, sections }) =>
    sections.flatMap(({ creep }, index) => (creep ? { name: `“${id}” section ${index + 1}`, creep } : [])),
  );
  const places = (same: typeof creeping) =>
    isLarge(project) ? counted(same.length, 'section') : same.map(({ name }) => name).join(', ');
  return Array.from(Map.groupBy(creeping, ({ creep }) => JSON.stringify(creep)).values(), (same) =>
    dataBlock(table, same[0]!.creep, units, subheading(table.label), note(`In ${places(same)}.`)),
  );
}

function gaugesTable({ gauges }: Project, units: Units): Table {
  return {
    columns: ['Gauge', 'Place'].map(textColumn),
    rows: gauges.map(({ id, node, pipe, chainage = 0 }) => [
      id,
      describePlace({ node, pipe: pipe ?? '', chainage }, units),
    ]),
  };
}

function listedInputs(run: Run, units: Units, flows: boolean): Content[] {
  const { inputs } = run;
  return [
    ...deviceInputs(run, units, heading('Inputs')),
    tableBlock(pipesTable(run, units, flows), subheading('Pipes')),
    ...profileNotes(inputs, units),
    tableBlock(sectionsTable(inputs, units), subheading('Sections')),
  ];
}

/** Without `flows`, it holds nothing of the scenario's steady state. */
export function modelInputs(run: Run, units: Units, flows: boolean): Content[] {
  const { inputs } = run;
  return [
    ...(isLarge(inputs) ? networkInputs(run, units) : listedInputs(run, units, flows)),
    ...creepBlocks(inputs, units),
    inputs.gauges.length > 0 ? tableBlock(gaugesTable(inputs, units), subheading('Gauges')) : [],
    tableBlock(fluidTable(run, units), subheading('Fluid')),
  ];
}

export function inputsSection(run: Run, units: Units): Content[] {
  return [...modelInputs(run, units, true), ...lawInputs(run.inputs, units)];
}
