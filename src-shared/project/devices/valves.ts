import type { Problem } from '../../errors';
import { numberField } from '../fields';
import { tableField } from '../form';
import {
  curveProblems,
  diameter,
  dischargeCoefficient,
  duration,
  opening,
  pressure,
  valveCurve,
  type CurveSpec,
} from './common-fields';
import { deviceType, linkSchema, problem } from './device-type';

const CAPACITY = { above: 0, min: 1e-6, max: 1e9 };
const VELOCITY = { quantity: 'velocity', min: 0, max: 100 } as const;

const capacity = {
  kv: numberField({ label: 'Kv', quantity: 'kv', help: 'Water flow fully open under 1 bar', ...CAPACITY }).optional(),
  cv: numberField({
    label: 'Cv',
    quantity: 'cv',
    help: 'The same under 1 psi, in place of Kv',
    ...CAPACITY,
  }).optional(),
};

export type CapacitySpec = Partial<Record<keyof typeof capacity, number>>;

function* capacityProblems({ kv, cv }: CapacitySpec): Generator<Problem> {
  if (kv !== undefined && cv !== undefined) yield problem('cv', 'give a kv or a cv, not both');
}

const valveCapacity = {
  ...capacity,
  diameter: diameter('Bore', 'In place of Kv. The curve then gives the share of it that is open').optional(),
  lossCoefficient: numberField({
    label: 'Open loss K',
    quantity: 'number',
    help: 'With a bore: a loss of K·v²/2g when fully open',
    fallback: 0,
    min: 0,
    max: 1e15,
  }).optional(),
};

export type ValveSpec = Partial<Record<keyof typeof valveCapacity, number>> & CurveSpec;

function* valveProblems(spec: ValveSpec): Generator<Problem> {
  const rated = (spec.kv ?? spec.cv) !== undefined;
  yield* capacityProblems(spec);
  if (!rated && spec.diameter === undefined) yield problem('kv', 'give a kv or a cv, or else a diameter');
  if (rated && spec.diameter !== undefined) yield problem('diameter', 'give a kv or a cv, or else this, not both');
  if (rated && spec.lossCoefficient !== undefined)
    yield problem('lossCoefficient', 'goes with a diameter, not a kv or a cv');
  yield* curveProblems(spec);
}

export const valve = deviceType({
  label: 'Valve',
  description:
    'In the line, passing flow both ways. Its opening is the stroke, which the curve turns into a share of its Kv.',
  schema: linkSchema('valve', {
    ...valveCapacity,
    opening: opening('The stroke: 0 is shut, 1 fully open'),
    ...valveCurve,
    losses: tableField({
      label: 'Added loss',
      help: 'Of a meter or a pressure breaker, continued straight at both ends. With no negative flow, it is the same backwards',
      columns: [
        { label: 'Flow', quantity: 'flow', min: -100_000, max: 100_000 },
        { label: 'Head loss', quantity: 'length', min: -100_000, max: 100_000 },
      ],
      starter: [
        [0, 0],
        [0.1, 1],
      ],
    }).optional(),
  }),
  laws: ['opening'],
  channels: ['opening', 'flow', 'headLoss'],
  starter: () => ({ kv: 5000, curve: 'butterfly' }),
  *problems(spec) {
    yield* valveProblems(spec);
    const falling = spec.losses?.findIndex((row, index, rows) => index > 0 && row[1]! < rows[index - 1]![1]!) ?? -1;
    if (falling > 0) yield { path: ['losses', falling, 1], message: 'the loss must not fall as the flow rises' };
  },
});

export const orifice = deviceType({
  label: 'Orifice',
  description: 'A fixed plate in the line: Q = Cd · area · √(2g·loss), both ways, with no recovery of pressure.',
  schema: linkSchema('orifice', { diameter: diameter('Orifice bore'), dischargeCoefficient }),
  laws: [],
  channels: ['flow', 'headLoss'],
  starter: () => ({ diameter: 0.2 }),
});

export const checkValve = deviceType({
  label: 'Check valve',
  description:
    'Passes flow one way. An ideal one shuts just as the flow stops. Given a reverse velocity, it slams once the flow has run back that fast.',
  schema: linkSchema('check-valve', {
    ...capacity,
    diameter: diameter('Bore', 'In which the reverse velocity is taken').optional(),
    reverseVelocity: numberField({ label: 'Reverse velocity', help: 'At which it slams', ...VELOCITY }).optional(),
    slam: tableField({
      label: 'Dynamic characteristic',
      help: 'The maker’s reverse velocity against the deceleration of the flow, in place of a fixed one',
      columns: [
        { label: 'Deceleration', quantity: 'acceleration', min: 0, max: 1e6 },
        { label: 'Reverse velocity', ...VELOCITY },
      ],
      starter: [
        [0, 0],
        [10, 0.5],
      ],
    }).optional(),
  }),
  laws: [],
  channels: ['flow', 'headLoss'],
  starter: () => ({}),
  *problems(spec) {
    yield* capacityProblems(spec);
    if (spec.slam && spec.reverseVelocity !== undefined)
      yield problem('slam', 'give a reverseVelocity or this, not both');
    if ((spec.slam ?? spec.reverseVelocity) !== undefined && spec.diameter === undefined) {
      yield problem('diameter', 'is needed to turn the reverse velocity into a flow');
    }
  },
});

const regulating = {
  ...valveCapacity,
  strokeTime: duration('Stroke time', 'The least time for a full stroke; 0 holds the setting through any wave'),
  ...valveCurve,
};

const REGULATOR = {
  channels: ['opening', 'flow', 'headLoss'],
  problems: valveProblems,
  lawOnly: {
    opening: {
      label: 'Largest opening',
      quantity: 'number',
      help: 'As this falls to 0, it is forced shut from wherever it stood',
      fallback: 1,
      min: 0,
      max: 1,
    },
  },
} as const;

export const reducingValve = deviceType({
  label: 'Pressure-reducing valve',
  description: 'Throttles to keep the pressure after it down to its setting. It passes nothing backwards.',
  schema: linkSchema('pressure-reducing-valve', {
    pressure: pressure('Set pressure', 'Gauge pressure head at the node after it'),
    ...regulating,
  }),
  laws: ['pressure', 'opening'],
  starter: () => ({ pressure: 40, kv: 1000, strokeTime: 10 }),
  ...REGULATOR,
});

export const sustainingValve = deviceType({
  label: 'Pressure-sustaining valve',
  description: 'Throttles to keep the pressure before it up to its setting. It passes nothing backwards.',
  schema: linkSchema('pressure-sustaining-valve', {
    pressure: pressure('Set pressure', 'Gauge pressure head at the node before it'),
    ...regulating,
  }),
  laws: ['pressure', 'opening'],
  starter: () => ({ pressure: 40, kv: 1000, strokeTime: 10 }),
  ...REGULATOR,
});

export const flowControlValve = deviceType({
  label: 'Flow-control valve',
  description: 'Throttles to keep its flow down to its setting. It passes nothing backwards.',
  schema: linkSchema('flow-control-valve', {
    flow: numberField({ label: 'Set flow', quantity: 'flow', min: 0, max: 100_000 }),
    ...regulating,
  }),
  laws: ['flow', 'opening'],
  starter: () => ({ flow: 0.1, kv: 1000, strokeTime: 10 }),
  ...REGULATOR,
});
