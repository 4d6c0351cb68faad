export interface Material {
  label: string;
  youngsModulus: number;
  poissonRatio: number;
  density: number;
  /** The k of Allievi's formula, which he gave for metals only. */
  allieviFactor?: number;
}

const table = {
  steel: { label: 'Steel', density: 7850, youngsModulus: 207e9, poissonRatio: 0.3, allieviFactor: 0.5 },
  'stainless-steel': {
    label: 'Stainless steel',
    density: 7900,
    youngsModulus: 193e9,
    poissonRatio: 0.3,
    allieviFactor: 0.5,
  },
  'wrought-iron': {
    label: 'Wrought iron',
    density: 7700,
    youngsModulus: 193e9,
    poissonRatio: 0.28,
    allieviFactor: 0.5,
  },
  'ductile-iron': { label: 'Ductile iron', density: 7050, youngsModulus: 170e9, poissonRatio: 0.28 },
  'cast-iron': { label: 'Cast iron', density: 7200, youngsModulus: 100e9, poissonRatio: 0.25, allieviFactor: 1 },
  copper: { label: 'Copper', density: 8940, youngsModulus: 120e9, poissonRatio: 0.34 },
  aluminium: { label: 'Aluminium', density: 2700, youngsModulus: 69e9, poissonRatio: 0.33 },
  lead: { label: 'Lead', density: 11340, youngsModulus: 16e9, poissonRatio: 0.44, allieviFactor: 5 },
  concrete: { label: 'Concrete', density: 2400, youngsModulus: 30e9, poissonRatio: 0.15 },
  'asbestos-cement': { label: 'Asbestos cement', density: 1900, youngsModulus: 24e9, poissonRatio: 0.3 },
  grp: { label: 'GRP', density: 1900, youngsModulus: 20e9, poissonRatio: 0.3 },
  pvc: { label: 'PVC', density: 1400, youngsModulus: 3.3e9, poissonRatio: 0.4 },
  hdpe: { label: 'HDPE', density: 955, youngsModulus: 1.1e9, poissonRatio: 0.45 },
};

export type MaterialName = keyof typeof table;

/** Typical short-term values at room temperature. A section's own `youngsModulus` and `poissonRatio` replace them. */
export const MATERIALS: Record<MaterialName, Material> = table;

export const MATERIAL_LABELS = Object.fromEntries(
  Object.entries(table).map(([name, { label }]) => [name, label]),
) as Record<MaterialName, string>;
