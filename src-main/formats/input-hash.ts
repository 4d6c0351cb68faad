import { createHash } from 'node:crypto';
import { isPartList } from '@shared/project/parts';
import type { Project } from '@shared/project/schema';
import { remembered } from '@shared/remembered';

/** How the network is drawn and labelled. */
const COSMETIC = new Set(['position', 'vertices', 'tag']);

function sortedKeys(key: string, value: unknown): unknown {
  if (COSMETIC.has(key)) return undefined;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const textOfPart = remembered((part: object) => JSON.stringify(part, sortedKeys));

/** The same as `JSON.stringify(model, sortedKeys)`, but an edit writes again only the parts that it changed. */
function textOfModel(model: object): string {
  const fields = Object.entries(sortedKeys('', model) as object).flatMap(
    ([key, value]: [string, object[] | undefined]) => {
      if (value === undefined) return [];
      return `"${key}":${isPartList(key) ? `[${value.map(textOfPart).join()}]` : JSON.stringify(value, sortedKeys)}`;
    },
  );
  return `{${fields.join()}}`;
}

/** For each scenario, a SHA-256 of all that its results depend on. Titles, notes, the map, excitations and observations are left out. */
export function inputHashes(project: Project): string[] {
  const model = {
    ...project,
    name: undefined,
    notes: undefined,
    scenarios: undefined,
    excitations: undefined,
    resonance: undefined,
  };
  const ofModel = createHash('sha256').update(textOfModel(model));
  return project.scenarios.map((scenario) =>
    ofModel
      .copy()
      .update(JSON.stringify({ ...scenario, id: undefined, observations: undefined }, sortedKeys))
      .digest('hex'),
  );
}
