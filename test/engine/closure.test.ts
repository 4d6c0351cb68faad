import { bestClosure } from '@main/engine/design/closure/closure-step';
import { solveQuadratic } from '@main/engine/design/closure/quadratic-programme';
import { interpolate } from '@shared/lists';
import { checkProject } from '@shared/project/check';
import fc from 'fast-check';
import { Matrix, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import {
  aLine,
  aNetwork,
  example,
  G,
  junction,
  law,
  link,
  outlet,
  pipe,
  reservoir,
  run,
  section,
  withScenario,
} from '../support/lines';

/** The line's round trip is one second. */
const JOUKOWSKY = 1000 / G;

function search(draft, closingTime, fields = {}) {
  const project = checkProject(draft);
  const scenario = project.scenarios[0].id;
  return bestClosure(project, { id: 'best', type: 'closure', scenario, target: 'valve', closingTime, ...fields });
}

/** The highest and lowest rise at the outlet, by Allievi's chain at 997 instants of the round trip. */
function allievi(opening, head, velocity) {
  const [times, openings] = [0, 1].map((column) => opening.map((point) => point[column]));
  const rho = (JOUKOWSKY * velocity) / (2 * head);
  const rises = [];
  for (let instant = 1; instant <= 997; instant++) {
    for (let [time, squared, flow] = [instant / 997, 1, 1]; time < times.at(-1) + 3; time++) {
      const known = 2 - squared + 2 * rho * flow;
      const eta = interpolate(times, openings, time);
      squared = eta > 0 ? (Math.sqrt((rho * eta) ** 2 + known) - rho * eta) ** 2 : known;
      rises.push(head * (squared - 1));
      flow = eta && eta * Math.sqrt(squared);
    }
  }
  return { highest: Math.max(...rises), lowest: Math.min(...rises) };
}

function expectLegal(opening, first, last) {
  expect([opening[0], opening.at(-1)]).toEqual([first, last]);
  expect(opening.at(-2)[1]).toBeGreaterThan(0);
  for (const [at, [time, value]] of opening.slice(1).entries()) {
    expect(time).toBeGreaterThan(opening[at][0]);
    expect(value).toBeLessThanOrEqual(opening[at][1]);
  }
}

describe('on a frictionless line', () => {
  test.each([
    { trips: 2, head: 1000, velocity: 1 },
    { trips: 3, head: 40, velocity: 2 },
    { trips: 3.3, head: 100, velocity: 1 },
  ])('a closure in $trips round trips under $head m beats valve stroking, and meets the bound', (line) => {
    const { trips, head, velocity } = line;
    const { best, twoSpeed, straight } = search(aLine({ head, velocity, duration: trips + 3 }), trips);
    const { highest } = allievi(best.opening, head, velocity);
    const bound = (JOUKOWSKY * velocity) / (2 * Math.ceil(trips) - 1);
    expectLegal(best.opening, [0, 1], [trips, 0]);
    expect((best.maxHead - head) / highest).toBeCloseTo(1, 3);
    expect(highest).toBeLessThan((JOUKOWSKY * velocity) / (2 * (trips - 1)));
    expect(highest / bound).toBeGreaterThan(0.9999);
    expect(highest / bound).toBeLessThan(1.01);
    expect(best.maxHead).toBeLessThanOrEqual(twoSpeed.maxHead);
    expect(twoSpeed.maxHead).toBeLessThan(straight.maxHead);
  });

  test('a least pressure cuts the last swing, and the first round trip takes half of what that gives up', () => {
    // In two round trips, 2·h₁ + h₂ = a·v₀/g, and the pressure then swings by h₂ either way.
    const { best, straight } = search(aLine({ velocity: 1, duration: 5 }), 2, { leastPressure: 90 });
    expect(straight.misses.map(({ kind }) => kind)).toEqual(['leastPressure']);
    expect(best.misses).toEqual([]);
    expect(allievi(best.opening, 100, 1).lowest).toBeGreaterThan(-10);
    expect((best.maxHead - 100) / ((JOUKOWSKY - 10) / 2)).toBeCloseTo(1, 2);
  });

  test('with no limit given, the law still stays above vapour', () => {
    const { best, straight } = search(aLine({ head: 20, velocity: 2, duration: 5 }), 2);
    expect(straight.misses.map(({ kind }) => kind)).toEqual(['vapour']);
    expect(best.misses).toEqual([]);
    expect((best.maxHead - 20) / ((2 * JOUKOWSKY - 30.16) / 2)).toBeCloseTo(1, 2);
  });

  test('a closure within the round trip cannot escape Joukowsky, nor the vapour that follows', () => {
    const { best } = search(aLine({ head: 50, velocity: 1 }), 0.5, { form: 'two-speed' });
    expect(best.opening).toEqual(law(0, 1, 0.5, 0));
    expect(best.maxHead).toBeCloseTo(50 + JOUKOWSKY, 6);
    expect(best.misses.map(({ kind }) => kind)).toEqual(['vapour']);
  });

  test('a limit on the stroke holds in every stretch, and one under the straight rate is missed', () => {
    const line = aLine({ velocity: 1, duration: 5 });
    const { best, straight } = search(line, 1.5, { strokeRate: 0.8 });
    for (const [at, [time, value]] of best.opening.slice(1).entries())
      expect((best.opening[at][1] - value) / (time - best.opening[at][0])).toBeLessThanOrEqual(0.8);
    expect(best.maxHead).toBeLessThan(straight.maxHead - 5);
    expect(search(line, 2, { strokeRate: 0.4 }).best.misses).toEqual([{ kind: 'strokeRate', value: 0.5, limit: 0.4 }]);
  });

  test('a scenario that ends too soon is run on, and what it gives as it stands is told too', () => {
    const line = aLine({ velocity: 1, duration: 0.5 });
    const { best, duration, cutShort } = search(line, 2, { form: 'two-speed' });
    const pasted = run(withScenario(line, { events: [{ target: 'valve', opening: best.opening }] }));
    expect(duration).toBeGreaterThanOrEqual(5);
    expect(cutShort).toEqual({ duration: 0.5, maxHead: pasted.node('valve').maxHead });
    expect(best.maxHead - 100).toBeGreaterThan(0.999 * (JOUKOWSKY / 3));
  });
});

test('where two sections beat, the highest crest is not left just past the scenario’s end', () => {
  const sections = [section({ length: 190, diameter: 0.7 }), section({ length: 310 })];
  const line = aLine({ sections, velocity: 1, duration: 4.5 });
  const { best, duration } = search(line, 1.5);
  const longer = run(withScenario(line, { duration: 40, events: [{ target: 'valve', opening: best.opening }] }));
  expect(duration).toBeGreaterThan(40);
  expect(longer.extremes.highest.pressure).toBeLessThanOrEqual(best.highest.pressure + 1e-6);
});

test('a valve in line keeps its start and its opening, and holds the pipe behind it above vapour', () => {
  const main = (from, to) => pipe(from, to, section({ friction: { darcy: 0.02 } }));
  const project = aNetwork(
    [reservoir('top', 40), junction('before'), junction('after'), reservoir('bottom', 30)],
    [main('top', 'before'), main('after', 'bottom')],
    { duration: 10, events: [{ target: 'valve', opening: law(1, 0.8, 6, 0) }] },
    { links: [link('valve', 'before', 'after', { diameter: 0.5, lossCoefficient: 1 })] },
  );
  const { best, straight, node } = search(project, 5, { form: 'two-speed' });
  const pasted = run(withScenario(project, { events: [{ target: 'valve', opening: best.opening }] }));
  expectLegal(best.opening, [1, 0.8], [6, 0]);
  expect(straight.misses.map(({ kind }) => kind)).toEqual(['vapour']);
  expect([node, best.misses, pasted.valid]).toEqual(['before', [], true]);
  expect(best.maxHead).toBe(pasted.node('before').maxHead);
});

test('where the highest pressure is out of the valve’s reach, the head at the valve is kept down', () => {
  const project = aNetwork(
    [reservoir('top', 100), outlet('valve', Math.PI / 16, 100), junction('pit', 0, -300)],
    [pipe('top', 'valve'), pipe('top', 'pit')],
    { duration: 5 },
  );
  const { best } = search(project, 2, { form: 'two-speed' });
  expect(best.highest.node).toBe('pit');
  expect((best.maxHead - 100) / (JOUKOWSKY / 3)).toBeCloseTo(1, 2);
});

test('a turbine closes from its loss of load, and pays in pressure for a limit on its overspeed', () => {
  const plant = example('hydropower');
  const project = {
    ...withScenario(plant, { duration: 14, cavitation: 'none' }),
    nodes: plant.nodes.flatMap((node) =>
      node.id === 'lake' ? [] : node.id === 'tank' ? reservoir('tank', 495, 465) : node,
    ),
    pipes: plant.pipes.slice(1),
    gauges: [],
    design: undefined,
  };
  const { best, straight } = search(project, 9, { target: 'unit', form: 'two-speed', overspeed: 35 });
  const events = [...project.scenarios[0].events, { target: 'unit', opening: best.opening }];
  const pasted = run(withScenario(project, { events }));
  expectLegal(best.opening, [1, expect.closeTo(run(project).channel('unit', 'opening').values[0], 9)], [10, 0]);
  expect(straight.misses.map(({ kind }) => kind)).toEqual(['overspeed']);
  expect(pasted.device('unit').figures.overspeed).toSatisfy((overspeed) => overspeed <= 35 && overspeed > 34.5);
  expect(best.maxHead).toBe(pasted.node('spiral-case').maxHead);
  expect(best.maxHead).toBeGreaterThan(straight.maxHead);
});

test('a quadratic programme finds the best of the points at which some inequalities hold exactly', () => {
  const numbers = (length) => fc.array(fc.integer({ min: -9, max: 9 }), { minLength: length, maxLength: length });
  const curvature = new Matrix([
    [4, 1, 0],
    [1, 3, -1],
    [0, -1, 2],
  ]);
  fc.assert(
    fc.property(numbers(3), fc.array(numbers(4), { minLength: 1, maxLength: 6 }), (slope, rows) => {
      const all = rows.map((row) => ({ normal: Float64Array.from(row.slice(0, 3)), bound: Math.abs(row[3]) }));
      const times = (a, b) => a.reduce((total, part, at) => total + part * b[at], 0);
      const cost = (x) => times(curvature.mmul(Matrix.columnVector([...x])).to1DArray(), x) / 2 + times(slope, x);
      const allowed = (x) => all.every(({ normal, bound }) => times(normal, x) <= bound + 1e-7);
      const candidates = Array.from({ length: 2 ** all.length }, (_, mask) => {
        const held = all.filter((_, at) => (mask >> at) & 1);
        const system = [
          ...curvature.to2DArray().map((row, at) => [...row, ...held.map(({ normal }) => normal[at])]),
          ...held.map(({ normal }) => [...normal, ...held.map(() => 0)]),
        ];
        const known = [...slope.map((part) => -part), ...held.map(({ bound }) => bound)];
        return solve(system, Matrix.columnVector(known), true).to1DArray().slice(0, 3);
      });
      const found = solveQuadratic(curvature.to2DArray(), Float64Array.from(slope), all);
      expect(allowed(found)).toBe(true);
      expect(cost(found)).toBeCloseTo(Math.min(...candidates.filter(allowed).map(cost)), 5);
    }),
  );
});
