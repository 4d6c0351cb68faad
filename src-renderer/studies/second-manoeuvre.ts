import { findElement } from '@shared/project/design/knobs';
import type { Element } from '@shared/project/elements';
import { freeName } from '@shared/project/fields';
import { enteredAt, movesOf } from '@shared/project/manoeuvres';
import type { Point, Project, Scenario, ScenarioEvent } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import { copyOf } from '../model/edits';
import { slowestPeriodOf } from './periods';
import { closuresIn, type Staged } from './staged';

/** A moment of steady flow first shows what the change starts from. */
const START = 1;

interface Pairing {
  name: string;
  event: ScenarioEvent;
  /** When the second manoeuvre starts. */
  second: number;
}

function pairingOf(staged: Staged, element: Element, wait: number): Pairing | undefined {
  const target = element.id;
  const thereAndBack = (low: number, high: number, time: number): [Point[], number] => {
    const second = roundSignificant(START + time + wait, 12);
    return [
      [
        [START, low],
        [START + time, high],
        [second, high],
      ],
      second,
    ];
  };
  const closure = closuresIn(staged).find((each) => each.target === target);
  if (closure) {
    const { key, law } = closure;
    const closing = enteredAt(law.slice(movesOf(law)[0]!.first), law[0]![1]);
    const [[, open], [time, shut]] = [closing[0]!, closing[movesOf(closing).at(-1)!.last]!];
    const [points, second] = thereAndBack(shut, open, time);
    const rest = closing.slice(1).map(([at, value]): Point => [roundSignificant(second + at, 12), value]);
    return { name: 'opening-then-closure', event: { target, [key]: [...points, ...rest] }, second };
  }
  if (element.type === 'pump') {
    const [points, second] = thereAndBack(0, 1, 0);
    return { name: 'start-then-trip', event: { target, power: [...points, [second, 0]] }, second };
  }
  if ((element.type !== 'francis' && element.type !== 'pelton') || !element.governor) return undefined;
  // By its opening, on the grid: a lone unit that took on its whole load so fast would stall.
  const { openingTime, closingTime } = element.governor;
  const [points, second] = thereAndBack(0, 1, openingTime);
  return { name: 'start-then-shutdown', event: { target, opening: [...points, [second + closingTime, 0]] }, second };
}

/** A new scenario of the base model, in which a device that some scenario moves first starts and then stops. */
export function twoManoeuvres(project: Project, all: Staged[]): Scenario | undefined {
  const wait = roundSignificant(slowestPeriodOf(project) / 2, 2);
  for (const staged of all) {
    const { duration, timeStep, friction, cavitation, demands, overrides, events } = project.scenarios[staged.index]!;
    for (const { target } of overrides?.length ? [] : events) {
      const element = findElement(project, target);
      const pairing = element && pairingOf(staged, element, wait);
      if (!pairing) continue;
      return {
        id: freeName(project.scenarios, pairing.name),
        duration: Math.ceil(pairing.second + duration),
        ...copyOf({ timeStep, friction, cavitation, demands }),
        events: [pairing.event],
      };
    }
  }
  return undefined;
}
