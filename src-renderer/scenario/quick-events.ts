import { fieldValue, lawFieldsOf, type Element } from '@shared/project/elements';
import type { Project, Scenario, ScenarioEvent } from '@shared/project/schema';
import { hasTimedLaw } from './conditions';
import { shapesFor } from './law-starters';

/** The starters that are worth a button, each with the words on it. */
const ACTIONS: Record<string, string> = {
  Closure: 'Shut',
  Opening: 'Open',
  Trip: 'Trip',
  Start: 'Start',
  Burst: 'Burst',
  Demand: 'Stop the demand',
  'Load rejection': 'Reject the load',
};

/** What is on can be stopped, and what is off can be started: the other way round would change the steady state. */
function suits(name: string, value: number): boolean {
  if (name === 'Burst') return true;
  return (name === 'Opening' || name === 'Start') === (value === 0);
}

/** For each action, the events that would do it to those of the devices that have no such law yet. */
export function quickEvents(project: Project, scenario: Scenario, devices: Element[]): Map<string, ScenarioEvent[]> {
  const offers = new Map<string, ScenarioEvent[]>();
  for (const device of devices) {
    for (const field of lawFieldsOf(device.type)) {
      if (hasTimedLaw(scenario, device.id, field.key)) continue;
      for (const [name, points] of Object.entries(shapesFor(project, device, field, scenario.duration))) {
        const action = ACTIONS[name];
        if (!action || !suits(name, fieldValue(device, field))) continue;
        if (!offers.has(action)) offers.set(action, []);
        offers.get(action)!.push({ target: device.id, [field.key]: points });
      }
    }
  }
  return offers;
}
