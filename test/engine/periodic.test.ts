import { estimate } from '@main/engine/estimate/estimate';
import { scanFrequencies } from '@main/engine/scan/scan';
import { planRun } from '@main/engine/transient/plan';
import { meanPeriod } from '@main/validation/swings';
import { checkProject } from '@shared/project/check';
import { remarksOn, scanWarnings } from '@shared/resonance/scan-tables';
import { SI_UNITS, Units } from '@shared/units/quantities';
import { describe, expect, test } from 'vitest';
import {
  aNetwork,
  areaOf,
  example,
  G,
  junction,
  largestGap,
  law,
  link,
  pipe,
  relativeError,
  reservoir,
  run,
  section,
  trapezium,
} from '../support/lines';

const B = 1000 / (G * areaOf(0.5));
const cock = { type: 'rotating-cock', ratedFlow: 0.02, ratedHead: 100, speed: 15 };
const clack = { type: 'clack-valve', diameter: 0.1, stroke: 0.003, closingPressure: 90 };
const piston = { type: 'piston', diameter: 0.2, stroke: 0.1, speed: 120 };
const atFoot = (device, scenario = {}, length = 500) =>
  aNetwork(
    [reservoir('top', 100), { id: 'foot', elevation: 0, ...device }],
    [pipe('top', 'foot', section({ length }))],
    { timeStep: 0.005, ...scenario },
  );
/** No echo comes back within the run, so the line is matched. */
const matched = (device, scenario = {}) => atFoot(device, { duration: 8, ...scenario }, 5000);
const waving = (sine, scenario = {}) => ({ events: [{ target: 'foot', demand: law(0, 0), sine }], ...scenario });
const tap = { type: 'junction' };

describe('a sine', () => {
  const sine = { amplitude: 0.01, frequency: 2 };

  test.each(['simd', 'plain'])('of flow makes a head of B·q on a matched line, to the end: %s', (kernel) => {
    const { gauge, times } = run(matched(tap, waving(sine)), undefined, { kernel });
    expect(
      largestGap(
        gauge('foot').head,
        times.map((time) => 100 - B * 0.01 * Math.sin(4 * Math.PI * time)),
      ),
    ).toBeLessThan(1e-8);
  });

  test('on a condition is timed from it', () => {
    const when = { watch: 'pressure', at: 'foot', above: 0, delay: 1 };
    const { flowAt } = run(matched(tap, { events: [{ target: 'foot', demand: law(0, 0), sine, when }] }));
    expect([0.625, 5.125].map((time) => flowAt('foot', time))).toEqual([0, expect.closeTo(0.01, 8)]);
  });

  test('sets the automatic step and the flow that friction is fitted to, or is warned of', () => {
    const quick = { ...sine, endFrequency: 20, sweepTime: 10 };
    const plan = planRun(checkProject(atFoot(tap, waving(quick, { timeStep: undefined }))), 0);
    expect(plan.timeStep).toBeLessThanOrEqual(1 / 2000);
    expect(plan.start.largestFlow[0]).toBeCloseTo(0.01, 9);
    expect(run(atFoot(tap, waving(quick))).warnings.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['law-unresolved', 'law-unfinished']),
    );
  });

  test('is warned of while its swing grows, wherever in a cycle the run ends, and not once it has settled', () => {
    const resonant = waving({ amplitude: 0.001, frequency: 0.5 }, { duration: 20.7 });
    expect(run(atFoot(tap, resonant)).warning('still-rising')).toMatchObject({ place: { node: 'foot' } });
    expect(run(atFoot(cock, { duration: 80.7 })).warning('still-rising')).toBeUndefined();
  });

  test('keeps every classical method from giving a number', () => {
    const { methods, summary } = estimate(
      checkProject(atFoot(tap, { events: [{ target: 'foot', demand: law(0, 0.1, 1, 0), sine }] })),
    );
    expect(summary).toMatch(/has a sine/);
    expect(Object.values(methods).filter(({ applies, maxSurge }) => applies || maxSurge)).toEqual([]);
  });
});

describe('a rotating cock', () => {
  test('passes half its open share of the rated flow, where it is too small to move the pressure', () => {
    const { device } = run(matched({ ...cock, ratedFlow: 1e-6, speed: 47, openShare: 0.3 }));
    expect(relativeError(device('foot').figures.meanFlow, 0.15e-6)).toBeLessThan(1e-3);
  });

  test('turns through the integral of its speed', () => {
    const { valueAt } = run(matched(cock, { events: [{ target: 'foot', speed: law(0, 0, 8, 60) }] }));
    // It has made t²/8 openings.
    expect([4, 5, 7].map((time) => valueAt('foot', 'opening', time))).toEqual(
      [0, 0.5, 0.5].map((value) => expect.closeTo(value, 6)),
    );
  });

  test('is warned of where every step finds it shut', () => {
    expect(run(atFoot({ ...cock, speed: 6000 })).warning('device-unresolved')).toMatchObject({ device: 'foot' });
  });

  test('has friction fitted to its open flow, though it starts shut', () => {
    expect(planRun(checkProject(atFoot(cock)), 0).start.largestFlow[0]).toBeCloseTo(0.02, 9);
  });
});

describe('a clack valve', () => {
  test('falls freely under its net force, and stays on its seat', () => {
    const { valueAt } = run(
      matched({ ...clack, diameter: 1e-3, stroke: 0.1, closingPressure: 80 }, { timeStep: 0.001 }),
    );
    expect(valueAt('foot', 'opening', 0.2)).toBeCloseTo(1 - ((G / 4) * 0.2 ** 2) / 2 / 0.1, 3);
    expect(valueAt('foot', 'opening', 7)).toBe(0);
  });

  test('creeps at its terminal velocity under heavy damping', () => {
    const { valueAt } = run(matched({ ...clack, diameter: 1e-3, stroke: 0.01, closingPressure: 80, damping: 5000 }));
    expect(valueAt('foot', 'opening', 8)).toBeCloseTo(1 - ((G / 4) * 8) / 5000 / 0.01, 3);
  });

  test('converges in period and in peak as the step is halved', () => {
    const [coarse, fine, finest] = [0.004, 0.002, 0.0005].map((timeStep) => {
      const { gauge, node, steps } = run(atFoot(clack, { timeStep, duration: 60 }), undefined, { animation: false });
      return [meanPeriod(gauge('foot').head.subarray(steps / 2), timeStep), node('foot').maxHead];
    });
    expect(relativeError(finest[0], 2)).toBeLessThan(0.03);
    expect(relativeError(finest[1], 200)).toBeLessThan(0.03);
    expect(relativeError(fine[0], finest[0])).toBeLessThan(Math.min(0.002, relativeError(coarse[0], finest[0])));
    expect(relativeError(fine[1], finest[1])).toBeLessThan(0.002);
  });
});

describe('a piston', () => {
  const peakFlow = areaOf(0.2) * 0.05 * 4 * Math.PI;

  test('gives ½·ρg·B·q² to a matched line', () => {
    const { device, conditions } = run(matched(piston));
    expect(
      relativeError(device('foot').figures.meanPower, (-conditions.specificWeight * B * peakFlow ** 2) / 2),
    ).toBeLessThan(1e-6);
  });

  test('on a rod has swept the slider-crank’s volume at a quarter turn', () => {
    const flow = run(matched({ ...piston, rodLength: 0.1 }, { timeStep: 0.001 })).gauge('foot').flow;
    const travel = 0.05 + 0.1 - Math.sqrt(0.1 ** 2 - 0.05 ** 2);
    expect(relativeError(0.001 * trapezium(flow.subarray(0, 126)), areaOf(0.2) * travel)).toBeLessThan(1e-4);
  });

  test('running free, gains what the water gives less what the brake takes', () => {
    const flywheel = { inertia: 300, brakeTorque: 200 };
    const { channel } = run(atFoot({ ...piston, flywheel }, { timeStep: 0.001, duration: 5 }));
    const speed = channel('foot', 'speed').values.map((rpm) => (rpm * Math.PI) / 30);
    const braked = (200 / speed[0]) * 0.001 * trapezium(speed.map((each) => each ** 2));
    const given = 0.001 * trapezium(channel('foot', 'power').values);
    expect(relativeError(150 * (speed.at(-1) ** 2 - speed[0] ** 2), given - braked)).toBeLessThan(1e-4);
  });

  test('gives no mean once it has stalled', () => {
    const { device } = run(matched(piston, { events: [{ target: 'foot', speed: law(2, 120, 2.1, 0) }] }));
    expect(device('foot').figures).toEqual({});
  });

  test('locks to the swing of a clack valve, and draws what its brake takes', () => {
    const project = example('toulouse-clack');
    const { device, gauge, steps, timeStep, valid } = run(project, 'with-piston', { animation: false });
    const { meanSpeed, meanPower } = device('piston').figures;
    expect(valid).toBe(true);
    expect(relativeError(meanSpeed, 60 / meanPeriod(gauge('clack').head.subarray(steps >> 1), timeStep))).toBeLessThan(
      0.002,
    );
    expect(relativeError(meanPower, (0.008 * (meanSpeed / 180) * meanSpeed * Math.PI) / 30)).toBeLessThan(0.05);
  });
});

describe.each([cock, clack, piston, { ...piston, flywheel: { inertia: 500 } }])('$type', (device) => {
  const foot = (project, kernel?) => run(project, undefined, { kernel, animation: false }).gauge('foot').head;

  test.each(['none', 'vapour', 'gas'])(
    'is the same in both kernels, and behind a link that loses nothing: %s',
    (cavitation) => {
      const project = atFoot(device, { cavitation, duration: 5 });
      const linked = {
        ...project,
        nodes: [...project.nodes, junction('end')],
        pipes: [pipe('top', 'end')],
        links: [link('valve', 'end', 'foot', { kv: 1e8 })],
      };
      expect(largestGap(foot(project, 'simd'), 100)).toBeGreaterThan(5);
      expect(largestGap(foot(project, 'simd'), foot(project, 'plain'))).toBeLessThan(1e-6);
      expect(largestGap(foot(project), foot(linked))).toBeLessThan(0.05);
    },
  );
});

test.each(['vapour', 'gas'])('a piston at resonance parts the column, and no more: %s', (cavitation) => {
  const { extremes, conditions, warning } = run(
    atFoot({ ...piston, stroke: 0.4, speed: 30 }, { cavitation, duration: 30 }),
  );
  expect(warning('column-separation')).toBeDefined();
  expect(extremes.lowest.pressure).toBeGreaterThan(conditions.vapourHead - 1e-6);
});

describe('a scan', () => {
  const scan = (project, from, to, points, target = 'foot') =>
    scanFrequencies(checkProject(project), 0, { target, from, to, points });

  test('of a piston on a matched line gives 2·B·q and ½·ρg·B·q², with no mean flow', () => {
    // A scan outlasts the echoes, so the far end must absorb them: it leaks 1/B for each metre, and is fed a fixed flow.
    const far = { ...junction('far', -100 / B), emitterFlow: 1 / B, emitterExponent: 1 };
    const project = aNetwork(
      [reservoir('top', 100), { id: 'foot', elevation: 0, ...piston, flywheel: { inertia: 1 } }, far],
      [pipe('far', 'foot')],
      { timeStep: 0.001 },
      { links: [link('valve', 'top', 'far', { kv: 100, opening: 0 })] },
    );
    const { points, conditions } = scan(project, 2.1, 3.3, 3);
    for (const { frequency, gauges, meanPower, meanFlow, settled } of points) {
      const flow = areaOf(0.2) * 0.05 * 2 * Math.PI * frequency;
      expect(relativeError(gauges[1].swing, 2 * B * flow)).toBeLessThan(1e-4);
      expect(relativeError(meanPower, (-conditions.specificWeight * B * flow ** 2) / 2)).toBeLessThan(1e-4);
      expect([meanFlow, settled]).toEqual([0, true]);
    }
  });

  test('waits for the echoes of a long line, in which a harmonic gains 4·B·q at each round trip', () => {
    const long = atFoot(tap, waving({ amplitude: 0.001, frequency: 1 }), 10000);
    // The 41st harmonic of 40 s. The last round trip of 160 s has had seven echoes.
    const [point] = scan(long, 41 / 40, 2, 2).points;
    expect(point).toMatchObject({ duration: expect.closeTo(160, 6), settled: false });
    expect(relativeError(point.gauges[1].swing, (2 + 4 * 7) * B * 0.001)).toBeLessThan(1e-3);
  });

  test('stretches a repeating law as it speeds up the cock that the law copies', () => {
    const events = [{ target: 'foot', opening: law(0, 0, 1, 1, 2, 0, 4, 0), repeat: true }];
    const byLaw = scan(atFoot({ type: 'outlet', ratedFlow: 0.02, ratedHead: 100 }, { events }), 0.4, 0.6, 3).points;
    for (const [at, { gauges, meanFlow, frequency, turnsPerSecond }] of scan(
      atFoot(cock),
      0.4,
      0.6,
      3,
    ).points.entries()) {
      expect(gauges[1].swing).toBeCloseTo(byLaw[at].gauges[1].swing, 5);
      expect(meanFlow).toBeCloseTo(byLaw[at].meanFlow, 9);
      expect(turnsPerSecond).toBe(frequency / 2);
    }
  });

  test('of a sine on a link reads the link’s flow, and gauges both its ends', () => {
    const project = aNetwork(
      [reservoir('top', 100), junction('end'), reservoir('out', 0)],
      [pipe('top', 'end')],
      {
        timeStep: 0.005,
        events: [{ target: 'valve', opening: law(0, 0.5), sine: { amplitude: 0.001, frequency: 1 } }],
      },
      { links: [link('valve', 'end', 'out', { kv: 400 })], gauges: [] },
    );
    const { gauges, points } = scan(project, 0.4, 0.5, 2, 'valve');
    expect(gauges).toEqual(['end', 'out']);
    expect(relativeError(points[1].meanFlow, run(project).pipes[0].initialFlow)).toBeLessThan(1e-3);
  });

  test('flags beats, vapour and a coarse step, and goes on past a point that is refused', () => {
    const project = atFoot(tap, waving({ amplitude: 0.01, frequency: 1 }));
    expect(scan(project, 0.45, 0.5, 2).points).toMatchObject([
      { settled: false, resolved: true },
      { settled: false, valid: false },
    ]);
    expect(scan(project, 1e-5, 50, 2).points).toMatchObject([
      { failure: expect.stringMatching(/past the limit/) },
      { resolved: false },
    ]);
  });

  const sentencesOf = (found) => scanWarnings(found, new Units(SI_UNITS, found.conditions.specificWeight));

  // Far above its own frequency a store takes all of the flow, and gains up to q/(4·f): 12.5 and 3.1 litres, against room for 10.
  test.each([
    ['spills', { type: 'surge-tank', area: 1, crest: 100.01 }, -0.01],
    ['empties', { type: 'surge-tank', area: 1, floor: 99.99 }, 0.01],
    ['empties', { type: 'air-vessel', gasVolume: 10, totalVolume: 10.01 }, 0.01],
  ])('says where a store %s', (mark, store, peak) => {
    const project = aNetwork(
      [reservoir('top', 100), { id: 'store', elevation: 0, ...store }, junction('foot')],
      [pipe('top', 'store', section({ length: 100, diameter: 0.02 }))],
      { timeStep: 0.005, events: [{ target: 'foot', demand: law(0, 0, 1, peak, 3, -peak, 4, 0), repeat: true }] },
      { links: [link('valve', 'store', 'foot', { kv: 1e6 })] },
    );
    const found = scan(project, 0.2, 0.8, 2);
    expect(found.points.map((point) => remarksOn(point).includes(mark))).toEqual([true, false]);
    expect(sentencesOf(found).join()).toContain(`1 of 2 points: ${mark}. At 0.2 Hz: “store” ${mark}`);
  });

  test('says where the swing is too large for free air to be taken as fixed', () => {
    // The swing is 2·B·q at the least, and a fifth of the absolute pressure is 22 m.
    const airy = (swing) => ({
      ...atFoot(tap, waving({ amplitude: swing / 2 / B, frequency: 1 })),
      fluid: { freeAir: 1e-4 },
    });
    const [large, small] = [30, 0.3].map((swing) => scan(airy(swing), 0.9, 1.1, 2));
    expect(sentencesOf(large).join()).toMatch(/2 of 2 points: free air.*gas cavity model/);
    expect(small.points.map(({ warnings }) => warnings)).toEqual([[], []]);
  });

  test.each([
    [[2, 1, 5], /must go up/],
    [[1, 2, 401], /at most 400/],
    [[1, 2, 2.5], /whole number/],
    [[1, 2, 5, 'top'], /"top" is not a rotating cock or a piston/],
    [[1e-6, 2e-6, 2], /past the limit/],
  ])('refuses %j', (request, message) => {
    expect(() => scan(atFoot(cock), ...request)).toThrow(message);
  });
});
