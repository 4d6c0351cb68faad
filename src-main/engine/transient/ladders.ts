import { sum } from '@shared/lists';
import { rungsOf, type Rung } from '../hydraulics/rungs';
import { LANES, RUNG_WIDTH, type Arrays, type ExtraSizes } from './kernel/memory';
import type { Mesh } from './mesh';
import type { RunPlan } from './plan';

// Unsteady friction and the creep of a wall are one mechanism: rungs that each follow a value with a lag, and take
// `mass` times their own change from the waves. Stepped by backward Euler, such a ladder can only absorb energy.

export interface Ladder {
  slot: number;
  reaches: number;
  /** −1 for friction, which follows the flow; 1 for creep, which follows the head. */
  sign: number;
  /** What it takes at once of a change, and the rungs that remember one. */
  instant: number;
  rungs: { retention: number; weight: number }[];
}

/** A rung that keeps less than this share of a change after one step is taken to keep none. */
const LEAST_RETENTION = 0.2;

function ladderOf(slot: number, reaches: number, sign: number, all: Rung[], timeStep: number): Ladder {
  let instant = 0;
  const rungs = all.flatMap(({ mass, rate }) => {
    const retention = 1 / (1 + rate * timeStep);
    const forgets = retention < LEAST_RETENTION && (sign < 0 || retention < 1e-3);
    const response = forgets ? mass : mass * (1 - retention);
    instant += response;
    return forgets ? [] : { retention, weight: response * retention };
  });
  return { slot, reaches: LANES * Math.ceil(reaches / LANES), sign, instant, rungs };
}

export function laddersOf({ network, scenario, start, timeStep }: RunPlan, mesh: Mesh): Ladder[] {
  const { conditions } = network;
  return mesh.pipes.flatMap(({ segments }, pipe) =>
    segments.flatMap(({ slot, reaches, parts: [fullest] }) => {
      if (!fullest) return [];
      const section = network.pipes[pipe]!.sections[fullest.section]!;
      const { shear, creep } = rungsOf(section, scenario.friction === 'unsteady', start.largestFlow[pipe]!, conditions);
      return [shear, creep].flatMap((rungs, kind) =>
        rungs.length > 0 ? ladderOf(slot, reaches, kind ? 1 : -1, rungs, timeStep) : [],
      );
    }),
  );
}

export function ladderSizes(ladders: Ladder[]): Pick<ExtraSizes, 'ladders' | 'ladderLaws' | 'ladderValues'> {
  return {
    ladders: ladders.length,
    ladderLaws: sum(ladders, ({ rungs }) => 2 * (1 + rungs.length)),
    ladderValues: sum(
      ladders,
      ({ reaches, rungs }) => RUNG_WIDTH * Math.ceil(reaches / RUNG_WIDTH) * (2 + rungs.length),
    ),
  };
}

export function loadLadders({ ladderShape, ladderLaw }: Arrays, ladders: Ladder[]): void {
  ladderShape.set(ladders.flatMap(({ slot, reaches, rungs }) => [slot, reaches, rungs.length]));
  ladderLaw.set(
    ladders.flatMap(({ sign, instant, rungs }) => [
      sign,
      1 / (1 + instant),
      ...rungs.flatMap(({ retention, weight }) => [retention, weight]),
    ]),
  );
}
