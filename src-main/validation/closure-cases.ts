import type { ValidationCase } from '@shared/estimates/validation';
import { checkProject } from '@shared/project/check';
import { bestClosure } from '../engine/design/closure/closure-step';
import { AREA, BORE, GRAVITY } from './rig';
import { shown, within } from './rows';

const LINE = { head: 100, length: 500, waveSpeed: 1000, velocity: 1, roundTrips: 2.5 };

function frictionlessLine(): ValidationCase {
  const { head, length, waveSpeed, velocity, roundTrips } = LINE;
  const roundTrip = (2 * length) / waveSpeed;
  const closingTime = roundTrips * roundTrip;
  const sections = [{ length, diameter: BORE, waveSpeed, friction: { darcy: 0 } }];
  const project = checkProject({
    format: 'belier/1',
    gravity: GRAVITY,
    nodes: [
      { id: 'top', type: 'reservoir', elevation: 0, head },
      { id: 'end', type: 'outlet', elevation: 0, ratedFlow: velocity * AREA, ratedHead: head },
    ],
    pipes: [{ id: 'main', from: 'top', to: 'end', sections }],
    scenarios: [{ id: 'test', duration: closingTime + 3 * roundTrip }],
  });
  const { best } = bestClosure(project, { id: 'test', type: 'closure', scenario: 'test', target: 'end', closingTime });
  const rise = best.maxHead - head;
  const least = (waveSpeed * velocity) / GRAVITY / (2 * Math.ceil(roundTrips) - 1);
  const stroking = (length * velocity) / (GRAVITY * (closingTime - roundTrip));
  // The later digits hang on which corners are dropped.
  const against = (id: string, label: string, calculated: number) => ({
    ...shown(`best-closure/${id}`, `Rise, against ${label}`, 'm', rise, { calculated }),
    digits: 3,
  });
  return {
    title: 'A frictionless line, shut in 2.5 round trips',
    source: 'Closed forms, from Allievi’s chain',
    note: 'No law can rise less than a·v₀/(g·(2n − 1)), with n round trips begun. Classical valve stroking, which leaves no swing, rises by L·v₀/(g·(T − 2L/a)).',
    rows: [
      within(against('bound', 'the least possible', least), { relative: 0.005 }),
      against('stroking', 'classical valve stroking', stroking),
    ],
  };
}

export const CLOSURE_CASES = [frictionlessLine];
