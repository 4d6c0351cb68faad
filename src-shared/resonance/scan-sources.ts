import { DEFAULT_OPENINGS, SECONDS_IN_MINUTE } from '../project/devices/periodic';
import { lawOfEvent } from '../project/elements';
import { periodOf } from '../project/law';
import type { Point, Project, Scenario, ScenarioEvent } from '../project/schema';
import type { PeriodicSource } from './scan-types';

function sourceOfEvent(spec: ScenarioEvent, event: number): PeriodicSource[] {
  const { target, sine, repeat, when } = spec;
  const { points } = lawOfEvent(spec);
  if (when || points.length === 0) return [];
  if (sine) return [{ target, kind: 'sine', event, frequency: sine.frequency, start: sine.start ?? 0 }];
  const period = periodOf({ points });
  return repeat && period > 0
    ? [{ target, kind: 'repeating-law', event, frequency: 1 / period, start: points[0]![0] }]
    : [];
}

/** What a scan can drive: one for each target, which is the device itself, or else its first periodic law by the clock. */
export function periodicSources({ nodes }: Project, { events }: Scenario): PeriodicSource[] {
  const devices = nodes.flatMap((node): PeriodicSource[] => {
    if (node.type !== 'rotating-cock' && node.type !== 'piston') return [];
    const cyclesPerTurn = node.type === 'piston' ? 1 : (node.openingsPerTurn ?? DEFAULT_OPENINGS);
    const frequency = (cyclesPerTurn * node.speed) / SECONDS_IN_MINUTE;
    return [{ target: node.id, kind: node.type, frequency, cyclesPerTurn, start: 0 }];
  });
  const byTarget = Map.groupBy([...devices, ...events.flatMap(sourceOfEvent)], ({ target }) => target);
  return Array.from(byTarget.values(), ([first]) => first!);
}

function eventAt(event: ScenarioEvent, source: PeriodicSource, frequency: number): ScenarioEvent {
  const { start } = source;
  if (event.sine) return { ...event, sine: { amplitude: event.sine.amplitude, frequency, start } };
  const { key, points } = lawOfEvent(event);
  const stretch = source.frequency / frequency;
  return { ...event, [key]: points.map(([time, value]): Point => [start + (time - start) * stretch, value]) };
}

/** The project with that one scenario, and the source held at a frequency: any sweep or flywheel of its own goes. */
export function drivenAt(project: Project, scenario: Scenario, source: PeriodicSource, frequency: number): Project {
  const { target, cyclesPerTurn } = source;
  if (cyclesPerTurn === undefined) {
    const events = scenario.events.map((event, at) =>
      at === source.event ? eventAt(event, source, frequency) : event,
    );
    return { ...project, scenarios: [{ ...scenario, events }] };
  }
  const speed: Point[] = [[0, (SECONDS_IN_MINUTE * frequency) / cyclesPerTurn]];
  const events = [...scenario.events.filter((event) => event.target !== target), { target, speed }];
  return { ...project, scenarios: [{ ...scenario, events }] };
}
