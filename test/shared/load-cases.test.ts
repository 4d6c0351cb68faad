import { checkProject } from '@shared/project/check';
import { loadCases } from '@shared/project/load-cases/load-cases';
import fc from 'fast-check';
import { expect, test } from 'vitest';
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
  relativeError,
  reservoir,
  run,
  section,
} from '../support/lines';
import { aTank, TANK } from '../support/plants';
import { anyPlant } from '../support/random-plants';

const casesOf = (project, closingTime?) =>
  Object.fromEntries(loadCases(checkProject(project), closingTime).map((each) => [each.name, each]));
const runCase = (project, { scenario }, more = {}) => run({ ...project, scenarios: [{ ...scenario, ...more }] });
const rounded = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 9)));

test('the closure from part opening gives Michaud’s 2·L·v/(g·T), whatever the head', () => {
  const between = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(
      between(200, 1000),
      between(900, 1300),
      between(3, 20),
      between(200, 900),
      (length, waveSpeed, time, head) => {
        const line = aLine({
          head,
          velocity: 2,
          sections: [section({ length, waveSpeed })],
          opening: law(1, 1, 1 + time, 0),
        });
        const surge = runCase(line, casesOf(line)['part-opening']).surge('valve');
        expect(relativeError(surge, (2 * length * 2) / (G * time))).toBeLessThan(1e-3);
      },
    ),
    { numRuns: 10 },
  );
});

test('with a cushion, the last 2L/a is at the slow rate, and at the fast one when the cushion fails', () => {
  const line = aLine({ head: 500, velocity: 2, opening: law(0, 1, 4, 0.2, 12, 0) });
  const cases = casesOf(line);
  const michaud = (time) => (2 * 500 * 2) / (G * time);
  expect(relativeError(runCase(line, cases['part-opening']).surge('valve'), michaud(40))).toBeLessThan(1e-3);
  expect(relativeError(runCase(line, cases['failed-cushioning-part']).surge('valve'), michaud(5))).toBeLessThan(1e-3);
  expect(cases['failed-cushioning'].scenario).toMatchObject({
    loadClass: 'emergency',
    events: [{ opening: law(0, 1, 5, 0) }],
  });
  const brief = casesOf(aLine({ opening: law(0, 1, 4.5, 0.1, 5.1, 0) }));
  expect(brief['part-opening'].scenario.events[0].opening).toEqual(rounded(law(0, 0.18, 0.4, 0.1, 1, 0)));
});

test('a governor’s cases shut at its own rates, and 2L/a is to the surge tank', () => {
  const plant = example('hydropower');
  const cases = casesOf(plant);
  const shutAt = ({ times, channel }) =>
    times[channel('unit', 'opening').values.findIndex((opening) => opening < 1e-3)];
  const [normal, failed] = ['full-rejection', 'failed-cushioning'].map((name) =>
    runCase(plant, cases[name], { duration: 15 }),
  );
  // From 0.1, the cushion takes 4 s where the fast rate would take 0.7 s.
  expect(shutAt(normal) - shutAt(failed)).toBeCloseTo(0.99 * (4 - 0.7), 1);
  const penstock = normal.grid.pipes[1].sections.reduce(
    (time, each, at) => time + plant.pipes[1].sections[at].length / each.waveSpeed,
    0,
  );
  expect(cases['part-opening'].scenario.events[1].opening).toEqual(
    rounded(law(0, (0.1 * 2 * penstock) / 4, 2 * penstock, 0)),
  );
  expect(cases['full-acceptance'].scenario.events).toEqual([{ target: 'unit', opening: law(0, 0, 15, 1) }]);
  expect(casesOf(plant, 9)['full-rejection'].scenario.overrides).toEqual([
    { target: 'unit', field: 'governor.closingTime', value: 9 },
  ]);
});

test('the way to a free surface does not lead through another turbine to the tailwater', () => {
  const plant = example('hydropower');
  const alone = casesOf(plant)['part-opening'].scenario.events;
  plant.links.push({ ...plant.links[0], id: 'twin' });
  expect(casesOf(plant)['part-opening'].scenario.events).toEqual([
    ...alone,
    ...alone.map((each) => ({ ...each, target: 'twin' })),
  ]);
});

test('a run is long enough for a whole swing of the surge tank', () => {
  const plant = aTank({ events: [] });
  plant.nodes[2] = outlet('end', TANK.flow, 100);
  const rejection = casesOf(plant, 1)['full-rejection'];
  const { min, max } = runCase(plant, rejection, { timeStep: 0.05 }).channel('tank', 'level');
  expect([max - 100, 100 - min]).toEqual([expect.closeTo(TANK.swing, 1), expect.closeTo(TANK.swing, 1)]);
  expect(rejection.scenario.duration).toBeGreaterThan(TANK.period);
  expect(rejection.scenario.duration).toBeLessThan(2 * TANK.period);
});

test.each([
  ['hydropower', 0.08],
  ['rising-main', 0.02],
  ['rising-main-protected', 0.02],
  ['vouvry', 0.02],
])('each case of “%s” runs, and running twice as long finds no new extreme', (id, timeStep) => {
  const plant = example(id);
  for (const each of Object.values(casesOf(plant)).filter(({ scenario }) => scenario)) {
    const [own, longer] = [1, 2].map(
      (by) => runCase(plant, each, { timeStep, duration: by * each.scenario.duration }).extremes,
    );
    const margin = 0.005 * (own.highest.pressure - own.lowest.pressure);
    expect(longer.highest.pressure - own.highest.pressure, each.name).toBeLessThan(margin);
    expect(own.lowest.pressure - longer.lowest.pressure, each.name).toBeLessThan(margin);
  }
});

test('whatever the plant, its cases are legal scenarios, and are not offered twice', () => {
  fc.assert(
    fc.property(anyPlant, fc.option(fc.integer({ min: 1, max: 30 }), { nil: undefined }), (plant, closingTime) => {
      const added = Object.values(casesOf(plant, closingTime)).flatMap(({ scenario }) => scenario ?? []);
      const again = casesOf({ ...plant, scenarios: [...plant.scenarios, ...added] }, closingTime);
      expect(Object.values(again).filter(({ existing }) => existing)).toHaveLength(added.length);
    }),
    { numRuns: 20 },
  );
});

test('no closing time is guessed: a part stroke does not give one', () => {
  for (const events of [[], [{ target: 'valve', opening: law(0, 0.3, 2, 0) }]]) {
    const line = aLine({ events });
    const waiting = Object.values(casesOf(line)).filter(({ needsClosingTime }) => needsClosingTime);
    expect(waiting.map(({ scenario }) => scenario)).toEqual(Array(5).fill(undefined));
    expect(casesOf(line, 6)['full-rejection'].scenario.events[0].opening).toEqual(law(0, 1, 6, 0));
  }
});

test('a closure and an opening are found within a longer law, with their pauses', () => {
  const cases = casesOf(aLine({ opening: law(0, 0, 1, 0, 9, 1, 20, 1, 22, 0.5, 23, 0.5, 25, 0, 30, 0) }));
  expect(cases['full-rejection'].scenario.events[0].opening).toEqual(law(0, 1, 2, 0.5, 3, 0.5, 5, 0));
  expect(cases['full-acceptance'].scenario.events[0].opening).toEqual(law(0, 0, 8, 1));
});

test('a valve at the head of its main takes 2L/a from the pipe after it', () => {
  const main = aNetwork(
    [reservoir('top', 100), junction('gate'), reservoir('foot', 90)],
    [pipe('gate', 'foot', section({ friction: { darcy: 0.02 } }))],
    {},
    { links: [link('valve', 'top', 'gate', { kv: 2000 })] },
  );
  expect(casesOf(main, 10)['part-opening'].words).toBe(
    '“valve” shuts from an opening of 0.1 in 1 s, which is 2L/a to “foot”',
  );
});

test('a case that is not offered says why, and a standby pump does not trip', () => {
  expect(casesOf(aLine({ opening: law(0, 1, 0.8, 0) }))).toMatchObject({
    'part-opening': { words: expect.stringContaining('already within 1 s, which is 2L/a') },
    'failed-cushioning': { words: expect.stringContaining('does not slow') },
    'pump-trip': { words: 'the model has no pump that runs' },
  });
  const station = example('rising-main');
  station.links[1].ratedFlow *= 1.1;
  expect(casesOf(station)['one-pump-trip'].scenario.events).toEqual([{ target: 'pump-2', power: law(0, 1, 0, 0) }]);
  station.links[1].power = 0;
  expect(casesOf(station)['pump-trip'].scenario.events.map(({ target }) => target)).toEqual(['pump-1']);
  expect(casesOf(station)['one-pump-trip'].words).toBe('“pump-1” is the only pump that runs');
});
