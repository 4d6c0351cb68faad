import { LAW_FIELDS } from '../devices/device-type';
import { lawOfEvent } from '../elements';
import { movesOf, withMoveStart, withMoveTime, type Move } from '../manoeuvres';
import type { Point, Project } from '../schema';
import type { Knob } from './knobs';

const TIME = { quantity: 'time', min: 0, max: 1e9 } as const;
const MOST_MANOEUVRES = 9;

interface Driven {
  event: number;
  key: string;
  points: Point[];
}

const endOf = (points: Point[]) => points[movesOf(points).at(-1)?.last ?? 0]![0];

/** A run that is given a later or longer manoeuvre lasts as much longer, so that it still sees what follows. */
function withLaws(project: Project, index: number, laws: Driven[], change: (points: Point[]) => Point[]): Project {
  const scenario = project.scenarios[index]!;
  const events = [...scenario.events];
  let delay = 0;
  for (const { event, key, points } of laws) {
    const changed = change(points);
    events[event] = { ...events[event]!, [key]: changed };
    delay = Math.max(delay, endOf(changed) - endOf(points));
  }
  return {
    ...project,
    scenarios: project.scenarios.with(index, { ...scenario, events, duration: scenario.duration + delay }),
  };
}

/** The timing and the size of a device's laws in a scenario. Its manoeuvres are counted through its events, in order. */
export function lawKnobs(project: Project, index: number, target: string): Knob[] {
  const laws = project.scenarios[index]!.events.flatMap((each, event): Driven[] =>
    each.target === target && LAW_FIELDS.some((key) => each[key]?.length) ? [{ event, ...lawOfEvent(each) }] : [],
  ).filter(({ points }) => points.length > 0);
  const timing = (stem: string, name: string, law: Driven, move: Move): Knob[] => {
    const [start, end] = [law.points[move.first]![0], law.points[move.last]![0]];
    const setter = (change: typeof withMoveTime) => (value: number) =>
      withLaws(project, index, [law], (points) => change(points, move, value));
    const time = {
      field: `${stem}.time`,
      label: `Time of ${name}`,
      value: end - start,
      set: setter(withMoveTime),
      ...TIME,
    };
    return [
      ...(law.key === 'power' ? [] : [time]),
      { field: `${stem}.start`, label: `Start of ${name}`, value: start, set: setter(withMoveStart), ...TIME },
    ];
  };
  const moves = laws.flatMap((law) => movesOf(law.points).map((move) => ({ law, move })));
  const [first, last] = [moves[0], moves.at(-1)];
  const scalable = laws.filter(({ key }) => key !== 'power' && key !== 'head');
  const factor: Knob = {
    field: 'lawFactor',
    label: 'Factor on its law',
    quantity: 'number',
    min: 0,
    max: 1000,
    value: 1,
    set: (by) => withLaws(project, index, scalable, (points) => points.map(([time, value]) => [time, value * by])),
  };
  return [
    ...(first && first.law === last!.law
      ? timing('manoeuvre', 'the manoeuvre', first.law, { first: first.move.first, last: last!.move.last })
      : []),
    ...(moves.length > 1 ? moves.slice(0, MOST_MANOEUVRES) : []).flatMap(({ law, move }, at) =>
      timing(`manoeuvre${at + 1}`, `manoeuvre ${at + 1}`, law, move),
    ),
    ...(scalable.length > 0 ? [factor] : []),
  ];
}
