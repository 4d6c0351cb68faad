import { measuresOf } from '@shared/design/measures';
import { distinct } from '@shared/lists';
import { limitsFor } from '@shared/project/design/criteria';
import { parameterName, type Parameter } from '@shared/project/design/parameter';
import type { Axis, ParameterRange, StudySpec } from '@shared/project/design/studies';
import { elementsOf, type Element } from '@shared/project/elements';
import { freeName } from '@shared/project/fields';
import type { Project, Scenario } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import { roundTripOf } from './periods';
import { twoManoeuvres } from './second-manoeuvre';
import { closuresIn, knobIn, rangeIn, stagedScenario, stagedScenarios, type Staged } from './staged';

export const QUESTIONS = {
  closure: 'Shortest closure',
  vessel: 'Smallest air vessel',
  tank: 'Smallest surge tank',
  flywheel: 'Smallest flywheel',
  timing: 'Worst timing of a second manoeuvre',
  sweep: 'Sweep',
  uncertainty: 'Uncertainty',
  law: 'Best closure law',
} as const;

export type Question = keyof typeof QUESTIONS;

/** A question about this model, as a study that is ready to run. */
export interface StudyStarter {
  question: Question;
  study: StudySpec;
  /** A scenario that the study needs, and that the project does not have yet. */
  scenario?: Scenario;
}

/** Any other device can be chosen in the study's form. */
const MOST_OF_A_QUESTION = 3;
/** A closure of fewer round trips than this leaves a law little to gain. */
const FEWEST_ROUND_TRIPS = 2;

const GOVERNED = { closure: 'governor.closingTime', flywheel: 'inertia' };
const SIZED: Partial<Record<Element['type'], Partial<Record<Question, string>>>> = {
  'air-vessel': { vessel: 'size' },
  'surge-tank': { tank: 'area' },
  pump: { flywheel: 'inertia' },
  francis: GOVERNED,
  pelton: GOVERNED,
};

interface Sizable {
  question: Question;
  range: ParameterRange;
  /** Those that it bears on. */
  scenarios: string[];
}

function sizablesOf(all: Staged[]): Sizable[] {
  const found = new Map<string, Sizable>();
  const note = (staged: Staged, question: Question, parameter: Parameter) => {
    const known = found.get(parameterName(parameter));
    if (known) return void (knobIn(staged, parameter) && known.scenarios.push(staged.id));
    if ([...found.values()].filter((each) => each.question === question).length >= MOST_OF_A_QUESTION) return;
    const range = rangeIn(staged, parameter);
    if (range) found.set(parameterName(parameter), { question, range, scenarios: [staged.id] });
  };
  for (const staged of all) {
    for (const { target } of closuresIn(staged)) note(staged, 'closure', { target, field: 'manoeuvre.time' });
    for (const { id, type } of elementsOf(staged.model)) {
      const shared = { target: id, field: 'sharedInertia' };
      const sized = type === 'pump' && knobIn(staged, shared) ? { flywheel: shared.field } : SIZED[type];
      for (const [question, field] of Object.entries(sized ?? {}))
        note(staged, question as Question, { target: id, field });
    }
  }
  return [...found.values()];
}

/** What is worth varying in a scenario, the likeliest first. */
export function likelyRanges(staged: Staged): ParameterRange[] {
  const order = Object.keys(QUESTIONS);
  const sizables = sizablesOf([staged]).sort((a, b) => order.indexOf(a.question) - order.indexOf(b.question));
  const general = ['waveSpeedFactor', 'demandFactor', 'density'].flatMap((field) => rangeIn(staged, { field }) ?? []);
  return [...sizables.map(({ range }) => range), ...general];
}

/** The start of a device's second manoeuvre, or else of the last device to move where there are several. */
function secondStart(staged: Staged): ParameterRange | undefined {
  const { events } = staged.model.scenarios[staged.index]!;
  // When a law waits for a condition, the plant times it, not an operator.
  const untimed = new Set(events.flatMap(({ target, when, repeat }) => (when || repeat ? target : [])));
  const targets = distinct(events.map(({ target }) => target)).filter((target) => !untimed.has(target));
  const starts = (field: string) => targets.map((target) => ({ target, field })).filter((each) => knobIn(staged, each));
  const parameter = starts('manoeuvre2.start')[0] ?? starts('manoeuvre.start').slice(1).at(-1);
  return parameter && rangeIn(staged, parameter);
}

function timingStarters(project: Project, all: Staged[], id: string): StudyStarter[] {
  const starter = (staged: Staged, scenario?: Scenario): StudyStarter[] => {
    const parameter = secondStart(staged);
    if (!parameter) return [];
    const measure = measuresOf(staged.model, staged.index).find(({ key }) => key.endsWith('.highestLevel'))?.key;
    const study = { id, type: 'worst-case', scenario: staged.id, parameter, ...(measure && { measure }) } as const;
    return [{ question: 'timing', study, ...(scenario && { scenario }) }];
  };
  const ready = all.flatMap((staged) => starter(staged)).slice(0, MOST_OF_A_QUESTION);
  const paired = all.some((staged) => secondStart(staged)?.field === 'manoeuvre2.start');
  const added = paired ? undefined : twoManoeuvres(project, all);
  if (!added) return ready;
  const extended = { ...project, scenarios: [...project.scenarios, added] };
  return [...ready, ...starter(stagedScenario(extended, added.id), added)];
}

function lawStarter(all: Staged[], id: string): StudyStarter[] {
  for (const staged of all) {
    const closing = closuresIn(staged).find(({ key }) => key === 'opening');
    const governed = staged.model.scenarios[staged.index]!.events.find(({ load }) => load?.at(-1)?.[1] === 0);
    const target = (closing ?? governed)?.target;
    const time = target && knobIn(staged, { target, field: closing ? 'manoeuvre.time' : GOVERNED.closure })?.value;
    if (target === undefined || typeof time !== 'number') continue;
    // A governor's time is bound by the overspeed, so it is kept.
    const closingTime = closing
      ? roundSignificant(Math.max(time, FEWEST_ROUND_TRIPS * roundTripOf(staged.model)), 2)
      : time;
    const { design, scenarios } = staged.model;
    const overspeed = governed && limitsFor(design?.limits, scenarios[staged.index]!.loadClass).overspeed?.value;
    const study = {
      id,
      type: 'closure',
      scenario: staged.id,
      target,
      closingTime,
      ...(overspeed && { overspeed }),
    } as const;
    return [{ question: 'law', study }];
  }
  return [];
}

/** The questions that fit a model. Those on one scenario take `scenario`, its index, where they can. */
export function studyStarters(project: Project, scenario: number): StudyStarter[] {
  const inOrder = stagedScenarios(project);
  const chosen = inOrder[scenario]!;
  const all = [chosen, ...inOrder.filter((staged) => staged !== chosen)];
  const named = (stem: string) => freeName(project.design?.studies ?? [], stem);
  const sizings = sizablesOf(inOrder).map(({ question, range, scenarios }): StudyStarter => {
    const id = named(QUESTIONS[question].toLowerCase().replaceAll(' ', '-'));
    // A scenario that takes the device out, or opens it, has no say in its size.
    const some = scenarios.length < inOrder.length && { scenarios };
    return { question, study: { id, type: 'sizing', ...some, parameter: range } };
  });
  const axis = likelyRanges(chosen)[0]!;
  return [
    ...sizings,
    ...timingStarters(project, all, named('worst-timing')),
    { question: 'sweep', study: { id: named('sweep'), type: 'sweep', scenario: chosen.id, axes: [axisOver(axis)] } },
    { question: 'uncertainty', study: { id: named('uncertainty'), type: 'uncertainty', scenario: chosen.id } },
    ...lawStarter(all, named('best-closure')),
  ];
}

/** A range of over a decade is taken in equal ratios. */
export function axisOver(range: ParameterRange): Axis {
  return range.from > 0 && range.to > 10 * range.from ? { ...range, logarithmic: true } : range;
}
