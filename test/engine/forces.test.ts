import { computeForces } from '@main/engine/forces/forces';
import { planRun } from '@main/engine/transient/plan';
import { forcesDigest } from '@shared/design/forces-digest';
import { checkProject } from '@shared/project/check';
import { runsOfProfile } from '@shared/project/design/straight-runs';
import { SI_UNITS, Units } from '@shared/units/quantities';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  aLine,
  aNetwork,
  areaOf,
  G,
  junction,
  law,
  pipe,
  relativeError,
  reservoir,
  run,
  section,
} from '../support/lines';
import { aPartingLine } from '../support/plants';

const DENSITY = 1000;
const AREA = areaOf(0.5);
const checked = (project) => checkProject({ ...project, fluid: { density: DENSITY } });
const between = (from, to, id = 'top-valve') => ({ id: `${from} to ${to}`, pipe: id, from, to });
const forcesOf = (project, ...runs) => computeForces(planRun(checked(project), 0), runs);
const warningsOf = (forces) => forcesDigest(forces, new Units(SI_UNITS, DENSITY * G)).warnings.join('\n');
const impulseOf = ({ timeStep }, { force }) => timeStep * force.reduce((a, b) => a + b);

/** A line whose flow is brought from `flow` to rest at a steady rate. */
const aRamp = (sections, flow, time, scenario = {}) =>
  aNetwork([reservoir('top', 500), junction('valve', flow)], [pipe('top', 'valve', ...sections)], {
    events: [{ target: 'valve', demand: law(0, flow, time, 0) }],
    ...scenario,
  });

test('a sharp front pushes a run by ρ·a·v·A towards the valve, for as long as it takes to cross it', () => {
  fc.assert(
    fc.property(fc.integer({ min: 20, max: 400 }), fc.integer({ min: 3, max: 90 }), (from, length) => {
      // The step does not divide the pipe's travel time, so the grid has to round it.
      const forces = forcesOf(aLine({ duration: 0.5, timeStep: 0.0093 }), between(from + 0.3, from + length));
      const [{ highest, lowest, reaches }] = forces.runs;
      expect(reaches).toBeGreaterThanOrEqual(4);
      expect(relativeError(highest.force, DENSITY * 1000 * 0.5 * AREA)).toBeLessThan(1e-9);
      expect(Math.abs(highest.time - (500 - from - length) / 1000)).toBeLessThan(4 * forces.timeStep);
      expect(lowest.force).toBeGreaterThan(-1e-6);
    }),
    { numRuns: 20 },
  );
});

test('a pipe that is drawn the other way has the opposite sign', () => {
  const line = aLine({ duration: 0.45 });
  line.pipes = [pipe('valve', 'top')];
  const { lowest } = forcesOf(line, between(100, 200, 'valve-top')).runs[0];
  expect(relativeError(lowest.force, -DENSITY * 1000 * 0.5 * AREA)).toBeLessThan(1e-9);
});

test('a ramp gives ρ·L·dQ/dt, which doubles once its wave has met the reservoir', () => {
  const forces = forcesOf(aRamp([section()], 0.1, 4, { duration: 1 }), between(203.7, 251.2));
  const at = (time) => forces.runs[0].force[Math.round(time / forces.timeStep)];
  const rigid = (DENSITY * 47.5 * 0.1) / 4;
  expect(relativeError(at(0.5), rigid)).toBeLessThan(1e-9);
  expect(relativeError(at(0.9), 2 * rigid)).toBeLessThan(1e-9);
});

test('steady flow has no force, whatever its friction, losses and bores', () => {
  const rough = { friction: { darcy: 0.03 }, lossCoefficient: 3 };
  const sections = [section(rough), section({ ...rough, diameter: 0.3, length: 77 })];
  const forces = forcesOf(aLine({ sections, opening: law(0, 1), velocity: 3, cavitation: 'gas' }), between(0, 577));
  expect(Math.max(...forces.runs[0].force.map(Math.abs))).toBeLessThan(1e-3);
  expect(forcesDigest(forces, new Units(SI_UNITS, 9810)).answer).toBe('No straight run has an unbalanced force.');
});

test('the impulse is the momentum lost, ρ·L·Q, across friction, losses and changes of bore', () => {
  const viscous = { friction: { darcy: 0.02 } };
  const sections = [
    section({ ...viscous, length: 200, lossCoefficient: 0.5 }),
    section({ ...viscous, length: 1.1, diameter: 0.4 }),
    section({ ...viscous, length: 300, diameter: 0.3, waveSpeed: 1200, lossCoefficient: 2 }),
  ];
  // The flow falls to a half and settles there, as the valve absorbs the waves.
  const line = aLine({ sections, velocity: 2, opening: law(0, 1, 1, 0.5), duration: 30, timeStep: 0.001 });
  const { flow } = run(checked(line)).gauge('valve');
  const forces = forcesOf(line, between(0, 501.1), between(150, 350));
  for (const each of forces.runs) {
    const lost = DENSITY * (each.to - each.from) * (flow[0] - flow.at(-1));
    // The grid may move each end of a section by half a reach, and gives one reach to the loss at the start.
    expect(relativeError(impulseOf(forces, each), lost)).toBeLessThan(1.2 / (each.to - each.from));
  }
});

test.each(['none', 'vapour', 'gas'])(
  'with no friction and %s cavities, the force is the difference of the end pressures times the area',
  (cavitation) => {
    const line = aPartingLine({ cavitation, duration: 4, velocity: 1, opening: law(0, 1, 0.13, 0) });
    line.nodes[0].elevation = 8;
    line.gauges = [100, 400].map((chainage) => ({ id: String(chainage), pipe: 'top-valve', chainage }));
    const { gauge } = run(checked(line));
    const forces = forcesOf(line, between(100, 400));
    const gap = (step) => gauge('400').head[step] - gauge('100').head[step];
    const errors = forces.runs[0].force
      .subarray(1)
      .map((force, step) => Math.abs(force - (DENSITY * G * AREA * (gap(step) + gap(step + 1))) / 2));
    expect(Math.max(...errors)).toBeLessThan(1e-8 * forces.runs[0].highest.force);
    if (cavitation !== 'none') expect(Math.max(...gauge('100').cavity)).toBeGreaterThan(1e-6);
    expect(warningsOf(forces)).toMatch(cavitation === 'none' ? /not valid/ : /The column parts/);
  },
);

test('a front that has passed a reducer pushes with the pressure on each bore', () => {
  const sections = [section({ length: 300, diameter: 1 }), section({ length: 200 })];
  const forces = forcesOf(aLine({ sections, duration: 0.4, timeStep: 0.002 }), between(200, 400));
  const at = (time) => forces.runs[0].force[Math.round(time / forces.timeStep)];
  const rise = DENSITY * 1000 * 0.5;
  // Of the rise, 2/5 goes on into four times the area, and −3/5 comes back.
  expect(relativeError(at(0.15), rise * AREA)).toBeLessThan(1e-9);
  expect(relativeError(at(0.25), 0.4 * rise * 4 * AREA + 0.6 * rise * AREA)).toBeLessThan(1e-9);
});

test('a run too short to resolve says so, and a lumped pipe still has its ρ·L·dQ/dt', () => {
  const line = aRamp([section({ length: 0.001 })], 0.1, 4, { duration: 3, timeStep: 0.01 });
  line.nodes.push(junction('joint'));
  line.pipes = [pipe('top', 'joint'), { ...line.pipes[0], from: 'joint' }];
  const forces = forcesOf(line, between(0, 0.001));
  expect(warningsOf(forces)).toMatch(/Not resolved, with fewer than 4 reaches: “0 to 0.001”/);
  expect(relativeError(forces.runs[0].force.at(-1), (DENSITY * 0.001 * 0.1) / 4)).toBeLessThan(1e-4);
});

test('with none listed, the runs are the stretches between the bends of the profile', () => {
  const line = aLine();
  line.pipes[0].profile = law(0, 0, 100, 10, 200, 20.01, 300, 20, 500, 0);
  expect(runsOfProfile(checked(line)).map(({ from, to }) => [from, to])).toEqual(law(0, 200, 200, 300, 300, 500));
  expect(warningsOf(forcesOf(line))).toMatch(/bends in plan/);
  expect(warningsOf(forcesOf(line, between(0, 200), between(250, 400)))).toBe(
    'The profile has a bend within “250 to 400”. End a straight run at each bend.',
  );
});

test.each([
  [between(0, 600), /straightRuns\[0\]\.to.*past the end of pipe/],
  [between(30, 30), /must be past the 30 m/],
  [between(0, 10, 'top-valv'), /no pipe "top-valv"; did you mean/],
])('a faulty straight run is refused', (faulty, message) => {
  expect(() => checkProject({ ...aLine(), design: { straightRuns: [faulty] } })).toThrow(message);
  expect(() => forcesOf(aLine(), faulty)).toThrow(message);
});
