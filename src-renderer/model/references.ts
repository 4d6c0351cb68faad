import type { Override, Owner } from '@shared/project/design/parameter';
import { rangesOfStudy } from '@shared/project/design/study-problems';
import { ELEMENT_TYPES, type ElementType } from '@shared/project/elements';
import { keyword } from '@shared/project/fields';
import { indexById } from '@shared/project/parts';
import type { Project } from '@shared/project/schema';
import { readable } from './drafts';

// Overrides, studies and straight runs name parts of the model. Each function keeps them in step in a draft. Where a
// part is lost, what named it gets a name that nothing has, so that it shows as a problem and never means another part.

export type Reference = Owner & { field?: string };

const overridesOf = ({ scenarios }: Project): Override[] => scenarios.flatMap(({ overrides = [] }) => overrides);

export const variedOf = ({ design }: Project): Reference[] =>
  (design?.studies ?? []).flatMap(rangesOfStudy).map(({ range }) => range);

export const referencesOf = (project: Project): Reference[] => [...overridesOf(project), ...variedOf(project)];

type Renaming = (id: string) => string;
const same: Renaming = (id) => id;

/** A name that stays is not written, as a part that the edit has just put in may be frozen. */
function renameAt<Key extends string | number>(holder: Partial<Record<Key, string>>, key: Key, renaming: Renaming) {
  const id = holder[key];
  if (id !== undefined && renaming(id) !== id) holder[key] = renaming(id);
}

function renameInStudies(project: Project, element: Renaming, pipe: Renaming, scenario: Renaming): void {
  for (const range of variedOf(project)) {
    renameAt(range, 'target', element);
    renameAt(range, 'pipe', pipe);
  }
  for (const study of project.design?.studies ?? []) {
    if (study.type !== 'sizing') renameAt(study, 'scenario', scenario);
    else for (const at of study.scenarios?.keys() ?? []) renameAt(study.scenarios!, at, scenario);
    if (study.type === 'closure') renameAt(study, 'target', element);
    if (study.type === 'worst-case') renameAt(study, 'measure', (key) => key.replace(/^.*(?=\.\w+$)/s, element));
  }
}

export function followRename(project: Project, kind: 'target' | 'pipe' | 'scenario', old: string, id: string): void {
  const renamed: Renaming = (each) => (each === old ? id : each);
  const of = (wanted: typeof kind) => (kind === wanted ? renamed : same);
  renameInStudies(project, of('target'), of('pipe'), of('scenario'));
  if (kind !== 'scenario') for (const override of overridesOf(project)) renameAt(override, kind, renamed);
  if (kind === 'pipe') for (const run of project.design?.straightRuns ?? []) renameAt(run, kind, renamed);
}

/** After any edit. Overrides and straight runs go with their part, as laws and gauges do; a study is left to be mended. */
export function followRemovals(before: Project, draft: Project): void {
  if (!before.design?.studies && !before.design?.straightRuns && overridesOf(before).length === 0) return;
  const after = readable(draft);
  const lostFrom = (...lists: ('nodes' | 'links' | 'pipes' | 'scenarios')[]) => {
    const changed = lists.filter((list) => before[list] !== after[list]);
    const [had, has] = [before, after].map((project) => changed.map((list) => indexById(project[list] ?? [])));
    return (id?: string) => id !== undefined && had!.some((ids) => ids.has(id)) && !has!.some((ids) => ids.has(id));
  };
  const [element, pipe] = [lostFrom('nodes', 'links'), lostFrom('pipes')];
  const marked = (lost: typeof pipe) => (id: string) => (lost(id) ? `${id} (deleted)` : id);
  renameInStudies(draft, marked(element), marked(pipe), marked(lostFrom('scenarios')));
  const orphaned = (owner: Owner) => element(owner.target) || pipe(owner.pipe);
  for (const [index, { overrides }] of after.scenarios.entries())
    if (overrides?.some(orphaned)) draft.scenarios[index]!.overrides = overrides.filter((each) => !orphaned(each));
  const runs = after.design?.straightRuns;
  if (runs?.some(orphaned)) draft.design!.straightRuns = runs.filter((run) => !orphaned(run));
}

/** The type of the device that a scenario puts in at a node or a link, if it does. */
export function typePutIn(overrides: Override[] = [], id: string): ElementType | undefined {
  const type = keyword(String(overrides.findLast(({ target, device }) => target === id && device)?.device?.type));
  return Object.hasOwn(ELEMENT_TYPES, type) ? (type as ElementType) : undefined;
}

/** `changed` are the fields that the new type has under the same name, with another meaning. */
export function followRetyping(project: Project, id: string, old: ElementType, changed: string[]): void {
  const untilReplaced = project.scenarios.flatMap(({ overrides = [] }) => {
    const replaced = overrides.findIndex(({ target, device }) => target === id && device);
    return replaced < 0 ? overrides : overrides.slice(0, replaced);
  });
  for (const each of [...untilReplaced, ...variedOf(project)]) {
    if (each.target === id && changed.some((key) => key === each.field))
      each.field = `${each.field} of the ${ELEMENT_TYPES[old].label.toLowerCase()}`;
  }
}

export function losePlace(reference: Reference): void {
  const { pipe, section } = reference;
  reference.pipe = section === undefined ? `${pipe} (split)` : `${pipe} (old section ${section})`;
  delete reference.section;
}
