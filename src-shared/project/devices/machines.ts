import type { Problem } from '../../errors';
import { numberField } from '../fields';
import { choiceField, flagField, groupField, tableField } from '../form';
import { curveProblems, diameter, duration, opening, ratedFlow, ratedHead, valveCurve } from './common-fields';
import { deviceType, linkSchema, nodeSchema, problem } from './device-type';

const ratio = (label: string, help: string, fallback: number | undefined, min: number, max: number) =>
  numberField({ label, quantity: 'number', help, fallback, min, max });
const anyNumber = (label: string) => ({ label, quantity: 'number', min: -1e9, max: 1e9 }) as const;
const stroke = (label: string, help: string) => numberField({ label, quantity: 'time', help, above: 0, max: 1e6 });
const inertia = (help: string) =>
  numberField({ label: 'Inertia', quantity: 'inertia', help, above: 0, min: 1e-6, max: 1e10 });

const rating = (efficiency: number) => ({
  ratedSpeed: numberField({ label: 'Rated speed', quantity: 'rotation', above: 0, min: 1, max: 100_000 }),
  efficiency: ratio('Efficiency', 'At the rated point', efficiency, 0.05, 1).optional(),
});

export const PUMP_KINDS = { radial: 'Radial', mixed: 'Mixed flow', axial: 'Axial' } as const;
export type PumpKind = keyof typeof PUMP_KINDS;

export const pump = deviceType({
  label: 'Pump',
  description:
    'Lifts from its first node to its second, in all four quadrants of speed and flow. With power its speed is set; without, it runs down on its inertia.',
  schema: linkSchema('pump', {
    ratedFlow: ratedFlow('At best efficiency'),
    ratedHead: ratedHead('At best efficiency'),
    ...rating(0.8),
    inertia: inertia('Of pump, motor and flywheel, as m·r²; estimated if left out').optional(),
    speed: ratio('Speed', 'Share of the rated speed, while it has power', 1, 0, 3).optional(),
    power: ratio('Power', '1 is on, 0 is off', 1, 0, 1).optional(),
    startTime: duration('Run-up time', 'From rest to rated speed, once the power comes on', 2).optional(),
    checkValve: flagField({ label: 'Check valve', help: 'An ideal one at its discharge', fallback: true }).optional(),
    shutAtRest: flagField({
      label: 'Shut at rest',
      help: 'No water runs through it until it starts',
      fallback: false,
    }).optional(),
    characteristic: choiceField(PUMP_KINDS, {
      label: 'Characteristic',
      help: 'A built-in four-quadrant set; if left out, the nearest in specific speed',
    }).optional(),
    headCurve: tableField({
      label: 'Head curve',
      help: 'The maker’s, at rated speed. It replaces the characteristic’s head over its range',
      columns: [
        { label: 'Flow', quantity: 'flow', min: 0, max: 100_000 },
        { label: 'Head', quantity: 'length', min: -100_000, max: 100_000 },
      ],
    }).optional(),
    suter: tableField({
      label: 'Own four-quadrant set',
      help: 'WH = h/(α² + v²) and WB = β/(α² + v²) against 180° + atan2(v, α), from 0° to 360°',
      columns: [{ label: 'Angle', quantity: 'angle', min: 0, max: 360 }, anyNumber('WH'), anyNumber('WB')],
      leastRows: 9,
    }).optional(),
  }),
  laws: ['power', 'speed'],
  channels: ['speed', 'flow', 'headGain', 'torque'],
  starter: () => ({ ratedFlow: 0.1, ratedHead: 50, ratedSpeed: 1480 }),
  *problems({ suter, characteristic, power }) {
    if (power !== undefined && power > 0 && power < 1) yield problem('power', 'must be 1 for on or 0 for off');
    if (!suter?.length) return;
    if (characteristic) yield problem('characteristic', 'give a built-in characteristic or a suter table, not both');
    const [first, last] = [suter[0]!, suter.at(-1)!];
    if (first[0] !== 0 || last[0] !== 360) yield problem('suter', 'must run from 0° to 360°');
    else if (first[1] !== last[1] || first[2] !== last[2])
      yield problem('suter', 'must end at 360° as it starts at 0°');
    const after = suter.findIndex((row) => row[0]! >= 225);
    const around = suter.slice(Math.max(0, after - 1), after + 1);
    const far = (column: number) =>
      around.every((row) => row[column]! < 0.4) || around.every((row) => row[column]! > 0.6);
    if (far(1) || far(2)) {
      yield problem('suter', 'WH and WB must be near 0.5 at the rated point, 225°; check the table’s convention');
    }
  },
});

export const governorSchema = groupField(
  {
    proportional: ratio('Proportional gain', 'Opening for each unit of speed error', undefined, 0, 1000),
    integral: numberField({ label: 'Integral gain', quantity: 'rate', min: 0, max: 1000 }),
    derivative: duration('Derivative gain', 'On the rate of change of speed', 0).optional(),
    droop: ratio('Droop', 'Permanent: speed given up for a full stroke', 0, 0, 1).optional(),
    servoTime: duration('Servo lag', 'Time constant of the servomotor', 0.2).optional(),
    openingTime: stroke('Opening time', 'The least time for a full stroke'),
    closingTime: stroke('Closing time', 'The least time for a full stroke'),
    cushionOpening: ratio('Cushion opening', 'Below it the closure slows', 0, 0, 1).optional(),
    cushionTime: stroke('Cushion time', 'From the cushion opening to shut').optional(),
  },
  {
    label: 'Governor',
    help: 'A PID on speed, which moves the opening once the load has changed, unless a law does',
    starter: { proportional: 2, integral: 0.3, openingTime: 15, closingTime: 10 },
  },
);

export const bypassSchema = groupField(
  {
    capacity: ratio('Capacity', 'Its flow fully open, as a share of the rated flow', 1, 0.01, 2).optional(),
    closingTime: stroke('Closing time', 'Of a full stroke'),
  },
  {
    label: 'Synchronous bypass',
    help: 'Opens by as much as the turbine shuts, and then closes slowly',
    starter: { closingTime: 40 },
  },
);

export const deflectorSchema = groupField(
  {
    time: stroke('Stroke time', 'To cut the whole jet'),
    speed: ratio('Cut-in speed', 'Share of the rated speed; the whole jet is cut 0.02 above it', 1.02, 1, 3).optional(),
  },
  { label: 'Deflector', help: 'Turns the jet off the runner, with no change of flow', starter: { time: 1.5 } },
);

const turbine = {
  ratedFlow: ratedFlow('Fully open at the rated head and speed'),
  ratedHead: ratedHead('Net head'),
  ...rating(0.9),
  inertia: inertia('Of turbine and generator, as m·r²'),
  opening: opening('At the start, unless a law for the opening or the load sets it'),
  runawaySpeed: ratio('Runaway speed', 'Fully open at the rated head, over the rated speed', 1.8, 1.2, 3).optional(),
};

const parts = { governor: governorSchema.optional(), bypass: bypassSchema.optional() };

const TURBINE = {
  laws: ['load', 'opening'],
  lawOnly: {
    load: { label: 'Load', quantity: 'number', help: 'Share of the rated power', fallback: 1, min: 0, max: 2 },
  },
} as const;

function* governorProblems(governor?: { cushionOpening?: number; cushionTime?: number }): Generator<Problem> {
  if (governor && !governor.cushionOpening !== (governor.cushionTime === undefined)) {
    yield { path: ['governor', 'cushionTime'], message: 'give a cushionOpening and a cushionTime together' };
  }
}

export const pelton = deviceType({
  label: 'Pelton turbine',
  description: 'A needle nozzle to the air, whose jet drives a runner. Its flow does not depend on its speed.',
  schema: nodeSchema('pelton', {
    ...turbine,
    windage: ratio('Windage', 'Torque lost at rated speed, as a share of the rated torque', 0.02, 0, 0.2).optional(),
    ...valveCurve,
    deflector: deflectorSchema.optional(),
    ...parts,
  }),
  ...TURBINE,
  channels: ['speed', 'opening', 'flow', 'torque', 'power', 'deflector', 'bypassFlow'],
  starter: () => ({ ratedFlow: 1, ratedHead: 300, ratedSpeed: 600, inertia: 5000, curve: 'needle' }),
  *problems(spec) {
    yield* curveProblems(spec);
    yield* governorProblems(spec.governor);
  },
});

function* characteristicProblems(rows: number[][]): Generator<Problem> {
  for (const [index, [gate, speed]] of rows.entries()) {
    const [previous, next] = [rows[index - 1], rows[index + 1]];
    const at = (column: number, message: string) => ({ path: ['characteristics', index, column], message });
    if (previous && gate! < previous[0]!) yield at(0, 'list the openings from least to most');
    else if (gate === previous?.[0] && speed! <= previous![1]!) yield at(1, 'n11 must rise within one opening');
    else if (gate !== previous?.[0] && gate !== next?.[0]) yield at(0, 'each opening needs at least two rows');
  }
  if (rows.at(-1)?.[0] !== 1) yield problem('characteristics', 'must end with the opening 1, fully open');
}

export const francis = deviceType({
  label: 'Francis turbine',
  description:
    'Runs from its spiral case, the first node, to its draft tube, the second. Without the maker’s table it has a generic characteristic, and the run says so.',
  schema: linkSchema('francis', {
    ...turbine,
    runawayFlow: ratio('Runaway flow', 'For the generic characteristic: over the rated flow', 0.7, 0.2, 1.1).optional(),
    runnerDiameter: diameter('Runner diameter', 'That the table refers to').optional(),
    characteristics: tableField({
      label: 'Characteristic table',
      help: 'n11 = N·D/√H in rpm, Q11 = Q/(D²·√H) in m³/s and T11 = T/(D³·H) in N·m, with D and H in metres',
      columns: [
        { label: 'Opening', quantity: 'number', min: 0, max: 1 },
        { label: 'n11', quantity: 'number', min: 0, max: 10_000 },
        anyNumber('Q11'),
        anyNumber('T11'),
      ],
      anyOrder: true,
      // Rows that cannot run: made-up ones would pass for the maker's.
      starter: [
        [1, 0, 0, 0],
        [1, 0, 0, 0],
      ],
    }).optional(),
    ...parts,
  }),
  ...TURBINE,
  channels: ['speed', 'opening', 'flow', 'netHead', 'torque', 'power', 'bypassFlow'],
  starter: () => ({ ratedFlow: 10, ratedHead: 100, ratedSpeed: 428.6, inertia: 35_000 }),
  *problems(spec) {
    yield* governorProblems(spec.governor);
    if (!spec.characteristics) return;
    if (spec.runnerDiameter === undefined) yield problem('runnerDiameter', 'is needed to scale the characteristics');
    const unused = (['runawaySpeed', 'runawayFlow'] as const).find((key) => spec[key] !== undefined);
    if (unused) yield problem(unused, 'has no part where a table gives the characteristics; remove it');
    yield* characteristicProblems(spec.characteristics);
  },
});
