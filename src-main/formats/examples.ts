import { InputError } from '@shared/errors';
import type { ExampleListing } from '@shared/ipc/contract';
import { checkProject } from '@shared/project/check';
import { quoted } from '@shared/project/fields';
import type { Project } from '@shared/project/schema';

const FILES = import.meta.glob<unknown>('../../resources/examples/*.json', { eager: true, import: 'default' });
const EXAMPLES = new Map(Object.entries(FILES).map(([path, json]) => [/([^/]+)\.json$/.exec(path)![1]!, json]));

/** The start page leads with these. */
const FIRST = ['soulom-c4', 'soulom-p3', 'rising-main', 'rising-main-protected', 'hydropower', 'val-fleuri'];

export function exampleProject(id: string): Project {
  if (!EXAMPLES.has(id)) throw new InputError(`there is no example ${quoted(id)}`);
  return checkProject(EXAMPLES.get(id));
}

export function listExamples(): ExampleListing[] {
  const ids = [...new Set([...FIRST, ...EXAMPLES.keys()])];
  return ids.map((id) => {
    const { name, notes = '' } = exampleProject(id);
    return { id, name, notes };
  });
}
