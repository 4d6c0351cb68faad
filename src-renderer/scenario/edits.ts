import { freeName } from '@shared/project/fields';
import type { Project } from '@shared/project/schema';
import { readable } from '../model/drafts';
import { copyOf } from '../model/edits';
import { usualEvents } from './law-starters';

export function addScenario(project: Project): void {
  const { duration, demands } = project.scenarios.at(-1)!;
  const id = freeName(project.scenarios, 'scenario');
  project.scenarios.push({
    id,
    duration,
    cavitation: 'gas',
    ...(demands && { demands }),
    events: usualEvents(readable(project), duration),
  });
}

/** A copy is made to be changed, so what was observed in the original does not come along. */
export function duplicateScenario(project: Project, index: number): void {
  const original = project.scenarios[index]!;
  const copy = copyOf({ ...original, observations: undefined });
  project.scenarios.push({ ...copy, id: freeName(project.scenarios, original.id) });
}
