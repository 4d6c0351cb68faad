import { MATERIAL_LABELS } from '@shared/physics/materials';
import { sectionWaveSpeed } from '@shared/physics/wave-speed';
import { fieldsOf, type Field } from '@shared/project/fields';
import { frictionSchema, type Friction, type Section } from '@shared/project/schema';
import type { Units } from '@shared/units/quantities';
import { extent } from 'd3-array';
import type { Setting } from './pipe-figures';

export type FrictionLaw = keyof Friction;

export const MATERIAL_OPTIONS: Record<string, string> = { '': '–', ...MATERIAL_LABELS };

export const USUAL_FRICTION: Record<FrictionLaw, number> = { darcy: 0.02, roughness: 0.0001, hazenWilliams: 120 };

export const FRICTION_FIELDS = fieldsOf(frictionSchema) as (Field & { key: FrictionLaw })[];

export const frictionFieldOf = ({ friction }: Section) => FRICTION_FIELDS.find(({ key }) => key in friction)!;

/** "1000.0 m/s", or "350.0 to 1200.0 m/s". */
export function waveSpeedRange(
  sections: Section[],
  { project, conditions, units }: Setting & { units: Units },
): string {
  const [least, most] = extent(sections, (section) => sectionWaveSpeed(section, conditions, project.waveSpeedFormula));
  if (least === undefined) return 'unknown';
  const [from, to] = [least, most].map((speed) => units.digits('waveSpeed', speed));
  return `${from === to ? '' : `${from} to `}${units.format('waveSpeed', most)}`;
}
