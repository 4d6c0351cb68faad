import { significant } from '../../units/numbers';
import { modelOf } from '../design/overrides';
import { elementsOf, type Element } from '../elements';
import { tidy } from '../manoeuvres';
import type { Point, Project } from '../schema';

/** What a closure shuts. */
export type Gate = Extract<Element, { type: 'francis' | 'pelton' | 'outlet' | 'valve' }>;

/** A whole stroke from time zero, and where it comes from, in words. */
export interface Stroke {
  points: Point[];
  source: string;
}

export const seconds = (time: number): string => `${significant(time, 3)} s`;
export const timeOf = ({ points }: Stroke): number => points.at(-1)![0];
export const governorOf = (gate: Gate) => ('governor' in gate ? gate.governor : undefined);
export const isTurbine = ({ type }: Element): boolean => type === 'francis' || type === 'pelton';

/** From the last point that is still at `points[0]`'s value, which is then at time zero. */
function fromFirstMove(points: Point[]): Point[] {
  const moving = points.slice(points.findIndex(([, value]) => value !== points[0]![1]) - 1);
  return moving.map(([time, value]) => [tidy(time - moving[0]![0]), value]);
}

/** The first run of points that falls to nothing, pauses included. */
function closureIn(points: Point[]): Point[] | undefined {
  const end = points.findIndex(([, value], at) => value === 0 && (points[at - 1]?.[1] ?? 0) > 0);
  if (end < 0) return undefined;
  const start = points.findLastIndex(([, value], at) => at < end && (at === 0 || points[at - 1]![1] < value));
  return fromFirstMove(points.slice(start, end + 1));
}

/** The first run of points that rises from nothing. */
function openingIn(points: Point[]): Point[] | undefined {
  const start = points.findIndex(([, value], at) => value === 0 && (points[at + 1]?.[1] ?? 0) > 0);
  if (start < 0) return undefined;
  const rising = points.slice(start);
  const turn = rising.findIndex(([, value], at) => value < (rising[at - 1]?.[1] ?? 0));
  const top = rising.at(turn < 0 ? -1 : turn - 1)![1];
  return fromFirstMove(rising.slice(0, rising.findIndex(([, value]) => value === top) + 1));
}

/** The strokes that a project's scenarios and governors already hold. */
export class KnownStrokes {
  private readonly laws: Map<string, { scenario: string; points: Point[] }[]>;

  constructor(private readonly project: Project) {
    const laws = project.scenarios.flatMap(({ id: scenario }, index) =>
      modelOf(project, index).scenarios[index]!.events.flatMap(({ target, opening, when, repeat, sine }) =>
        opening && !when && !repeat && !sine ? { target, scenario, points: opening } : [],
      ),
    );
    this.laws = Map.groupBy(laws, ({ target }) => target);
  }

  /** The turbines; or else the outlets; or else the valves that some scenario moves, or a gravity main's only one. */
  gates(): Gate[] {
    const devices = elementsOf(this.project);
    const inUse = (...types: Gate['type'][]) =>
      devices
        .filter((device): device is Gate => types.some((type) => type === device.type))
        .filter(({ id, opening }) => opening !== 0 || this.laws.has(id));
    const valves = inUse('valve');
    const alone = valves.length === 1 && !devices.some(({ type }) => type === 'pump');
    const choices = [
      inUse('francis', 'pelton'),
      inUse('outlet'),
      valves.filter(({ id }) => alone || this.laws.has(id)),
    ];
    return choices.find((gates) => gates.length > 0) ?? [];
  }

  /** The first scenario's that spans the gate's whole opening. A part stroke does not tell the rate of the rest. */
  private fromLaws(gate: Gate, find: typeof closureIn): Stroke | undefined {
    for (const { scenario, points: law } of this.laws.get(gate.id) ?? []) {
      const points = find(law);
      if (points?.some(([, value]) => value >= (gate.opening || 1))) return { points, source: `as in “${scenario}”` };
    }
    return undefined;
  }

  /** A time that the user gives replaces the governor's for a full stroke at the fast rate, or else the whole law. */
  closure(gate: Gate, given?: number): Stroke | undefined {
    const governor = governorOf(gate);
    if (!governor) {
      const points: Point[] = [
        [0, gate.opening || 1],
        [given ?? 0, 0],
      ];
      return given === undefined ? this.fromLaws(gate, closureIn) : { points, source: 'as given' };
    }
    const { cushionOpening = 0, cushionTime = 0 } = governor;
    const knee = tidy((1 - cushionOpening) * (given ?? governor.closingTime));
    const cushion: Point[] = cushionOpening > 0 ? [[tidy(knee + cushionTime), 0]] : [];
    return {
      points: [[0, 1], ...(knee > 0 ? [[knee, cushionOpening] as Point] : []), ...cushion],
      source: given === undefined ? 'the least that its governor allows' : 'by its governor at the given rate',
    };
  }

  opening(gate: Gate, closure: Stroke | undefined): Stroke | undefined {
    const linear = (time: number, full: number, source: string): Stroke => ({
      points: [
        [0, 0],
        [time, full],
      ],
      source,
    });
    const governor = governorOf(gate);
    if (governor) return linear(governor.openingTime, 1, 'the least that its governor allows');
    const borrowed = 'which is its closing time, as the model has no opening time';
    return this.fromLaws(gate, openingIn) ?? (closure && linear(timeOf(closure), closure.points[0]![1], borrowed));
  }
}
