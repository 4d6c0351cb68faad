import type { Path, Problem } from '../errors';
import { findElement } from './design/knobs';
import { traceOverrides } from './design/overrides';
import type { Override } from './design/parameter';
import { LAW_FIELDS } from './devices/device-type';
import { elementsOf, lawFieldsOf, lawOfEvent, type Element } from './elements';
import { quoted, rangeProblem, type Field } from './fields';
import { duplicateIds, missingReference, modelProblems } from './model-problems';
import { elementName, valueAt } from './place';
import type { Point, Project, ScenarioEvent } from './schema';
import { sineProblems } from './sine-problems';
import { triggerProblems } from './triggers';

function* lawProblems(points: Point[], field: Field, path: Path): Generator<Problem> {
  if (points.length === 0) yield { path, message: 'a law needs at least one [time, value] point' };
  for (const [index, [time, value]] of points.entries()) {
    const previous = points[index - 1]?.[0] ?? 0;
    const atTime = (message: string) => ({ path: [...path, index, 0], message });
    if (time < 0) yield atTime(`time must not be negative, but is ${time} s`);
    else if (time < previous) yield atTime(`time runs backwards, from ${previous} s to ${time} s`);
    else if (time === points[index - 2]?.[0]) yield atTime(`a third point at ${time} s; a step takes only two`);
    const message = rangeProblem(field, value);
    if (message) yield { path: [...path, index, 1], message: `${field.key} ${message}`, found: String(value) };
  }
}

/** Power is on or off, so its law can only step. */
function* switchProblems(points: Point[], path: Path): Generator<Problem> {
  const sloping = points.findIndex(([time, value], index) => {
    const [before, previous] = points[index - 1] ?? [time, value];
    return (value !== 0 && value !== 1) || (value !== previous && time > before);
  });
  const example = 'a trip at 2 s is [[2, 1], [2, 0]]';
  if (sloping >= 0) {
    yield { path: [...path, sloping, 1], message: `power steps between 1 and 0: ${example}; for a ramp, use speed` };
  } else if (points.length === 1 && points[0]![0] > 0) {
    yield { path: [...path, 0, 0], message: `one point does not switch at its time: ${example}` };
  }
}

function* eventProblems(event: ScenarioEvent, { id, type }: Element, path: Path): Generator<Problem> {
  const fields = lawFieldsOf(type);
  const at = (key: string, message: string) => ({ path: [...path, key], message: `${type} ${quoted(id)} ${message}` });
  if (fields.length === 0) return yield at('target', 'takes no law');
  const given = LAW_FIELDS.filter((key) => event[key]);
  const foreign = given.find((key) => fields.every((field) => field.key !== key));
  if (foreign || given.length === 0) {
    const known = fields.map(({ key }) => key).join(' or ');
    return yield at(foreign ?? 'target', `takes a law for ${known}${foreign ? `, not ${foreign}` : ''}`);
  }
  if (given.length > 1) return yield at(given[1]!, `takes one law in an event; give its ${given[1]} another`);
  const { key, points } = lawOfEvent(event);
  const field = fields.find((each) => each.key === key)!;
  yield* lawProblems(points, field, [...path, key]);
  if (key === 'power') yield* switchProblems(points, [...path, key]);
  if (event.repeat && points[0]?.[0] === points.at(-1)?.[0]) {
    yield { path: [...path, 'repeat'], message: 'a law that repeats must last some time' };
  } else yield* sineProblems(event, points, field, path);
}

function* observationProblems({ gauges, scenarios }: Project, index: number): Generator<Problem> {
  for (const [at, { gauge, points, peak }] of (scenarios[index]!.observations ?? []).entries()) {
    const path = ['scenarios', index, 'observations', at];
    if (!gauges.some(({ id }) => id === gauge))
      yield { path: [...path, 'gauge'], message: missingReference('gauge', gauge, gauges) };
    if (!points?.length && peak === undefined) yield { path, message: 'give points, a peak, or both' };
  }
}

function* eventsProblems(project: Project, index: number): Generator<Problem> {
  const timed = new Set<string>();
  for (const [eventIndex, event] of project.scenarios[index]!.events.entries()) {
    const path = ['scenarios', index, 'events', eventIndex];
    const element = findElement(project, event.target);
    const atTarget = (message: string) => ({ path: [...path, 'target'], message });
    const field = `${LAW_FIELDS.find((key) => event[key])} ${event.target}`;
    if (!element)
      yield atTarget(
        missingReference(project.links?.length ? 'node or link' : 'node', event.target, elementsOf(project)),
      );
    else if (!event.when && timed.has(field))
      yield atTarget(`${quoted(element.id)} already has a law in this scenario`);
    else yield* eventProblems(event, element, path);
    if (event.when) yield* triggerProblems(project, event.when, [...path, 'when']);
    else timed.add(field);
  }
}

/** The last override of the node, link or pipe that a problem of the changed model lies in, or else the last of all. */
function likelyCause(model: Project, overrides: Override[], [list, index]: Path): number {
  const id = valueAt(model, [list!, index ?? 0, 'id']);
  const own = overrides.findLastIndex(({ target, pipe }) => (list === 'pipes' ? pipe : target) === id);
  return own < 0 ? overrides.length - 1 : own;
}

/** A scenario's events are held to the model that its overrides make, and that model to the same rules as the base. */
function* overriddenProblems(project: Project, index: number): Generator<Problem> {
  const { events, overrides = [] } = project.scenarios[index]!;
  const { project: model, steps, problems } = traceOverrides(project, index);
  yield* problems;
  const [broken] = overrides.length > 0 && problems.length === 0 ? modelProblems(model) : [];
  if (broken && modelProblems(project).next().done) {
    const field = broken.path.slice(2).findLast((key) => typeof key === 'string');
    yield {
      path: ['scenarios', index, 'overrides', likelyCause(model, overrides, broken.path)],
      message: `with this, ${[elementName(model, broken.path), field].filter(Boolean).join(', ')}: ${broken.message}`,
    };
  }
  // The events of a device that is out have been dropped, which moves up those after them.
  const left = new Set(model.scenarios[index]!.events.map(({ target }) => target));
  const own = [...events.keys()].filter((at) => left.has(events[at]!.target));
  // They come back with it, so they must still suit it.
  for (const [at, event] of events.entries()) {
    const holds = ({ before }: { before: Project }) =>
      before.scenarios[index]!.events.some(({ target }) => target === event.target);
    const element = !left.has(event.target) && findElement(steps.findLast(holds)!.before, event.target);
    if (element) yield* eventProblems(event, element, ['scenarios', index, 'events', at]);
  }
  const missing = new Set(
    steps.flatMap(({ override, problem }) => (problem && override.device ? override.target : [])),
  );
  for (const problem of eventsProblems(model, index)) {
    const at = own[problem.path[3] as number]!;
    if (!missing.has(events[at]!.target)) yield { ...problem, path: problem.path.with(3, at) };
  }
}

export function* scenarioProblems(project: Project): Generator<Problem> {
  if (project.scenarios.length === 0) yield { path: ['scenarios'], message: 'a project needs at least one scenario' };
  yield* duplicateIds('scenarios', project.scenarios);
  for (const [index, { timeStep, duration }] of project.scenarios.entries()) {
    if (timeStep !== undefined && duration > 0 && timeStep > duration) {
      yield { path: ['scenarios', index, 'timeStep'], message: `is longer than the duration of ${duration} s` };
    }
    yield* observationProblems(project, index);
    yield* overriddenProblems(project, index);
  }
}
