import { elementsOf, fieldValue, lawFieldsOf, type DrivenField, type Element } from '@shared/project/elements';
import { movesByItself } from '@shared/project/nodes';
import type { Point, Project, Scenario, ScenarioEvent } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import { BURST_SIZES, burstLaw, holeSizer } from './bursts';
import { hasTimedLaw, onCondition, starterTrigger } from './conditions';

/** Something that can be added to a scenario. */
export interface LawStarter {
  label: string;
  events: ScenarioEvent[];
}

export function shapesFor(
  project: Project,
  device: Element,
  field: DrivenField,
  duration: number,
): Record<string, Point[]> {
  const value = fieldValue(device, field);
  // A moment of steady flow first shows what the change starts from.
  const moment = Math.min(1, roundSignificant(Math.abs(duration) / 10, 1));
  const step = (from: number, to: number): Point[] => [
    [moment, from],
    [moment, to],
  ];
  const ramp = (from: number, to: number): Point[] => [
    [0, from],
    [roundSignificant(Math.abs(duration) / 3, 1), to],
  ];
  switch (field.key) {
    case 'power':
      return { Trip: step(1, 0), Start: step(0, 1) };
    case 'load':
      return { 'Load rejection': step(1, 0), 'Load acceptance': step(0.6, 0.75) };
    case 'burst':
      return { Burst: burstLaw(moment, holeSizer(project)(device.id, BURST_SIZES.Split)) };
    case 'opening':
      if (device.type === 'leak') return { Burst: step(0, value || 1) };
      return { Closure: ramp(value || 1, 0), Opening: ramp(0, value || 1) };
    default:
      if (field.quantity === 'rotation') {
        return {
          'Speed sweep': [
            [0, roundSignificant(0.8 * value, 6)],
            [Math.abs(duration), roundSignificant(1.2 * value, 6)],
          ],
        };
      }
      return { [field.label]: ramp(value, field.key === 'demand' || field.key === 'speed' ? 0 : value) };
  }
}

/** A field has one law by the clock at most, so any further one waits for a condition. */
export function lawStarters(project: Project, scenario: Scenario): { timed: LawStarter[]; conditional: LawStarter[] } {
  const [timed, conditional]: [LawStarter[], LawStarter[]] = [[], []];
  const trips: ScenarioEvent[] = [];
  // The machines and the valves come before the many junctions and reservoirs.
  const passive = ({ type }: Element) => Number(type === 'junction' || type === 'reservoir');
  for (const device of elementsOf(project).sort((a, b) => passive(a) - passive(b))) {
    for (const field of lawFieldsOf(device.type)) {
      const taken = hasTimedLaw(scenario, device.id, field.key);
      for (const [name, points] of Object.entries(shapesFor(project, device, field, scenario.duration))) {
        const label = `${name} of ${device.id}`;
        const event = { target: device.id, [field.key]: points };
        if (taken)
          conditional.push({ label: `${label} when…`, events: [onCondition(event, starterTrigger(project, device))] });
        else timed.push({ label, events: [event] });
        if (!taken && name === 'Trip' && fieldValue(device, field) > 0) trips.push(event);
      }
    }
  }
  if (trips.length > 1) timed.unshift({ label: 'Trip of all pumps', events: trips });
  return { timed, conditional };
}

/** What such a plant is usually checked for: a power failure, a load rejection, or a closure. */
export function usualEvents(project: Project, duration: number): ScenarioEvent[] {
  const devices = elementsOf(project);
  const pumps = devices.filter((device) => device.type === 'pump' && device.power !== 0);
  const turbines = devices.filter(({ type }) => type === 'francis' || type === 'pelton');
  const other =
    devices.findLast(({ type }) => type === 'outlet') ??
    devices.findLast(({ type }) => type === 'valve') ??
    (project.nodes.some(movesByItself) ? undefined : devices.findLast(({ type }) => lawFieldsOf(type)[0]));
  const targets = [pumps, turbines, other ? [other] : []].find((list) => list.length > 0) ?? [];
  return targets.map((device) => {
    const field = lawFieldsOf(device.type)[0]!;
    return { target: device.id, [field.key]: Object.values(shapesFor(project, device, field, duration))[0] };
  });
}
