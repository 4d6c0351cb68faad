import { createHash } from 'node:crypto';
import type { Project } from '@shared/project/schema';

/** How the network is drawn and labelled. */
const COSMETIC = new Set(['position', 'vertices', 'tag']);

function sortedKeys(key: string, value: unknown): unknown {
  if (COSMETIC.has(key)) return undefined;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** For each scenario, a SHA-256 of all that its results depend on. Titles, notes, the map and observations are left out. */
export function inputHashes(project: Project): string[] {
  const model = { ...project, name: undefined, notes: undefined, scenarios: undefined };
  const ofModel = createHash('sha256').update(JSON.stringify(model, sortedKeys));
  return project.scenarios.map((scenario) =>
    ofModel
      .copy()
      .update(JSON.stringify({ ...scenario, id: undefined, observations: undefined }, sortedKeys))
      .digest('hex'),
  );
}
