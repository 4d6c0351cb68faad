import { sum } from '@shared/lists';
import type { Fluid } from '@shared/physics/fluid';
import { sectionWaveSpeed } from '@shared/physics/wave-speed';
import { pipeLength } from '@shared/project/profile';
import type { Pipe, Project, Section } from '@shared/project/schema';
import { formatCount, roundSignificant } from '@shared/units/numbers';
import type { Quantity, Units } from '@shared/units/quantities';

export interface Setting {
  project: Pick<Project, 'waveSpeedFormula'>;
  conditions: Fluid;
}

/** NaN where a section does not say enough. */
export function travelTimeOf({ sections }: Pipe, { project, conditions }: Setting): number {
  return sum(sections, (each) => each.length / (sectionWaveSpeed(each, conditions, project.waveSpeedFormula) ?? NaN));
}

/** To the whole metre or foot. */
export function totalLength(sections: Section[], units: Units): string {
  const total = units.shown(
    'length',
    sum(sections, ({ length }) => length),
  );
  return `${formatCount(Math.round(total))} ${units.symbol('length')}`;
}

interface Figure {
  label: string;
  quantity: Quantity;
  of: (pipe: Pipe, setting: Setting) => number | undefined;
}

/** One number for a whole pipe. With several sections, it is the smallest bore and the mean wave speed. */
export const PIPE_FIGURES: Record<'length' | 'bore' | 'waveSpeed', Figure> = {
  length: { label: 'Length', quantity: 'length', of: pipeLength },
  bore: {
    label: 'Bore',
    quantity: 'bore',
    of: ({ sections }) => Math.min(...sections.map(({ diameter }) => diameter)),
  },
  waveSpeed: {
    label: 'Wave speed',
    quantity: 'waveSpeed',
    of: (pipe, setting) => roundSignificant(pipeLength(pipe) / travelTimeOf(pipe, setting), 12) || undefined,
  },
};
