import { distinct } from '@shared/lists';
import { ELEMENT_TYPES, type Element } from '@shared/project/elements';
import type { PartList } from '@shared/project/parts';
import type { Project } from '@shared/project/schema';
import type { Quantity } from '@shared/units/quantities';
import { MATERIAL_OPTIONS, FRICTION_FIELDS } from '../model/section-options';
import { PIPE_FIGURES, type Setting } from '../model/pipe-figures';

/** It holds text, unless it has a quantity. Numbers are in SI. */
export interface Column {
  label: string;
  quantity?: Quantity;
  cell: (row: number) => string | number | undefined;
}

type Field = [key: string, label: string, quantity: Quantity];

const DEVICE_FIELDS: Field[] = [
  ['elevation', 'Elevation', 'length'],
  ['demand', 'Demand', 'flow'],
  ['emitterFlow', 'Emitter', 'flow'],
  ['head', 'Head', 'length'],
  ['ratedFlow', 'Rated flow', 'flow'],
  ['ratedHead', 'Rated head', 'length'],
  ['diameter', 'Bore', 'bore'],
  ['opening', 'Opening', 'number'],
];

function endColumns(branches: { from: string; to: string }[]): Column[] {
  return [
    { label: 'From', cell: (row) => branches[row]!.from },
    { label: 'To', cell: (row) => branches[row]!.to },
  ];
}

function deviceColumns(devices: Element[], ends: Column[] = []): Column[] {
  return [
    { label: 'Type', cell: (row) => ELEMENT_TYPES[devices[row]!.type].label },
    ...ends,
    ...DEVICE_FIELDS.map(([key, label, quantity]) => ({
      label,
      quantity,
      cell: (row: number) => (devices[row] as Record<string, unknown>)[key] as number | undefined,
    })),
  ];
}

function pipeColumns({ pipes }: Project, setting: Setting): Column[] {
  const materialsOf = (row: number) => distinct(pipes[row]!.sections.flatMap(({ material }) => material ?? []));
  return [
    ...endColumns(pipes),
    { label: 'Tag', cell: (row) => pipes[row]!.tag },
    {
      label: 'Material',
      cell: (row) =>
        materialsOf(row)
          .map((name) => MATERIAL_OPTIONS[name])
          .join(', ') || undefined,
    },
    ...Object.values(PIPE_FIGURES).map(({ label, quantity, of }) => ({
      label,
      quantity,
      cell: (row: number) => of(pipes[row]!, setting),
    })),
    ...FRICTION_FIELDS.map(({ key, label, quantity }) => ({
      label,
      quantity,
      cell: (row: number) => pipes[row]!.sections[0]?.friction[key],
    })),
  ];
}

/** Those that are empty in every row are left out. */
export function columnsOf(list: PartList, project: Project, conditions: Setting['conditions']): Column[] {
  const { nodes, links = [], [list]: parts = [] } = project;
  const columns = {
    nodes: () => deviceColumns(nodes),
    links: () => deviceColumns(links, endColumns(links)),
    pipes: () => pipeColumns(project, { project, conditions }),
  }[list]();
  return [
    { label: 'Name', cell: (row) => parts[row]!.id },
    ...columns.filter(({ cell }) => parts.some((_, row) => cell(row) !== undefined)),
  ];
}
