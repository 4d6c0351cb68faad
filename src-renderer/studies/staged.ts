import { knobOf, type Knob } from '@shared/project/design/knobs';
import { modelOf } from '@shared/project/design/overrides';
import type { Parameter } from '@shared/project/design/parameter';
import type { ParameterRange } from '@shared/project/design/studies';
import type { Point, Project } from '@shared/project/schema';
import { movesOf } from '@shared/project/manoeuvres';
import { likelyRange } from './ranges';

/** A scenario, with the model as its overrides make it. */
export interface Staged {
  id: string;
  index: number;
  model: Project;
}

export function stagedScenarios(project: Project): Staged[] {
  return project.scenarios.map(({ id }, index) => ({ id, index, model: modelOf(project, index) }));
}

/** The scenario called `id`, or else the first, so that a form can still be shown. */
export function stagedScenario(project: Project, id?: string): Staged {
  const found = project.scenarios.findIndex((scenario) => scenario.id === id);
  const index = Math.max(0, found);
  return { id: project.scenarios[index]!.id, index, model: modelOf(project, index) };
}

export function knobIn({ model, index }: Staged, parameter: Parameter): Knob | undefined {
  const knob = knobOf(model, index, parameter);
  return typeof knob === 'string' ? undefined : knob;
}

export function rangeIn(staged: Staged, parameter: Parameter): ParameterRange | undefined {
  const knob = knobIn(staged, parameter);
  return knob && likelyRange(staged.model, staged.index, parameter, knob);
}

/** The laws by the clock that do nothing but close something, or cut its demand. */
export function closuresIn({ model, index }: Staged): { target: string; key: 'opening' | 'demand'; law: Point[] }[] {
  return model.scenarios[index]!.events.flatMap(({ target, when, repeat, ...event }) => {
    const key = event.opening ? 'opening' : 'demand';
    const law = event[key] ?? [];
    const moves = movesOf(law);
    const closes = moves.length > 0 && moves.every(({ first, last }) => law[last]![1] < law[first]![1]);
    return closes && !when && !repeat ? { target, key, law } : [];
  });
}
