import { Complex } from '@main/engine/frequency/complex';
import { Contours } from '@main/engine/frequency/contour';
import { HarmonicNetwork } from '@main/engine/frequency/harmonic-network';
import { linearise } from '@main/engine/frequency/linearise';
import { findResonance } from '@main/engine/frequency/resonance';
import { frequencyResponse } from '@main/engine/frequency/response';
import { zerosIn } from '@main/engine/frequency/zeros';
import { interpolate } from '@shared/lists';
import { checkProject } from '@shared/project/check';
import { periodReasons } from '@shared/resonance/tables';
import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import {
  aLine,
  aNetwork,
  areaOf,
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
  withScenario,
} from '../support/lines';
import { anyPlant, canStart, PLANT_STEP } from '../support/random-plants';

const B = 1000 / (G * areaOf(0.5));
const resonanceOf = (project, request?) => findResonance(checkProject(project), 0, request);
const periodsOf = (project, count) => resonanceOf(project, { count }).modes.map(({ period }) => period);
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

function swingAt({ stations, modes }, mode, pipeIndex, at) {
  const { offset, chainage } = stations[pipeIndex];
  return interpolate(chainage, modes[mode].shape.inPhase.subarray(offset), at);
}

test('every zero in a cell is found, however close two are', () => {
  const zero = fc.record({
    re: fc.double({ min: -0.9, max: 0.9, noNaN: true }),
    im: fc.double({ min: 1.05, max: 1.95, noNaN: true }),
  });
  const twin = fc.record({ apart: fc.constantFrom(0, 1e-5, 1e-3), angle: fc.integer({ min: 0, max: 7 }) });
  const property = fc.property(fc.array(zero, { minLength: 1, maxLength: 6 }), twin, (some, { apart, angle }) => {
    const zeros = some.map(({ re, im }) => new Complex(re, im));
    zeros.push(
      zeros[0].plus(new Complex(Math.cos((angle * Math.PI) / 4), Math.sin((angle * Math.PI) / 4)).scaled(apart)),
    );
    const logOf = (s) => zeros.reduce((log, each) => log.plus(s.minus(each).log()), s.scaled(40));
    const cell = [new Complex(-1, 1), new Complex(1, 1), new Complex(1, 2), new Complex(-1, 2)];
    const found = zerosIn(new Contours(logOf), cell).flatMap(({ at, multiplicity }) => Array(multiplicity).fill(at));
    expect(found).toHaveLength(zeros.length);
    for (const each of zeros) expect(Math.min(...found.map((at) => at.minus(each).size))).toBeLessThan(5e-6);
  });
  fc.assert(property, { numRuns: 300 });
});

describe('modes', () => {
  test('a shut pipe has the odd harmonics, and the third is still a third of the way up from its valve', () => {
    const found = resonanceOf(aLine());
    expect(found.modes.map(({ period }) => period)).toEqual(
      near(
        found.modes.map((_, mode) => 2 / (2 * mode + 1)),
        9,
      ),
    );
    expect([500, (2 / 3) * 500, 500 / 3, 0].map((at) => swingAt(found, 1, 0, at))).toEqual(near([1, 0, -1, 0], 3));
    expect(found.modes[1]).toMatchObject({ dampingRatio: 0, grows: false, kind: 'wave', largest: { node: 'valve' } });
  });

  test('a pipe that is drawn from its dead end has the same shape', () => {
    const found = resonanceOf(aNetwork([reservoir('top', 50), junction('end')], [pipe('end', 'top')]));
    expect([0, 250, 500].map((at) => swingAt(found, 0, 0, at))).toEqual(near([1, Math.SQRT1_2, 0], 2));
  });

  test('a pipe between two reservoirs has modes, though neither end moves', () => {
    const found = resonanceOf(aNetwork([reservoir('a', 50), reservoir('b', 50)], [pipe('a', 'b')]), { count: 3 });
    expect(found.modes.map(({ period }) => period)).toEqual(near([1, 1 / 2, 1 / 3]));
    expect(swingAt(found, 0, 0, 125)).toBeCloseTo(Math.SQRT1_2, 3);
    expect(found.periods).toMatchObject([{ crossings: 2, theoretical: 1 }]);
  });

  const star = (lengths) =>
    aNetwork(
      [reservoir('top', 50), junction('hub'), ...lengths.map((_, arm) => junction(`end${arm}`))],
      [
        pipe('top', 'hub', section({ length: 130 })),
        ...lengths.map((length, arm) => pipe('hub', `end${arm}`, section({ length }))),
      ],
    );

  test('four like branches share three modes, each with a shape of its own', () => {
    const { modes } = resonanceOf(star([500, 500, 500, 500]), { count: 5 });
    const shared = modes.filter(({ period }) => Math.abs(period - 2) < 1e-6).map(({ shape }) => shape.inPhase);
    expect(shared).toHaveLength(3);
    const dot = (one, other) => one.reduce((total, value, at) => total + value * other[at], 0);
    for (const [one, other] of [
      [0, 1],
      [0, 2],
      [1, 2],
    ])
      expect(dot(shared[one], shared[other])).toBeCloseTo(0, 3);
  });

  test('sixty like branches have their fifty-nine modes far past the mean spacing', () => {
    const periods = periodsOf(star(Array(60).fill(500)), 40);
    expect(periods.slice(1)).toEqual(near(Array(39).fill(2), 5));
  });

  test('branches that differ by a ten-thousandth have two modes between their own', () => {
    const [, second, third, fourth] = periodsOf(star([500, 500.05, 500.1]), 4);
    expect([2.0004 > second, second > 2.0002, 2.0002 > third, third > 2, fourth < 1.9]).toEqual(Array(5).fill(true));
  });

  test('those of any looped network are the eigenvalues of a fine chain of masses and springs', () => {
    const branch = fc.record({
      from: fc.nat(),
      to: fc.nat(),
      cells: fc.integer({ min: 12, max: 30 }),
      diameter: fc.constantFrom(0.3, 0.5, 0.8),
    });
    const property = fc.property(fc.array(branch, { minLength: 3, maxLength: 7 }), (drawn) => {
      const count = Math.min(drawn.length, 5);
      const branches = drawn.map((each, index) => {
        const to = index < count ? index + 1 : 1 + (each.to % count);
        return { ...each, from: each.from % to, to };
      });
      const project = aNetwork(
        [reservoir('0', 50), ...Array.from({ length: count }, (_, node) => junction(`${node + 1}`))],
        branches.map(({ from, to, cells, diameter }, index) => ({
          ...pipe(`${from}`, `${to}`, section({ length: 10 * cells, diameter })),
          id: `p${index}`,
        })),
      );
      const storage = Array(count + 1).fill(0);
      const springs = branches.flatMap(({ from, to, cells, diameter }) => {
        const chain = [from, ...Array.from({ length: cells - 1 }, () => storage.push(0) - 1), to];
        return chain.slice(1).map((next, cell) => ({ ends: [chain[cell], next], area: areaOf(diameter) }));
      });
      for (const { ends, area } of springs) for (const end of ends) storage[end] += area / 2;
      const stiffness = Matrix.zeros(storage.length, storage.length);
      for (const { ends, area } of springs) {
        for (const a of ends)
          for (const b of ends)
            stiffness.set(a, b, stiffness.get(a, b) + ((a === b ? 1 : -1) * area) / Math.sqrt(storage[a] * storage[b]));
      }
      const { realEigenvalues } = new EigenvalueDecomposition(stiffness.removeRow(0).removeColumn(0), {
        assumeSymmetric: true,
      });
      // With cells of one travel time, the chain's error is a known warping of the frequency.
      const expected = realEigenvalues
        .sort((a, b) => a - b)
        .map((value) => (0.01 * Math.PI) / Math.asin(Math.sqrt(value) / 2));
      expect(periodsOf(project, 15)).toEqual(near(expected.slice(0, 15), 5));
    });
    fc.assert(property, { numRuns: 40 });
  });

  test.each([
    [0.4, 2],
    [2.5, 1],
  ])('an open valve with an Allievi number of %s damps by its reflection, at a period of %s s', (allievi, period) => {
    const [first] = resonanceOf(
      aNetwork([reservoir('top', 100), outlet('end', (200 * allievi) / B, 100)], [pipe('top', 'end')]),
    ).modes;
    const [rate, frequency] = [Math.log((1 + allievi) / Math.abs(1 - allievi)), (2 * Math.PI) / period];
    expect([first.period, first.dampingRatio]).toEqual(near([period, rate / Math.hypot(rate, frequency)]));
  });

  test('a valve that matches its pipe leaves no mode, and says so', () => {
    const { modes, warnings } = resonanceOf(
      aNetwork([reservoir('top', 100), outlet('end', 200 / B, 100)], [pipe('top', 'end')]),
      { count: 2 },
    );
    expect(modes).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('there are 0 modes')]);
  });

  test('they are taken where the scenario ends, unless asked for its start, and its conditions count', () => {
    const line = aLine({ velocity: 5 });
    expect([resonanceOf(line), resonanceOf(line, { state: 'start' })].map(({ modes }) => modes[0].period)).toEqual(
      near([2, 1]),
    );
    const waiting = (above) =>
      withScenario(line, {
        events: [
          { target: 'top', head: law(0, 100, 1, 110) },
          { target: 'valve', opening: law(1, 0), when: { watch: 'pressure', at: 'valve', above } },
        ],
      });
    expect([105, 500].map((above) => periodsOf(waiting(above), 1)[0])).toEqual(near([2, 1]));
  });

  test('air is as stiff as its pressure at the end makes it', () => {
    const pocket = (volume) => ({ id: 'end', type: 'air-pocket', elevation: 0, volume, exponent: 1 });
    const line = (head, volume, events) =>
      aNetwork(
        [reservoir('top', head), pocket(volume)],
        [pipe('top', 'end')],
        { events },
        { atmosphericPressure: 10 * 1000 * G, fluid: { density: 1000 } },
      );
    const raised = line(40, 0.2, [{ target: 'top', head: law(0, 40, 1, 90) }]);
    expect(periodsOf(raised, 2)).toEqual(near(periodsOf(line(90, 0.1, []), 2)));
  });
});

describe('free air in a sloping pipe', () => {
  const slope = (head, top, end, sections = [section({ length: 1000 })]) =>
    aNetwork(
      [
        { ...reservoir('top', head), elevation: top },
        { ...junction('end'), elevation: end },
      ],
      [{ ...pipe('top', 'end'), sections }],
      {},
      { fluid: { freeAir: 0.002 } },
    );

  /** Shoots h″ = −(ω/a)²·h from the reservoir, and bisects for the first ω with no flow at the shut end. */
  function shotPeriod(head, top, end, { atmosphericPressure, specificWeight, vapourHead }) {
    const gas = (0.002 * atmosphericPressure) / specificWeight;
    const turnsBack = (omega) => {
      let [swing, gradient] = [0, 1];
      for (let x = 0.05; x < 1000; x += 0.1) {
        const pressure = head - top - ((end - top) * x) / 1000 - vapourHead;
        swing += 0.05 * gradient;
        gradient -= 0.1 * omega ** 2 * (1e-6 + gas / (G * pressure ** 2)) * swing;
        swing += 0.05 * gradient;
        if (gradient < 0) return true;
      }
      return false;
    };
    let [low, high] = [0, 2];
    while (high - low > 1e-8) {
      if (turnsBack((low + high) / 2)) high = (low + high) / 2;
      else low = (low + high) / 2;
    }
    return (2 * Math.PI) / high;
  }

  test.each([
    [110, 0, 105],
    [300, 290, 0],
  ])('has the period of the wave equation, under %s m from %s m to %s m', (head, top, end) => {
    const { modes, conditions, warnings } = resonanceOf(slope(head, top, end), { count: 1 });
    expect(relativeError(modes[0].period, shotPeriod(head, top, end, conditions))).toBeLessThan(2e-4);
    expect(warnings.join()).not.toContain('free air');
  });

  test('keeps its friction and its local loss as it is cut up', () => {
    const project = slope(110, 0, 50, [
      section({ length: 1000, friction: { hazenWilliams: 120 }, lossCoefficient: 8 }),
    ]);
    project.nodes[1].demand = 0.3;
    const loss =
      (10.667 * 1000 * 0.3 ** 1.852) / (120 ** 1.852 * 0.5 ** 4.871) + (8 * (0.3 / areaOf(0.5)) ** 2) / (2 * G);
    expect(linearise(checkProject(project), 0).steady.head[1]).toBeCloseTo(110 - loss, 5);
  });

  test('is warned of where a large model leaves it too few pieces', () => {
    const sections = [...Array(299).fill(section({ length: 0.1 })), section({ length: 1000 })];
    expect(resonanceOf(slope(110, 0, 105, sections), { count: 1 }).warnings.join()).toMatch(/free air.*“top-end”/);
  });

  test('is warned of in a run, however still, once the absolute pressure doubles along the pipe', () => {
    // From 120 m absolute at the reservoir to 55 m, and to 65 m.
    expect([65, 55].map((end) => run(slope(110, 0, end)).warning('free-air-fixed')?.pipe)).toEqual([
      'top-end',
      undefined,
    ]);
  });
});

test('air that is shut in is warned of, and neither shut-in water nor air that a reservoir reaches', () => {
  const pocket = { id: 'end', type: 'air-pocket', elevation: 0, volume: 0.1 };
  const named = (end, opening, extra = {}) =>
    resonanceOf(
      aNetwork(
        [reservoir('top', 100), junction('start'), end],
        [pipe('start', 'end')],
        { events: [{ target: 'valve', opening: law(0, 1, 1, opening) }] },
        { links: [link('valve', 'top', 'start', { kv: 5000 })], ...extra },
      ),
      { count: 1 },
    ).warnings.flatMap((warning) => /^The air in “(.*)” is shut in/.exec(warning)?.[1] ?? []);
  const airy = { fluid: { freeAir: 0.001 } };
  expect([named(pocket, 0), named(junction('end'), 0, airy)]).toEqual([['end'], ['start-end']]);
  expect([named(pocket, 0.5, airy), named(junction('end'), 0)]).toEqual([[], []]);
});

describe('a mode that grows is flagged', () => {
  const scheme = (area, load = law(0, 0.8, 0, 0.802)) => {
    const governor = { proportional: 20, integral: 20, servoTime: 0, openingTime: 5, closingTime: 5 };
    const unit = {
      id: 'unit',
      type: 'pelton',
      elevation: 0,
      ratedFlow: 2.5,
      ratedHead: 100,
      ratedSpeed: 500,
      inertia: 6000,
      governor,
    };
    return aNetwork(
      [reservoir('top', 103), { id: 'tank', type: 'surge-tank', elevation: 0, area }, unit],
      [pipe('top', 'tank', section({ length: 2000, diameter: 1.2, friction: { darcy: 0.012 } }))],
      { duration: 900, timeStep: 0.02, events: [{ target: 'unit', load }] },
      { links: [link('valve', 'tank', 'unit', { diameter: 1 })] },
    );
  };

  test('under a governor, below Thoma’s area, and it grows as fast in a run', () => {
    const { thomaArea } = run(withScenario(scheme(50), { duration: 3 })).device('tank').figures;
    const [small, large] = [0.8, 1.2].map((share) => resonanceOf(scheme(share * thomaArea)));
    expect([small, large].map(({ modes }) => modes[0])).toMatchObject(
      [true, false].map((grows) => ({ grows, kind: 'column', spring: 'tank' })),
    );
    expect(small.warnings[0]).toMatch(/^Mode 1, .* grows by itself/);
    const { period, dampingRatio } = small.modes[0];
    const level = run(scheme(0.8 * thomaArea)).channel('tank', 'level').values;
    const rate = (time) => level[Math.round(time / 0.02) + 50] - level[Math.round(time / 0.02) - 50];
    expect(
      relativeError(rate(4.25 * period) / rate(1.25 * period), Math.exp(-6 * Math.PI * dampingRatio)),
    ).toBeLessThan(0.02);
    expect(resonanceOf(scheme(0.8 * thomaArea, law(0, 0.8))).modes[0].grows).toBe(false);
  });

  test('where a pump on a rising part of its curve feeds a vessel, as Greitzer’s surge', () => {
    const headCurve = law(0, 58, 0.04, 62, 0.1, 40);
    const pump = link('pump', 'sump', 'start', { ratedFlow: 0.06, ratedHead: 55, ratedSpeed: 1480, headCurve });
    const project = aNetwork(
      [
        reservoir('sump', 0),
        junction('start'),
        { id: 'tank', type: 'surge-tank', elevation: 0, area: 0.01 },
        junction('end', 0.02),
      ],
      [pipe('start', 'tank', section({ length: 100, diameter: 0.1, waveSpeed: 1e5 }))],
      {},
      { links: [pump, link('valve', 'tank', 'end', { diameter: 1 })] },
    );
    const inertia = 100 / (G * areaOf(0.1));
    expect(resonanceOf(project, { count: 1 }).modes[0].dampingRatio).toBeCloseTo(
      -(100 / 2) * Math.sqrt(0.01 / inertia),
      3,
    );
    project.nodes[2].area = 10;
    expect(resonanceOf(project, { count: 1 }).warnings[0]).toMatch(/grows with little or no swing/);
  });
});

test('devices with no linear law are named, with what was assumed', () => {
  expect(resonanceOf(example('rising-main-protected')).assumptions).toMatchObject([
    { devices: ['station'], text: expect.stringContaining('throttle') },
    { devices: ['knoll'], text: expect.stringContaining('taken as shut') },
    { devices: ['pump-1', 'pump-2'], type: 'pump' },
  ]);
});

describe('an assumption that may decide the modes', () => {
  const doubts = (project, request = {}) => {
    const { assumptions, warnings } = resonanceOf(project, { count: 1, ...request });
    const doubtful = assumptions.filter((each) => each.doubtful);
    const warned = warnings.filter((warning) => warning.startsWith('An assumption'));
    expect(warned).toEqual(doubtful.map(({ text }) => expect.stringContaining(text)));
    return doubtful.map(({ devices, text }) => `${devices}: ${text}`);
  };
  const through = (device, end) =>
    aNetwork([reservoir('top', 100), junction('start'), end], [pipe('start', 'end')], {}, { links: [device] });

  test('is warned of for a still valve, if it takes over 1% from a wave of 10 m', () => {
    // Kv is in m³/h under one bar.
    const losing = (share) =>
      link('valve', 'top', 'start', { kv: (3600 * (10 / B)) / Math.sqrt((10 * share * G) / 100) });
    expect(doubts(through(losing(0.011), junction('end')))).toEqual([
      expect.stringMatching(/^valve: taken as wide open/),
    ]);
    expect(doubts(through(losing(0.011), junction('end', 1e-5)))).toHaveLength(1);
    expect(doubts(through(losing(0.009), junction('end')))).toEqual([]);
    expect(doubts(through(losing(0.011), junction('end', 0.1)))).toEqual([]);
  });

  test('is warned of for a governor on the grid, and not once its load has moved', () => {
    expect(doubts(example('hydropower'), { state: 'start' })).toEqual([
      expect.stringMatching(/^unit: taken as on the grid.*small step/),
    ]);
    expect(doubts(example('hydropower'))).toEqual([]);
  });

  test('is warned of for a regulator, if it throttles', () => {
    const set = (pressure) =>
      through(
        link('pressure-reducing-valve', 'top', 'start', { kv: 2000, strokeTime: 5, pressure }),
        junction('end', 0.1),
      );
    expect([40, 150].map((pressure) => doubts(set(pressure)))).toEqual([
      [expect.stringContaining('held at its opening')],
      [],
    ]);
  });

  test('is warned of for a pump with flow, if it is stopped', () => {
    const project = through(
      link('pump', 'top', 'start', { ratedFlow: 0.1, ratedHead: 50, ratedSpeed: 1480 }),
      outlet('end', 0.1, 150),
    );
    expect(doubts(project)).toEqual([]);
    expect(doubts(withScenario(project, { events: [{ target: 'pump', speed: law(0, 1, 1, 0) }] }))).toEqual([
      expect.stringContaining('taken to stand still'),
    ]);
  });

  test('is warned of for a one-way tank, if the head ends under its level', () => {
    const lowered = (head) =>
      aNetwork(
        [reservoir('top', 100), { id: 'end', type: 'one-way-tank', elevation: 0, level: 90, area: 10 }],
        [pipe('top', 'end')],
        {
          events: [{ target: 'top', head: law(0, 100, 1, head) }],
        },
      );
    expect([89, 91].map((head) => doubts(lowered(head)))).toEqual([[expect.stringContaining('until it is empty')], []]);
  });
});

test.each(['toulouse-cock', 'toulouse-clack'])('what shakes %s is named, and leaves the pipe its own periods', (id) => {
  const { modes, assumptions } = resonanceOf(example(id), { count: 2 });
  expect(modes.map(({ period }) => period)).toEqual(
    near(
      [1, 3].map((harmonic) => (4 * 105.24) / 1300 / harmonic),
      4,
    ),
  );
  expect(assumptions.at(-1).text).toMatch(/^taken as shut/);
});

test('the theoretical period stands beside the apparent one, with the reason', () => {
  const [stepped] = resonanceOf(example('fully')).periods;
  expect(stepped.theoretical).toBeCloseTo(15.96, 2);
  expect(stepped.reasons.join()).toMatch(/narrower or stiffer.*too high/);
  const line = aNetwork(
    [reservoir('top', 100), { id: 'end', type: 'air-pocket', elevation: 0, volume: 0.02 }],
    [pipe('top', 'end')],
  );
  expect(resonanceOf(line).periods).toMatchObject([
    { theoretical: 2, reasons: [expect.stringContaining('air pocket “end”')] },
  ]);
});

test('a harmonic is not given as the apparent period', () => {
  // The wide branch all but holds the hub still, so the route's own longest wave is its far half's 2 s, not 4 s.
  const found = resonanceOf(
    aNetwork(
      [reservoir('top', 100), junction('hub'), junction('end'), junction('side')],
      [
        pipe('top', 'hub'),
        pipe('hub', 'end'),
        pipe('hub', 'side', section({ length: 400, waveSpeed: 230, diameter: 2 })),
      ],
    ),
  );
  expect(found.periods).toEqual([]);
  expect(periodReasons(found)).toEqual([expect.stringMatching(/^top → end: It has no apparent period.* about 4 s/)]);
});

test('each excitation has its margin, even far past the modes that are listed', () => {
  const excitations = [
    { id: 'shaft', type: 'shaft', speed: 96 },
    { id: 'rope', type: 'rope', speed: 100 },
    { id: 'blades', type: 'blades', speed: 603, blades: 12 },
  ];
  const { margins, warnings } = resonanceOf({ ...aLine(), excitations, resonance: { margin: 0.08 } }, { count: 3 });
  expect(margins.map(({ nearest }) => [nearest.frequency, nearest.margin])).toEqual(
    [
      [1.5, 0.1 / 1.5],
      [3.5, -0.3 / 3.5],
      [0.5, 0],
      [120.5, 0.1 / 120.5],
    ].map((pair) => near(pair)),
  );
  expect(margins.map(({ clear, nearest }) => [clear, nearest.index])).toEqual([
    [false, 1],
    [true, undefined],
    [false, 0],
    [false, undefined],
  ]);
  expect(warnings.filter((warning) => /within|covers/.test(warning))).toHaveLength(3);
});

describe('the response', () => {
  const line = checkProject({ ...aLine(), gauges: [{ id: 'third', pipe: 'top-valve', chainage: 500 / 3 }] });
  const request = { from: 0.1, to: 1.3, points: 5, gauges: ['third', 'valve', 'top'] };
  const angles = [0.1, 0.4, 0.7, 1, 1.3].map((hertz) => Math.PI * hertz);
  const signed = (sizes, phases, lead) =>
    Array.from(sizes, (size, at) => size * Math.cos(((phases[at] - lead) * Math.PI) / 180));

  test('to a flow drawn at a shut end is its standing wave', () => {
    const [third, valve, top] = frequencyResponse(line, 0, { ...request, source: 'valve' }).gauges;
    expect(signed(third.head, third.headPhase, -90)).toEqual(
      near(
        angles.map((x) => (B * Math.sin(x / 3)) / Math.cos(x)),
        3,
      ),
    );
    expect(signed(third.flow, third.flowPhase, 0)).toEqual(
      near(
        angles.map((x) => Math.cos(x / 3) / Math.cos(x)),
        4,
      ),
    );
    expect(signed(valve.flow, valve.flowPhase, 0)).toEqual(near(angles.map(() => 1)));
    expect(signed(top.flow, top.flowPhase, 0)).toEqual(near(angles.map((x) => -1 / Math.cos(x))));
  });

  test('to a reservoir’s level is too', () => {
    const { drive, gauges } = frequencyResponse(line, 0, { ...request, source: 'top' });
    expect(drive).toBe('head');
    expect(signed(gauges[1].head, gauges[1].headPhase, 0)).toEqual(near(angles.map((x) => 1 / Math.cos(x))));
  });

  test('keeps the whole height of a sharp peak that falls between its points', () => {
    const leaky = checkProject(aNetwork([reservoir('top', 100), outlet('end', 1e-4, 100)], [pipe('top', 'end')]));
    const { head } = frequencyResponse(leaky, 0, { source: 'end', gauges: ['end'], from: 0.3, to: 0.8, points: 3 })
      .gauges[0];
    expect(relativeError(Math.max(...head), 200 / 1e-4)).toBeLessThan(1e-6);
  });

  test.each([
    [{ source: 'valv' }, 'did you mean "valve"'],
    [{ source: 'valve', gauges: ['nowhere'] }, 'no gauge or node "nowhere"'],
    [{ source: 'valve', from: 3, to: 2 }, 'must rise'],
    [{ source: 'valve', points: 1e6 }, 'from 2 to 20000'],
  ])('refuses %j', (bad, message) => expect(() => frequencyResponse(line, 0, bad)).toThrow(message));
});

test('on any plant, the transform of a run under a small pulse is the frequency solver’s answer, within 2%', () => {
  const [pulse, timeStep, duration] = [1e-6, PLANT_STEP / 4, 12];
  const property = fc.property(anyPlant, (plant) => {
    const project = structuredClone(withScenario(plant, { duration, timeStep }));
    project.nodes.push(junction('tap'));
    project.links.push(link('valve', 'valve', 'tap', { id: 'cock', diameter: 1 }));
    const loads = plant.scenarios[0].events
      .filter(({ load }) => load)
      .map(({ target }) => ({ target, load: law(0, 0.7, 0, 0.7 + 1e-13) }));
    project.scenarios[0].events = [...loads, { target: 'tap', demand: law(0, 0, 0.2, pulse, 0.4, 0) }];
    fc.pre(canStart(project));
    const linear = linearise(checkProject(project), 0);
    // These are said to have no linear law, and in a run they have none.
    fc.pre(linear.assumptions.every(({ text }) => !/one way only|its pilot|at once|nothing holds/.test(text)));
    fc.pre([...plant.nodes, ...plant.links].every(({ bypass }) => !bypass));
    const { gauges, times } = run(project, undefined, { animation: false });
    const harmonic = new HarmonicNetwork(linear);
    for (const frequency of [0.3, 2, 5, 9]) {
      const s = new Complex(1, frequency);
      const transform = (values) =>
        times.reduce(
          (total, time, step) => total.plus(s.scaled(-time).expm1().plus(new Complex(1, 0)).scaled(values(step, time))),
          Complex.ZERO,
        );
      const drawn = transform((_, time) => interpolate([0, 0.2, 0.4], [0, pulse, 0], time));
      const swing = harmonic.swingUnder({ atNode: (node) => Number(node === plant.nodes.length) }, s);
      const gaps = gauges.map(
        ({ head }, node) =>
          transform((step) => head[step] - head[0])
            .over(drawn)
            .minus(swing.headAt(node)).size,
      );
      expect(Math.max(...gaps) / swing.headAt(plant.nodes.length).size).toBeLessThan(0.02);
    }
  });
  fc.assert(property);
});

test('any plant has modes that can be counted, with finite shapes', () => {
  const property = fc.property(anyPlant, (plant) => {
    const { modes } = resonanceOf(plant, { state: 'start' });
    expect(modes).toHaveLength(20);
    for (const [index, { period, dampingRatio, shape }] of modes.entries()) {
      expect(period).toBeLessThanOrEqual(modes[index - 1]?.period ?? Infinity);
      expect(Math.abs(dampingRatio)).toBeLessThan(0.71);
      expect(Math.max(...shape.inPhase)).toBeGreaterThan(0.99);
    }
  });
  fc.assert(property);
});
