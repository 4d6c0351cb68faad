import { findElement } from '@shared/project/design/knobs';
import type { Override } from '@shared/project/design/parameter';
import { lawFieldsOf, lawOfEvent } from '@shared/project/elements';
import { freeName } from '@shared/project/fields';
import type { Project } from '@shared/project/schema';
import { readable } from '../model/drafts';
import { copyOf } from '../model/edits';
import { typePutIn } from '../model/references';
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

/** A law goes if the device that now stands at its target cannot follow it. One that is only out keeps its laws. */
export function setOverrides(project: Project, index: number, overrides: Override[]): void {
  const [model, scenario] = [readable(project), project.scenarios[index]!];
  if (overrides.length > 0) scenario.overrides = overrides;
  else delete scenario.overrides;
  const { events } = model.scenarios[index]!;
  const fitting = events.filter((event) => {
    const type = typePutIn(overrides, event.target) ?? findElement(model, event.target)!.type;
    return lawFieldsOf(type).some(({ key }) => key === lawOfEvent(event).key);
  });
  if (fitting.length < events.length) scenario.events = fitting;
}

/** A copy is made to be changed, so what was observed in the original does not come along. */
export function duplicateScenario(project: Project, index: number): void {
  const original = project.scenarios[index]!;
  const copy = copyOf({ ...original, observations: undefined });
  project.scenarios.push({ ...copy, id: freeName(project.scenarios, original.id) });
}
