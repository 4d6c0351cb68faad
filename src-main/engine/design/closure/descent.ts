import type { Point } from '@shared/project/schema';
import { chooseSamples, leadersOf, sampler } from './samples';
import { roughnessOf, StepModel, stiffnessOf } from './step-model';
import type { Subject } from './subject';
import type { Sensor, Trials } from './trials';

/** Sequential quadratic programming on the openings at fixed times, as plain data. */
export interface Descent {
  corners: Point[];
  stiffness: number[];
  damping: number;
  /** Places at which a step went wrong, which are watched from then on. */
  remembered: Sensor[];
  rounds: number;
  /** Rounds in a row that gained next to nothing. */
  idle: number;
}

const DAMPING = { first: 1, least: 1e-3, up: 6, down: 4 };
const ATTEMPTS = 4;
const CORRECTIONS = 2;
const MOST_REMEMBERED = 16;
/** Of the surge. */
const NEGLIGIBLE = 2e-4;

export function startDescent(subject: Subject, corners: Point[], stiffness = stiffnessOf(subject, corners)): Descent {
  return { corners, stiffness, damping: DAMPING.first, remembered: [], rounds: 0, idle: 0 };
}

/** Finds how the samples move with each opening, and takes the best step that a run bears out. */
export function descend(trials: Trials, descent: Descent): Descent {
  const { corners, stiffness, rounds, idle } = descent;
  const trial = trials.judge(corners);
  if (!trial) return { ...descent, rounds: rounds + 1, idle: idle + 1 };
  const samples = chooseSamples(trials, corners, trial, descent.remembered);
  const model = new StepModel(trials, corners, stiffness, trial.levels, samples);
  const before = trial.merit + roughnessOf(trials.subject, corners, stiffness);
  const leaders: Sensor[] = [];
  let [best, damping] = [{ corners, merit: before }, descent.damping];
  for (let attempt = 0; attempt < ATTEMPTS && best.corners === corners; attempt++) {
    let corrected: Float64Array | undefined;
    // Many samples are level at the optimum, so their curvature spoils a step unless it is corrected for.
    for (let correction = 0; correction <= CORRECTIONS; correction++) {
      const [moved, values] = [model.solve(damping, corrected), new Float64Array(samples.length)];
      const outcome = moved && trials.judge(moved, sampler(samples, values));
      if (!outcome) break;
      leaders.push(...leadersOf(outcome));
      const merit = outcome.merit + roughnessOf(trials.subject, moved, stiffness);
      if (merit < best.merit) best = { corners: moved, merit };
      corrected = model.correctedBy(moved, values);
    }
    damping = best.corners === corners ? damping * DAMPING.up : Math.max(DAMPING.least, damping / DAMPING.down);
  }
  const remembered = new Map([...leaders, ...descent.remembered].map((each) => [`${each.goal} ${each.at}`, each]));
  return {
    corners: best.corners,
    stiffness,
    damping,
    remembered: [...remembered.values()].slice(0, MOST_REMEMBERED),
    rounds: rounds + 1,
    idle: before - best.merit < NEGLIGIBLE ? idle + 1 : 0,
  };
}
