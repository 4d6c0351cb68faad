import type { DemandModel, Project } from '@shared/project/schema';
import { BURST_DISCHARGE, LEAST_SERVICE_PRESSURE } from '../engine/devices/junction';
import { whichHave } from './names';
import type { Statement } from './pipe-methods';

const NOTHING_BACK = 'Below atmospheric pressure it passes nothing, and lets no air or water in.';

const DEMANDS: Record<DemandModel, string> = {
  fixed: 'Fixed: each junction passes its given flow whatever the pressure, even below atmospheric.',
  pressure:
    'They follow the pressure: a junction draws its given flow times √(p/p₀), where p₀ is its initial pressure, and ' +
    'nothing below atmospheric. An inflow stays as given, and so does a demand that starts under less than ' +
    `${LEAST_SERVICE_PRESSURE} m of pressure head.`,
};

/** The ways in which water leaves at the junctions, where the project has any. */
export function* junctionMethods({ nodes, scenarios }: Project): Generator<Statement> {
  const { demands = 'fixed', events } = scenarios[0]!;
  const junctions = nodes.filter((node) => node.type === 'junction');
  if (junctions.some(({ demand }) => demand) || events.some(({ demand }) => demand))
    yield ['Demands', DEMANDS[demands]];
  const emitters = junctions.flatMap(({ id, emitterFlow }) => (emitterFlow ? id : []));
  if (emitters.length > 0) {
    yield [
      'Emitters',
      `${whichHave(emitters)} an emitter beside any demand. It passes its emitter flow under 1 m of pressure head, ` +
        `and goes as the pressure to the power of its exponent. ${NOTHING_BACK}`,
    ];
  }
  const bursts = [...new Set(events.flatMap(({ target, burst }) => (burst ? target : [])))];
  if (bursts.length > 0) {
    yield [
      'Bursts',
      `${whichHave(bursts)} a burst: a round hole to the air, whose diameter follows its law, with a discharge ` +
        `coefficient of ${BURST_DISCHARGE}. ${NOTHING_BACK}`,
    ];
  }
}
