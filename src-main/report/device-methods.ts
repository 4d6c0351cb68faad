import { pumpKindOf, SPECIFIC_SPEEDS } from '@shared/physics/rotating-machines';
import { VALVE_CURVE_LABELS, type ValveCurveName } from '@shared/physics/valve-curves';
import { PUMP_KINDS } from '@shared/project/devices/machines';
import { ELEMENT_TYPES, elementsOf, type Element, type ElementType } from '@shared/project/elements';
import type { LinkOfType } from '@shared/project/links';
import type { NodeOfType } from '@shared/project/nodes';
import type { Project } from '@shared/project/schema';
import { whichHave } from './names';
import type { Statement } from './pipe-methods';

const ROTOR =
  'The grid holds its speed until the load first moves; from then on it feeds that load alone, at constant power.';

/** Where the type's own description says too little for a report, or speaks to the editor. */
const MODELS: Partial<Record<ElementType, string>> = {
  'surge-tank':
    'An open shaft whose level starts at the steady head and follows its inflow. The water in it has no inertia.',
  tank:
    'Holds the steady state at its level, and may fill or drain in it. That slow change is left out of the run: the ' +
    'level follows only the departure from the steady flow, over a constant area. It neither spills nor empties; a ' +
    'warning says if it passes its floor or its highest level.',
  'air-valve':
    'Lets air in below atmospheric pressure and out above it, each through an isentropic nozzle that may choke. The ' +
    'air stays at the valve, at a constant temperature.',
  valve:
    'Passes flow both ways. Its opening is the stroke, which its curve turns into a share of its Kv or of its bore.',
  pump:
    'Head and torque follow Suter’s curves in all four quadrants. With power its speed is set; without, it runs down ' +
    'on its inertia.',
  pelton: `${ELEMENT_TYPES.pelton.description} ${ROTOR}`,
  francis: `Flow and torque follow the net head, the speed and the opening. ${ROTOR}`,
};

const CURVE_SOURCES: Record<Exclude<ValveCurveName, 'linear'>, string> = {
  gate: 'from Street, Watters and Vennard (1996), as TSNet quotes it',
  butterfly: 'the FluidDissipation library’s fit to Miller, Internal Flow Systems (1978)',
  ball: 'the FluidDissipation library’s fit to Miller, Internal Flow Systems (1978)',
  globe: 'from the usual handbook figures for a plug disc',
  needle: 'the area of the ring between a round seat and a cone',
};

function* pumpFacts(pump: LinkOfType<'pump'>): Generator<string> {
  if (pump.suter) yield 'the four-quadrant set given in the project';
  else {
    const kind = pumpKindOf(pump);
    yield (
      `the built-in ${PUMP_KINDS[kind].toLowerCase()} set, for a specific speed of ${SPECIFIC_SPEEDS[kind]} ` +
      '(rpm, m³/s, m), from Wylie and Streeter’s Fluid Transients by way of the LIQHAMMER library of Pérez and Dormido'
    );
  }
  if (pump.headCurve) yield 'the given head curve over its range, scaled by the affinity laws';
  if (pump.inertia === undefined) yield 'an inertia estimated by Thorley’s fits for a pump and its motor';
  yield pump.checkValve === false ? 'no check valve' : 'an ideal check valve';
}

function* turbineFacts(turbine: LinkOfType<'francis'> | NodeOfType<'pelton'>): Generator<string> {
  if (turbine.type === 'francis') {
    yield turbine.characteristics
      ? 'the given table of n11, Q11 and T11, in straight lines between its points'
      : 'the generic characteristic, which is that of no real runner: Euler’s turbine equation, put through the ' +
        'rated point and the runaway point';
  }
  if (turbine.governor) yield 'a PID governor on speed, behind a servomotor with a lag and limits on its rate';
  if (turbine.bypass) yield 'a bypass that opens by as much as the turbine shuts';
  if (turbine.type === 'pelton' && turbine.deflector) yield 'a deflector that cuts the jet on overspeed';
}

const REGULATORS: ElementType[] = ['pressure-reducing-valve', 'pressure-sustaining-valve', 'flow-control-valve'];

function* valveFacts(valve: Element, stroked: Set<string>): Generator<string> {
  if ('diameter' in valve && valve.diameter !== undefined) {
    yield 'a loss of (K + (1/s − 1)²)·v²/2g, where v is the velocity in the full bore and s the share of it that is open';
  }
  if (valve.type === 'valve' && valve.losses) {
    yield 'the added loss of the given table, in straight lines that go on past its ends, at any opening but shut';
  }
  if (valve.type !== 'valve' && stroked.has(valve.id)) {
    yield 'a law for the largest opening, which closes it in proportion from where it stood, whatever the setting and the stroke time';
  }
}

/** The options that an element uses, and where its built-in data come from. `stroked` have a law of opening. */
function* factsOf(element: Element, stroked: Set<string>): Generator<string> {
  if (element.type === 'valve' || REGULATORS.includes(element.type)) yield* valveFacts(element, stroked);
  if (element.type === 'pump') yield* pumpFacts(element);
  if (element.type === 'pelton' || element.type === 'francis') yield* turbineFacts(element);
  if (element.type === 'surge-tank' && element.crest !== undefined)
    yield 'a crest, over which any spill is at critical flow';
  if (element.type === 'clack-valve' && element.mass === undefined) yield 'the mass of a dead weight';
  if (element.type === 'piston' && element.flywheel) {
    yield 'a flywheel and a brake that goes as the speed, on which it runs free unless a law drives it';
  }
  if (element.type === 'check-valve' && element.slam) yield 'the given dynamic characteristic, after Provoost';
  if ('curve' in element && element.curve && element.curve !== 'linear') {
    yield `the built-in ${VALVE_CURVE_LABELS[element.curve].toLowerCase()} curve, ${CURVE_SOURCES[element.curve]}`;
  }
}

/** One statement for each type of device in the project. Those that are alike share a sentence. */
export function* deviceMethods(project: Project): Generator<Statement> {
  const stroked = new Set(project.scenarios[0]!.events.flatMap(({ target, opening }) => (opening ? target : [])));
  for (const [type, elements] of Map.groupBy(elementsOf(project), (element) => element.type)) {
    if (type === 'reservoir' || type === 'junction') continue;
    const { label, description } = ELEMENT_TYPES[type];
    const alike = Map.groupBy(elements, (element) => [...factsOf(element, stroked)].join('; '));
    const particulars = [...alike].flatMap(([facts, group]) =>
      facts ? `${whichHave(group.map(({ id }) => id))} ${facts}.` : [],
    );
    yield [label, [MODELS[type] ?? description, ...particulars].join(' ')];
  }
}
