import { numberField } from '../fields';
import { groupField } from '../form';
import { diameter, dischargeCoefficient, opening, ratedFlow, ratedHead } from './common-fields';
import { deviceType, nodeSchema, problem } from './device-type';

// The devices that shake a pipe.

export const SECONDS_IN_MINUTE = 60;
export const DEFAULT_OPENINGS = 2;

const speed = (help: string) => numberField({ label: 'Speed', quantity: 'rotation', help, min: 0, max: 100_000 });

export const rotatingCock = deviceType({
  label: 'Rotating cock',
  description:
    'An outlet to the air that opens and shuts as it turns. In each cycle its flow area rises evenly from shut to ' +
    'full, falls back, and stays shut for the rest. It starts shut, about to open.',
  schema: nodeSchema('rotating-cock', {
    ratedFlow: ratedFlow('Flow when fully open under the rated head'),
    ratedHead: ratedHead('Gauge pressure head that gives the rated flow'),
    speed: speed('Of the plug'),
    openingsPerTurn: numberField({
      label: 'Openings a turn',
      quantity: 'number',
      help: 'A plug with one bore through it opens twice',
      fallback: DEFAULT_OPENINGS,
      min: 1,
      max: 1000,
    }).optional(),
    openShare: numberField({
      label: 'Open share',
      quantity: 'number',
      help: 'Share of each cycle for which it is not shut',
      fallback: 0.5,
      min: 0.01,
      max: 1,
    }).optional(),
  }),
  laws: ['speed'],
  channels: ['opening', 'flow'],
  starter: () => ({ ratedFlow: 0.01, ratedHead: 100, speed: 30 }),
  *problems({ openingsPerTurn = DEFAULT_OPENINGS }) {
    if (!Number.isInteger(openingsPerTurn)) yield problem('openingsPerTurn', 'must be a whole number');
  },
});

export const clackValve = deviceType({
  label: 'Clack valve',
  description:
    'A weighted disc over a seat, to the air: low pressure lets it open and high pressure shuts it. It moves under ' +
    'the pressure on the seat’s area, between stops that it does not bounce from, and is let go at time zero.',
  schema: nodeSchema('clack-valve', {
    diameter: diameter('Seat bore', 'The pressure acts on its area'),
    stroke: diameter('Stroke', 'The gap between disc and seat when fully open'),
    closingPressure: numberField({
      label: 'Closing pressure',
      quantity: 'pressure',
      help: 'The gauge pressure that balances the weight',
      above: 0,
      min: 1e-3,
      max: 100_000,
    }),
    mass: numberField({
      label: 'Moving mass',
      quantity: 'mass',
      help: 'If left out, that of a dead weight which the closing pressure balances',
      above: 0,
      min: 1e-6,
      max: 1e7,
    }).optional(),
    damping: numberField({
      label: 'Damping',
      quantity: 'rate',
      help: 'The drag on the disc, over its mass and its velocity',
      fallback: 0,
      min: 0,
      max: 1e7,
    }).optional(),
    dischargeCoefficient,
    opening: opening('Share of the stroke at which it is held until time zero'),
  }),
  laws: [],
  channels: ['opening', 'flow'],
  starter: () => ({ diameter: 0.1, stroke: 0.005, closingPressure: 90 }),
});

export const piston = deviceType({
  label: 'Piston',
  description:
    'A piston on a crank, with no valves and the air behind it: it takes water from the pipe and gives it back in ' +
    'each turn. It starts at the dead centre nearest the pipe. Its power is positive when drawn from the water.',
  schema: nodeSchema('piston', {
    diameter: diameter('Bore', 'Of the cylinder'),
    stroke: diameter('Stroke', 'Twice the radius of the crank'),
    rodLength: diameter('Rod length', 'If left out, the motion is a pure sine').optional(),
    speed: speed('Of the crank; with a flywheel, at the start'),
    flywheel: groupField(
      {
        inertia: numberField({
          label: 'Inertia',
          quantity: 'inertia',
          help: 'Of all that turns, as m·r²',
          above: 0,
          min: 1e-6,
          max: 1e10,
        }),
        brakeTorque: numberField({
          label: 'Brake torque',
          quantity: 'torque',
          help: 'At the piston’s given speed; it goes as the speed',
          fallback: 0,
          min: 0,
          max: 1e10,
        }).optional(),
      },
      {
        label: 'Flywheel',
        help: 'With one, the crank runs free under the pressure, unless a law drives its speed',
        starter: { inertia: 1 },
      },
    ).optional(),
  }),
  laws: ['speed'],
  channels: ['flow', 'power', 'speed'],
  starter: () => ({ diameter: 0.05, stroke: 0.05, speed: 60 }),
  *problems({ stroke, rodLength = Infinity, speed, flywheel }) {
    if (rodLength < stroke * 0.6) yield problem('rodLength', 'must be at least 0.6 of the stroke, to clear the crank');
    if (flywheel && speed === 0) yield problem('speed', 'must be above 0: a free crank cannot leave its dead centre');
  },
});
