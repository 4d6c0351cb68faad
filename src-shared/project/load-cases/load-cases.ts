import { keysOf } from '../../lists';
import { counted } from '../../units/numbers';
import type { LoadClass } from '../design/criteria';
import type { Override } from '../design/parameter';
import type { Element } from '../elements';
import { freeName, type FieldInfo } from '../fields';
import type { Point, Project, Scenario } from '../schema';
import { acceptance, lastRoundTrip, rejection, uncushioned, type Action } from './closure-cases';
import { roundedUp, settlingTime } from './duration';
import { governorOf, KnownStrokes, type Gate, type Stroke } from './gates';
import { Waterways } from './waterways';

export const LOAD_CASES = {
  'full-rejection': { label: 'Full rejection', loadClass: 'normal' },
  'full-acceptance': { label: 'Acceptance', loadClass: 'normal' },
  'part-opening': { label: 'Closure from part opening', loadClass: 'normal' },
  'failed-cushioning': { label: 'Failed cushioning', loadClass: 'emergency' },
  'failed-cushioning-part': { label: 'Failed cushioning from part opening', loadClass: 'emergency' },
  'pump-trip': { label: 'Trip of all pumps', loadClass: 'normal' },
  'one-pump-trip': { label: 'Trip of one pump', loadClass: 'normal' },
} satisfies Record<string, { label: string; loadClass: LoadClass }>;

export type LoadCaseName = keyof typeof LOAD_CASES;

export const CLOSING_TIME: FieldInfo = {
  label: 'Closing time',
  quantity: 'time',
  help: 'Of a full stroke, in place of the governor’s or of the model’s own law',
  above: 0,
  min: 1e-4,
  max: 1e5,
};

export interface LoadCase {
  name: LoadCaseName;
  /** Left out where the case is not offered. */
  scenario?: Scenario;
  /** What happens in it, or why it is not offered. */
  words: string;
  /** Set where a closing time is all that it lacks. */
  needsClosingTime?: true;
  /** The scenario that already does the same. */
  existing?: string;
}

type Outcome = { devices: Element[]; actions: Action[] } | Pick<LoadCase, 'words' | 'needsClosingTime'>;

const MOST_TOLD = 2;

function gateCases(project: Project, ways: Waterways, closingTime?: number) {
  const known = new KnownStrokes(project);
  const gates = known.gates();
  const closureOf = (gate: Gate) => known.closure(gate, closingTime);
  const ofGovernor = (gate: Gate, ...changes: Override[]): Override[] => {
    const retimed = closingTime === undefined ? [] : [{ field: 'governor.closingTime', value: closingTime }];
    return governorOf(gate) ? [...retimed, ...changes].map((change) => ({ target: gate.id, ...change })) : [];
  };
  /** All gates move together. One that the case does not suit shuts as in a rejection, unless it suits none. */
  const together = (act: (gate: Gate, stroke: Stroke) => Action | string, strokeOf = closureOf): Outcome => {
    if (gates.length === 0) return { words: 'the model has no turbine, no outlet and no valve that it shuts' };
    const untimed = gates.find((gate) => !strokeOf(gate));
    if (untimed) {
      const words = `“${untimed.id}” has no governor and no law that shuts it from fully open`;
      return { words, needsClosingTime: true };
    }
    const outcomes = gates.map((gate) => act(gate, strokeOf(gate)!));
    if (outcomes.every((outcome) => typeof outcome === 'string')) return { words: outcomes[0]! };
    const actions = outcomes.map((outcome, at) =>
      typeof outcome === 'string' ? rejection(gates[at]!, closureOf(gates[at]!)!, ofGovernor(gates[at]!)) : outcome,
    );
    return { devices: gates, actions };
  };
  const failed = (act: (gate: Gate, fast: Stroke) => Action | string) =>
    together((gate, stroke) => {
      const fast = uncushioned(stroke);
      return fast ? act(gate, fast) : `the closure of “${gate.id}” does not slow towards its end`;
    });
  const noCushion = ['cushionOpening', 'cushionTime'].map((key) => ({ field: `governor.${key}`, out: true as const }));
  return {
    'full-rejection': together((gate, stroke) => rejection(gate, stroke, ofGovernor(gate))),
    'full-acceptance': together(acceptance, (gate) => known.opening(gate, closureOf(gate))),
    'part-opening': together((gate, stroke) => lastRoundTrip(gate, stroke, ways)),
    'failed-cushioning': failed((gate, fast) => rejection(gate, fast, ofGovernor(gate, ...noCushion))),
    'failed-cushioning-part': failed((gate, fast) => lastRoundTrip(gate, fast, ways)),
  };
}

function pumpCases({ links = [] }: Project) {
  const pumps = links.filter((link) => link.type === 'pump').filter(({ power, speed }) => power !== 0 && speed !== 0);
  const trip = (devices: typeof pumps, more = ''): Outcome => ({
    devices,
    actions: devices.map(({ id }) => ({
      events: [{ target: id, power: [1, 0].map((value): Point => [0, value]) }],
      end: 0,
      words: `“${id}” loses power${more}`,
    })),
  });
  const none = { words: 'the model has no pump that runs' };
  const [largest] = pumps.toSorted((a, b) => b.ratedFlow - a.ratedFlow);
  const alone = largest ? { words: `“${largest.id}” is the only pump that runs` } : none;
  return {
    'pump-trip': largest ? trip(pumps) : none,
    'one-pump-trip':
      pumps.length > 1 ? trip([largest!], ' while the rest run on; none has a larger rated flow') : alone,
  };
}

const doings = ({ events, overrides = [], cavitation }: Scenario) => JSON.stringify([events, overrides, cavitation]);

/** The usual load cases of a checked project, each as an ordinary scenario or with the reason that it is not offered. */
export function loadCases(project: Project, closingTime?: number): LoadCase[] {
  const ways = new Waterways(project);
  const outcomes = { ...gateCases(project, ways, closingTime), ...pumpCases(project) };
  const { friction, demands } = project.scenarios[0]!;
  return keysOf(LOAD_CASES).map((name) => {
    const outcome = outcomes[name];
    if (!('actions' in outcome)) return { name, ...outcome };
    const { devices, actions } = outcome;
    const overrides = actions.flatMap((action) => action.overrides ?? []);
    const end = actions.reduce((latest, action) => Math.max(latest, action.end), 0);
    const scenario: Scenario = {
      id: freeName(project.scenarios, name),
      duration: roundedUp(end + settlingTime(project, ways, devices)),
      ...(friction && { friction }),
      cavitation: 'gas',
      ...(demands && { demands }),
      loadClass: LOAD_CASES[name].loadClass,
      ...(overrides.length > 0 && { overrides }),
      events: actions.flatMap(({ events }) => events),
    };
    const rest = actions.length - MOST_TOLD;
    const told = actions.slice(0, MOST_TOLD).map(({ words }) => words);
    const existing = project.scenarios.find(
      (other) => other.duration >= scenario.duration && doings(other) === doings(scenario),
    )?.id;
    const words = [...told, ...(rest > 0 ? [`and likewise ${counted(rest, 'other')}`] : [])].join('; ');
    return { name, scenario, words, ...(existing !== undefined && { existing }) };
  });
}
