import { MATERIALS } from '../physics/materials';
import { DEFAULT_POISSON_RATIO } from '../physics/wave-speed';
import type { WallDefaults } from '../project/design/criteria';
import type { Section } from '../project/schema';

/** A section as the checks see it. Pressures in this file are in pascals, but for the two heads here. */
export interface CheckedWall {
  diameter: number;
  thickness?: number;
  corrosionAllowance: number;
  weldFactor: number;
  strength?: number;
  /** E/(1 − ν²). */
  plateModulus?: number;
  density?: number;
  ratedPressure?: number;
  externalPressure: number;
}

type Ring = Pick<CheckedWall, 'diameter' | 'corrosionAllowance'>;

export function checkedWall(section: Section, defaults: WallDefaults = {}): CheckedWall {
  const material = section.material && MATERIALS[section.material];
  const modulus = section.youngsModulus ?? material?.youngsModulus;
  const poissonRatio = section.poissonRatio ?? material?.poissonRatio ?? DEFAULT_POISSON_RATIO;
  return {
    diameter: section.diameter,
    thickness: section.thickness,
    corrosionAllowance: section.corrosionAllowance ?? defaults.corrosionAllowance ?? 0,
    weldFactor: section.weldFactor ?? defaults.weldFactor ?? 1,
    strength: section.strength ?? defaults.strength,
    plateModulus: modulus && modulus / (1 - poissonRatio ** 2),
    density: material?.density,
    ratedPressure: section.ratedPressure ?? defaults.ratedPressure,
    externalPressure: section.externalPressure ?? defaults.externalPressure ?? 0,
  };
}

/** What is left of the wall after corrosion, over its mean diameter. */
export function wallRatio({ diameter, corrosionAllowance }: Ring, thickness: number): number {
  return (thickness - corrosionAllowance) / (diameter + thickness + corrosionAllowance);
}

/** The thickness that has this ratio. None does from one up. */
export function thicknessFor({ diameter, corrosionAllowance }: Ring, ratio: number): number {
  return ratio < 1 ? (ratio * (diameter + corrosionAllowance) + corrosionAllowance) / (1 - ratio) : Infinity;
}

/** On the mean diameter, which keeps within 1% of Lamé's stress up to a wall of a tenth of it. */
export const wallStress = (pressure: number, ratio: number): number => pressure / (2 * ratio);

export const ratioForStress = (pressure: number, stress: number): number => Math.max(0, pressure) / (2 * stress);

/** Of a long, round, unsupported tube (Bresse and Bryan), or where it yields first, of that. */
export function collapsePressure({ plateModulus, strength = Infinity }: CheckedWall, ratio: number): number {
  return 2 * Math.min(plateModulus! * ratio ** 3, strength * ratio);
}

export function ratioForCollapse({ plateModulus, strength = Infinity }: CheckedWall, pressure: number): number {
  const load = Math.max(0, pressure) / 2;
  return Math.max(Math.cbrt(load / plateModulus!), load / strength);
}

/** Of the bare shell. */
export function wallMass({ diameter, density }: CheckedWall, thickness: number, length: number): number | undefined {
  return density && density * Math.PI * (diameter + thickness) * thickness * length;
}
