import { significant } from '../../units/numbers';
import type { Override } from '../design/parameter';
import { lawValue } from '../law';
import { tidy } from '../manoeuvres';
import type { Point, ScenarioEvent } from '../schema';
import { governorOf, isTurbine, seconds, timeOf, type Gate, type Stroke } from './gates';
import { hasFreeSurface, type Waterways } from './waterways';

/** What one device does in a load case. */
export interface Action {
  events: ScenarioEvent[];
  overrides?: Override[];
  /** When it has stopped moving. */
  end: number;
  words: string;
}

/** A stroke is cushioned if, after its fastest stretch, it goes on at less than this share of that rate. */
const CUSHIONED = 0.9;

const loadDrop = (gate: Gate, from: number): ScenarioEvent[] => {
  const load: Point[] = [
    [0, Number(significant(from, 3))],
    [0, 0],
  ];
  return isTurbine(gate) ? [{ target: gate.id, load }] : [];
};

const says = (gate: Gate, verb: string, stroke: Stroke) =>
  `“${gate.id}” ${verb} ${timeOf(stroke) > 0 ? `in ${seconds(timeOf(stroke))}` : 'at once'}, ${stroke.source}`;

/** A governor shuts its own turbine once the load has gone. Any other gate follows the stroke as a law. */
export function rejection(gate: Gate, stroke: Stroke, overrides: Override[]): Action {
  const law = governorOf(gate) ? [] : [{ target: gate.id, opening: stroke.points }];
  const words = says(gate, isTurbine(gate) ? 'loses its load and shuts' : 'shuts', stroke);
  return { events: [...loadDrop(gate, 1), ...law], overrides, end: timeOf(stroke), words };
}

export function acceptance(gate: Gate, stroke: Stroke): Action {
  const events = [{ target: gate.id, opening: stroke.points }];
  return { events, end: timeOf(stroke), words: says(gate, 'opens from shut', stroke) };
}

/** The last 2L/a of the stroke: the largest opening that is shut before any relief comes back. Or why there is none. */
export function lastRoundTrip(gate: Gate, stroke: Stroke, ways: Waterways): Action | string {
  const sides = 'from' in gate ? [gate.from, gate.to] : [gate.id];
  const way = sides.map((side) => ways.nearest(side, hasFreeSurface, gate.id)).find((each) => each?.travelTime);
  if (!way) return `no pipe leads from “${gate.id}” to a free surface`;
  const roundTrip = 2 * way.travelTime;
  const named = `${seconds(roundTrip)}, which is 2L/a to “${way.end.id}”`;
  const start = timeOf(stroke) - roundTrip;
  if (start <= 0) return `the whole stroke of “${gate.id}” is already within ${named}`;
  const from = tidy(lawValue(stroke, start));
  const rest = stroke.points
    .filter(([time]) => time >= start)
    .map(([time, value]): Point => [tidy(time - start), value]);
  const opening: Point[] = rest[0]![0] > 0 ? [[0, from], ...rest] : rest;
  return {
    events: [...loadDrop(gate, from), { target: gate.id, opening }],
    end: roundTrip,
    words: `“${gate.id}” shuts from an opening of ${significant(from, 3)} in ${named}`,
  };
}

/** The stroke that keeps its fastest rate to the end, if it slows before that. */
export function uncushioned({ points }: Stroke): Stroke | undefined {
  const rates = points.slice(1).map(([time, value], at) => (points[at]![1] - value) / (time - points[at]![0]) || 0);
  const fastest = rates.reduce((most, rate) => Math.max(most, rate));
  const at = rates.indexOf(fastest);
  const [[start, from], [knee, left], [end]] = [points[at]!, points[at + 1]!, points.at(-1)!];
  if (!(left < CUSHIONED * fastest * (end - knee))) return undefined;
  return {
    points: [...points.slice(0, at + 1), [tidy(start + from / fastest), 0]],
    source: 'at its fastest rate to the end',
  };
}
