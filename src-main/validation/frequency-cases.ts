import type { ValidationCase } from '@shared/estimates/validation';
import { checkProject } from '@shared/project/check';
import type { Point } from '@shared/project/schema';
import { Complex } from '../engine/frequency/complex';
import { findResonance } from '../engine/frequency/resonance';
import { frequencyResponse } from '../engine/frequency/response';
import { simulate } from '../engine/simulate';
import { randomNetwork } from './random-network';
import { AREA, ATMOSPHERE, bisect, BORE, GRAVITY, withinOnePercent } from './rig';
import { shown, within } from './rows';

const LINE = { length: 600, waveSpeed: 1200, head: 100 };
const TRAVEL_TIME = LINE.length / LINE.waveSpeed;
const IMPEDANCE = LINE.waveSpeed / (GRAVITY * AREA);

/** The modes of a frictionless pipe from a reservoir to `end`. */
function modesWith(end: object) {
  const { length, waveSpeed, head } = LINE;
  const project = checkProject({
    format: 'belier/1',
    gravity: GRAVITY,
    atmosphericPressure: ATMOSPHERE * 1000 * GRAVITY,
    fluid: { density: 1000 },
    nodes: [
      { id: 'top', type: 'reservoir', elevation: 0, head },
      { id: 'end', elevation: 0, ...end },
    ],
    pipes: [
      { id: 'main', from: 'top', to: 'end', sections: [{ length, diameter: BORE, waveSpeed, friction: { darcy: 0 } }] },
    ],
    scenarios: [{ id: 'test', duration: 1 }],
  });
  return findResonance(project, 0).modes;
}

/** The first period of that pipe where its end stores `area` for each metre of head: x·tan x = its own storage over that. */
function periodOnSpring(area: number): number {
  const angle = bisect((x) => x * Math.tan(x) - TRAVEL_TIME / IMPEDANCE / area, Math.PI / 2);
  return (2 * Math.PI * TRAVEL_TIME) / angle;
}

function closedForms(): ValidationCase {
  const shut = modesWith({ type: 'junction' });
  const flow = 0.3;
  const [open] = modesWith({ type: 'outlet', ratedFlow: flow, ratedHead: LINE.head });
  const allievi = (IMPEDANCE * flow) / (2 * LINE.head);
  const decay = Math.log((1 + allievi) / (1 - allievi)) / Math.PI;
  const [tank] = modesWith({ type: 'surge-tank', area: 5 });
  const [pocket] = modesWith({ type: 'air-pocket', volume: 0.5, exponent: 1.2 });
  return {
    title: 'Modes of a uniform pipe',
    source: 'Closed forms',
    rows: [
      withinOnePercent(
        'modes/twentieth',
        'Shut: period of the 20th mode, 4L/39a',
        's',
        shut[19]!.period,
        (4 * TRAVEL_TIME) / 39,
      ),
      withinOnePercent(
        'modes/open-valve',
        'Open valve: first damping ratio, from its reflection',
        '',
        open!.dampingRatio,
        decay / Math.hypot(1, decay),
      ),
      withinOnePercent('modes/surge-tank', 'Surge tank: first period', 's', tank!.period, periodOnSpring(5)),
      withinOnePercent(
        'modes/air-pocket',
        'Air pocket: first period',
        's',
        pocket!.period,
        periodOnSpring(0.5 / (1.2 * (LINE.head + ATMOSPHERE))),
      ),
    ],
  };
}

const TRIAL = { networks: 8, step: 0.004, duration: 200, flow: 1e-5 };

/** The worst gap between the two solvers' swings, in size and phase together, as a share of the largest swing. */
function gapOn(seed: number, stepsInCycle: number): number {
  const project = randomNetwork(seed, TRIAL.step);
  const period = stepsInCycle * TRIAL.step;
  const demand = Array.from({ length: stepsInCycle + 1 }, (_, step): Point => [
    step * TRIAL.step,
    TRIAL.flow * Math.sin((2 * Math.PI * step) / stepsInCycle),
  ]);
  const events = [{ target: 'source', demand, repeat: true }];
  const scenarios = [{ id: 'test', duration: TRIAL.duration, timeStep: TRIAL.step, events }];
  const { gauges, steps } = simulate({ ...project, scenarios }, undefined, { animation: false });
  const response = frequencyResponse(project, 0, {
    source: 'source',
    from: 1 / period,
    to: 1.000001 / period,
    points: 2,
  });

  const counted = stepsInCycle * Math.floor(steps / 2 / stepsInCycle);
  const swings = gauges.map(({ head }, gauge) => {
    let inTime = Complex.ZERO;
    for (let step = steps - counted; step < steps; step++) {
      const angle = (2 * Math.PI * step) / stepsInCycle;
      inTime = inTime.plus(
        new Complex(Math.sin(angle), Math.cos(angle)).scaled((2 * head[step]!) / counted / TRIAL.flow),
      );
    }
    const [size, phase] = [response.gauges[gauge]!.head[0]!, (response.gauges[gauge]!.headPhase[0]! * Math.PI) / 180];
    return { size, gap: inTime.minus(new Complex(Math.cos(phase), Math.sin(phase)).scaled(size)).size };
  });
  return Math.max(...swings.map(({ gap }) => gap)) / Math.max(...swings.map(({ size }) => size));
}

function bothSolvers(): ValidationCase {
  const gaps = Array.from({ length: TRIAL.networks }, (_, trial) => gapOn((trial + 1) / 10, 150 + 110 * trial));
  const label = `Worst gap in the swing, over ${TRIAL.networks} networks and their nodes`;
  return {
    title: 'Frequency against time, on random networks',
    source: 'The transient solver, under a small sine',
    rows: [
      within(shown('modes/both-solvers', label, '%', 100 * Math.max(...gaps), { calculated: 0 }), { absolute: 2 }),
    ],
  };
}

export const FREQUENCY_CASES = [closedForms, bothSolvers];
