import { planRun } from '@main/engine/transient/plan';
import { computeRun } from '@main/jobs/compute-run';
import { InputError, SolverError } from '@shared/errors';
import { checkProject } from '@shared/project/check';
import { describe, expect, test } from 'vitest';
import {
  aLine,
  aNetwork,
  areaOf,
  example,
  G,
  junction,
  law,
  outlet,
  pipe,
  reservoir,
  run,
  section,
} from '../support/lines';

describe('low pressures', () => {
  test('a clean run has no warning', () => {
    expect(run(aLine())).toMatchObject({ valid: true, warnings: [] });
  });

  test('below atmospheric is placed and timed, and the result stays valid', () => {
    const result = run(aLine({ head: 45 }));
    const { first, lowest } = result.warning('below-atmospheric');
    expect(first.node).toBe('valve');
    expect(first.time).toBeCloseTo(1 + result.timeStep, 9);
    expect(lowest.pressure).toBeCloseTo(45 - 500 / G, 8);
    expect(result.valid).toBe(true);
  });

  test('a summit between two grid points falls below vapour, at its own chainage', () => {
    const project = aLine({ timeStep: 0.05 });
    project.pipes[0].profile = law(0, 0, 220, 0, 225, 70, 230, 0, 500, 0);
    const result = run(project);
    const { first, lowest } = result.warning('below-vapour');
    expect(result.valid).toBe(false);
    expect(first.chainage).toBe(225);
    // The down-surge leaves the valve at 2L/a and has 275 m to go.
    expect(Math.abs(first.time - 1.275)).toBeLessThan(2 * result.timeStep);
    expect(lowest.pressure).toBeCloseTo(100 - 500 / G - 70, 8);
  });

  test('hot water boils sooner, and a volatile fluid even above atmospheric', () => {
    expect(run({ ...aLine({ head: 45 }), fluid: { temperature: 90 } }).valid).toBe(false);
    const volatile = run({ ...aLine(), fluid: { density: 1000, vapourPressure: 700_000 } });
    expect(volatile.warnings.map(({ code }) => code)).toEqual(['below-vapour']);
  });
});

const lossy = section({ diameter: 0.05, friction: { darcy: 0.05 } });

test.each([
  ['still-falling', aLine({ opening: law(0, 0.2, 0.8, 1), duration: 0.5 })],
  ['still-rising', aLine({ opening: law(0, 1, 0.8, 0), duration: 0.5 })],
  ['law-unfinished', aLine({ opening: law(0, 1, 9, 0) })],
  ['law-unfinished', aLine({ opening: law(0, 1, 4, 1, 4, 0), timeStep: 0.01 })],
  ['law-unresolved', aLine({ opening: law(0, 1, 0.01, 0, 0.02, 1), timeStep: 0.05 })],
  ['travel-time', aLine({ timeStep: 0.15 })],
  ['coarse-friction', aLine({ sections: [lossy], velocity: 3, timeStep: 0.25 })],
  ['coarse-step', aLine({ duration: 20_000 })],
  [
    'lumped-inertia',
    aLine({ sections: [section(), section({ length: 5, diameter: 0.05 }), section()], timeStep: 0.05 }),
  ],
  ['profile-end', { ...aLine(), pipes: [{ ...pipe('top', 'valve'), profile: law(0, 7, 500, 0) }] }],
  ['allievi-fluid', { ...example('soulom-c4'), fluid: { density: 830 } }],
])('the run warns of %s', (code, project) => {
  expect(run(project).warning(code)).toBeDefined();
});

describe('a run that cannot be trusted is not made', () => {
  test.each([
    [{ timeStep: 0.6 }, /timeStep.*longer than the 0.5 s/],
    [{ timeStep: 1e-8, duration: 1e-4 }, /timeStep.*50,000,001 grid points, past the limit/],
    [{ duration: 1e8 }, /duration.*steps, past the limit/],
    [{ timeStep: 1e-6, duration: 1 }, /duration.*updates, past the limit/],
    [{ timeStep: 0.01, duration: 30_000 }, /duration.*gauge output, past the limit/],
  ])('%o is refused', (scenario, message) => {
    expect(() => run(aLine(scenario))).toThrow(message);
    expect(() => run(aLine(scenario))).toThrow(InputError);
  });

  const capillary = pipe('top', 'end', section({ length: 5000, diameter: 0.02, friction: { darcy: 0.05 } }));
  const drawn = (demand, scenario) =>
    aNetwork([reservoir('top', 5000), junction('end')], [capillary], {
      duration: 50,
      events: [{ target: 'end', demand }],
      ...scenario,
    });

  test('a step too long for the friction is refused, and the automatic one is not', () => {
    expect(() => run(drawn(law(0, 5e-4, 0, 0), { timeStep: 1 }))).toThrow(/friction in pipe "top-end" is unstable/);
    expect(run(drawn(law(0, 5e-4, 0, 0))).warning('coarse-friction')).toBeUndefined();
  });

  test('a flow that no steady state foretold, and that outgrows the step, is an error and not a result', () => {
    const events = [{ target: 'top', head: law(0, 0, 0, 5000) }];
    expect(() => run(drawn([], { events, timeStep: 1 }))).toThrow(SolverError);
  });
});

test('only the gauges’ histories grow with the duration', () => {
  const [short, long] = [10, 1000].map((duration) => run(aLine({ duration, timeStep: 0.005 })));
  expect(long.frames.heads.length).toBeLessThanOrEqual(601 * long.frames.stations);
  expect(long.pipes[0].maxHead.length).toBe(short.pipes[0].maxHead.length);
  expect(long.frames.times.at(-1)).toBeCloseTo(1000, 6);
});

describe('an automatic step is checked against a finer one', () => {
  const checked = (project) => computeRun(planRun(checkProject(project), 0)).result;

  test('which says nothing where they agree', () => {
    const { grid, warnings } = checked(example('soulom-c4'));
    expect(grid.check.refinement).toBe(4);
    expect(grid.check.share).toBeLessThan(0.005);
    expect(warnings).toEqual([]);
  });

  test('and which finds Joukowsky’s spike in a narrow nozzle too short for the grid', () => {
    const { warnings } = checked(
      aLine({ sections: [section(), section({ length: 0.4, diameter: 0.25 })], velocity: 0.8 }),
    );
    expect(warnings.find(({ code }) => code === 'step-sensitive').highest).toBeGreaterThanOrEqual(100 + 800 / G - 1e-6);
  });
});

test('a loss at the intake of a long line acts at the intake', () => {
  const project = aLine({
    sections: [section({ length: 40_000, lossCoefficient: 250 })],
    velocity: 1.2,
    opening: law(0, 1),
    duration: 200,
  });
  project.nodes[0].elevation = 98;
  project.pipes[0].profile = law(0, 98, 5, 98, 100, 50);
  const { pipes, extremes, valid } = run(project);
  expect(extremes.lowest.pressure).toBeCloseTo(2 - (250 * (pipes[0].initialFlow / areaOf(0.5)) ** 2) / (2 * G), 6);
  expect(valid).toBe(false);
});

test('a run is not valid if only its finer check falls below vapour', () => {
  const project = aNetwork(
    [reservoir('top', 200), junction('foot'), outlet('valve', 0.19635, 200)],
    [pipe('top', 'foot', section({ length: 1000 })), pipe('foot', 'valve', section({ length: 1, diameter: 0.2 }))],
    { duration: 10, events: [{ target: 'valve', opening: law(0, 1, 0, 0) }] },
  );
  expect(run(project).valid).toBe(true);
  expect(computeRun(planRun(checkProject(project), 0)).result.valid).toBe(false);
});
