import { numberField } from '../fields';
import {
  curveProblems,
  diameter,
  dischargeCoefficient,
  opening,
  ratedFlow,
  ratedHead,
  valveCurve,
} from './common-fields';
import { deviceType, HEIGHT_RANGE, nodeSchema, problem } from './device-type';

export const reservoir = deviceType({
  label: 'Reservoir',
  description: 'Holds the head at its level, whatever the flow.',
  schema: nodeSchema('reservoir', {
    head: numberField({ label: 'Head', quantity: 'length', help: 'Level of the free surface', ...HEIGHT_RANGE }),
  }),
  laws: ['head'],
  channels: [],
  sourceOfHead: true,
  starter: (elevation) => ({ head: elevation + 10 }),
});

export const tank = deviceType({
  label: 'Storage tank',
  description:
    'Holds the steady state at its level, filling or draining as it may. In a run its level follows any change from that flow.',
  schema: nodeSchema('tank', {
    head: numberField({ label: 'Head', quantity: 'length', help: 'Level of the free surface', ...HEIGHT_RANGE }),
    area: numberField({ label: 'Area', quantity: 'area', help: 'Of the free surface', above: 0, min: 1e-6, max: 1e8 }),
    crest: numberField({
      label: 'Highest level',
      quantity: 'length',
      help: 'The run warns if the level passes it',
      ...HEIGHT_RANGE,
    }).optional(),
  }),
  laws: [],
  channels: ['level', 'flow'],
  sourceOfHead: true,
  starter: (elevation) => ({ head: elevation + 5, area: 100 }),
  *problems({ head, elevation, crest = Infinity }) {
    if (head < elevation) yield problem('head', 'must not be below the elevation, which is its floor');
    if (head > crest) yield problem('crest', 'must not be below the head');
  },
});

export const junction = deviceType({
  label: 'Junction',
  description: 'Joins pipes and draws a set flow. With one pipe and no demand it is a dead end.',
  schema: nodeSchema('junction', {
    demand: numberField({
      label: 'Demand',
      quantity: 'flow',
      help: 'Flow that leaves here; negative for an inflow',
      fallback: 0,
      min: -100_000,
      max: 100_000,
    }).optional(),
    emitterFlow: numberField({
      label: 'Emitter flow',
      quantity: 'flow',
      help: 'Of a sprinkler or a leak, under 1 m of pressure head; it leaves beside the demand',
      fallback: 0,
      min: 0,
      max: 100_000,
    }).optional(),
    emitterExponent: numberField({
      label: 'Emitter exponent',
      quantity: 'number',
      help: 'The emitter’s flow goes as the pressure to this power',
      fallback: 0.5,
      min: 0.1,
      max: 3,
    }).optional(),
  }),
  laws: ['demand', 'burst'],
  lawOnly: {
    burst: {
      label: 'Burst',
      quantity: 'bore',
      help: 'Diameter of a round hole to the air, with a discharge coefficient of 0.6',
      fallback: 0,
      min: 0,
      max: 50,
    },
  },
  channels: [],
  starter: () => ({}),
});

export const outlet = deviceType({
  label: 'Outlet',
  description:
    'A valve or nozzle to the air: Q = curve(opening) · ratedFlow · √((head − elevation) / ratedHead). ' +
    'It passes nothing while the pressure is below atmospheric.',
  schema: nodeSchema('outlet', {
    ratedFlow: ratedFlow('Flow when fully open under the rated head'),
    ratedHead: ratedHead('Gauge pressure head that gives the rated flow'),
    opening: opening('0 is shut, 1 fully open: the stroke, or with no curve the share of the flow area', 2),
    ...valveCurve,
  }),
  laws: ['opening'],
  channels: [],
  starter: () => ({ ratedFlow: 0.1, ratedHead: 100 }),
  problems: curveProblems,
});

export const leak = deviceType({
  label: 'Leak or burst',
  description:
    'A hole to the air: Q = opening · Cd · area · √(2g·pressure head). A burst is a law that takes its opening from 0 to 1.',
  schema: nodeSchema('leak', {
    diameter: diameter('Hole diameter', 'Of a round hole with the same area'),
    dischargeCoefficient,
    opening: opening('Share of the hole that is open'),
  }),
  laws: ['opening'],
  channels: ['flow'],
  starter: () => ({ diameter: 0.02 }),
});
