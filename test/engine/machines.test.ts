import { PumpCharacteristic } from '@shared/physics/pump-characteristic';
import { estimatedInertia } from '@shared/physics/rotating-machines';
import { builtInSuter } from '@shared/physics/suter-tables';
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
  outlet,
  pipe,
  relativeError,
  reservoir,
  run,
  section,
  trapezium,
} from '../support/lines';

const WATER = { fluid: { density: 1000 } };
const radians = (rpm) => (rpm * Math.PI) / 30;

describe('pumps', () => {
  const rating = { ratedFlow: 0.1, ratedHead: 50, ratedSpeed: 1500, efficiency: 0.8, inertia: 2 };
  const pump = (id, fields = {}, from = 'sump', to = 'station') => link('pump', from, to, { id, ...rating, ...fields });
  const trip = (target) => ({ target, power: law(0, 1, 0, 0) });
  const station = (links, far, scenario = {}, nodes = []) =>
    run(
      aNetwork([reservoir('sump', 0), junction('station'), far, ...nodes], [pipe('station', 'far')], scenario, {
        links,
        ...WATER,
      }),
    );
  const top = reservoir('far', 50);

  test.each(['radial', 'mixed', 'axial'])(
    'the %s set passes through its table, and through the rated point',
    (characteristic) => {
      const curves = new PumpCharacteristic({ ...rating, characteristic });
      for (const [angle, wh, wb] of builtInSuter(characteristic)) {
        const [speed, flow] = [Math.cos, Math.sin].map((part) => -2 * part((angle * Math.PI) / 180));
        expect([curves.head(speed, flow), curves.torque(speed, flow)]).toEqual([
          expect.closeTo(4 * wh, 9),
          expect.closeTo(4 * wb, 9),
        ]);
      }
      expect(station([pump('p', { characteristic })], top).valueAt('p', 'flow', 1)).toBeCloseTo(0.1, 9);
    },
  );

  test('the maker’s curve is followed, and scales by the affinity laws', () => {
    const headCurve = law(0, 70, 0.06, 62, 0.1, 50, 0.14, 30);
    expect(station([pump('p', { headCurve })], reservoir('far', 56)).valueAt('p', 'flow', 1)).toBeCloseTo(0.08, 9);
    expect(station([pump('p', { headCurve, speed: 0.5 })], reservoir('far', 14)).valueAt('p', 'flow', 1)).toBeCloseTo(
      0.04,
      9,
    );
  });

  test('two in parallel are one of twice the flow and inertia, and two in series one of twice the head and inertia', () => {
    const history = (links, far, nodes) =>
      station(links, far, { events: links.map(({ id }) => trip(id)), timeStep: 0.01 }, nodes).gauge('station').head;
    expect(
      largestGap(history([pump('a'), pump('b')], top), history([pump('c', { ratedFlow: 0.2, inertia: 4 })], top)),
    ).toBeLessThan(1e-7);
    const [high, free] = [reservoir('far', 100), { checkValve: false }];
    const series = history([pump('a', free, 'sump', 'stage'), pump('b', free, 'stage')], high, [junction('stage')]);
    expect(largestGap(series, history([pump('c', { ratedHead: 100, inertia: 4, ...free })], high))).toBeLessThan(1e-3);
  });

  test('behind its shut check valve it runs down as 1/(1 + WB·t/Tm)', () => {
    const result = station([pump('p')], reservoir('far', 80), { events: [trip('p')] });
    const startingTime = (2 * radians(1500) ** 2) / ((1000 * G * 0.1 * 50) / 0.8);
    expect(relativeError(result.valueAt('p', 'speed', 4), 1500 / (1 + (0.45 * 4) / startingTime))).toBeLessThan(0.001);
    expect(result.warning('pump-not-delivering')).toBeDefined();
  });

  test('the impulse of its torque is the momentum that its rotor loses, in every quadrant', () => {
    const result = station([pump('p', { checkValve: false })], top, { events: [trip('p')], duration: 12 });
    const speed = result.channel('p', 'speed').values;
    expect(speed.at(-1)).toBeLessThan(-1000);
    const impulse = trapezium(result.channel('p', 'torque').values) * result.timeStep;
    expect(relativeError(impulse, 2 * radians(1500 - speed.at(-1)))).toBeLessThan(0.002);
  });

  test('with no inertia to speak of it is stable, and the flow stops as fast as Joukowsky allows', () => {
    const result = station([pump('p', { inertia: 1e-5, ratedFlow: 0.05 })], top, {
      events: [trip('p')],
      timeStep: 0.05,
    });
    expect(result.node('station').minHead).toBeCloseTo(50 - (1000 * 0.05) / (G * areaOf(0.5)), 3);
    expect(result.warning('device-unresolved')).toBeDefined();
  });

  test('it starts in its run-up time, follows a speed law, and reaches its duty', () => {
    const events = [
      { target: 'p', power: law(1, 0, 1, 1) },
      { target: 'p', speed: law(20, 1, 25, 0.8) },
    ];
    const result = station([pump('p', { startTime: 4 })], outlet('far', 0.1, 50), {
      events,
      duration: 50,
      timeStep: 0.02,
    });
    expect(result.valueAt('p', 'speed', 3)).toBeCloseTo(750, 6);
    expect([19, 50].map((time) => result.valueAt('p', 'flow', time))).toEqual([
      expect.closeTo(0.1, 4),
      expect.closeTo(0.08, 4),
    ]);
  });

  test('its inertia is estimated as Thorley’s worked example has it, and the run says so', () => {
    expect(estimatedInertia(685e3, 1480)).toBeCloseTo(44.0, 1);
    expect(
      station([pump('p', { inertia: undefined })], top, { events: [trip('p')] }).warning('inertia-estimated'),
    ).toBeDefined();
  });

  test('the highest pressure is found at a node that has no pipe', () => {
    const links = [pump('p', {}, 'sump', 'between'), link('valve', 'between', 'station', { kv: 2000, opening: 0 })];
    const { highest } = station(links, top, {}, [junction('between')]).extremes;
    expect(highest).toMatchObject({ node: 'between', pressure: expect.closeTo(1.288 * 50, 6) });
  });
});

describe('turbines', () => {
  const [FLOW, HEAD, SPEED, TM] = [2, 100, 500, 8];
  const POWER = 1000 * G * FLOW * HEAD * 0.9;
  const rating = { ratedFlow: FLOW, ratedHead: HEAD, ratedSpeed: SPEED, inertia: (TM * POWER) / radians(SPEED) ** 2 };
  const rejection = { target: 'unit', load: law(0, 1, 0, 0) };
  const governor = { proportional: 3, integral: 0.5, openingTime: 10, closingTime: 5 };
  /** Its water takes `inertia` seconds to reach the rated flow under the rated head. */
  const penstock = (inertia) =>
    section({ length: (inertia * G * HEAD * areaOf(1)) / FLOW, diameter: 1, waveSpeed: inertia * 20_000 });

  function plant(type, fields, scenario, inertia = 0.001) {
    const unit = { id: 'unit', type, ...rating, ...fields };
    const [nodes, links] =
      type === 'pelton'
        ? [[{ ...unit, elevation: 0 }], []]
        : [[junction('case'), reservoir('tail', 0)], [{ ...unit, from: 'case', to: 'tail' }]];
    const pipes = [pipe('top', nodes[0].id, penstock(inertia))];
    return run(
      aNetwork([reservoir('top', HEAD), ...nodes], pipes, { timeStep: 0.005, ...scenario }, { links, ...WATER }),
    );
  }
  const speedAt = (result, time) => result.valueAt('unit', 'speed', time) / SPEED;

  describe.each(['pelton', 'francis'])('a %s', (type) => {
    test('gives its rated power at its rated point, and finds the opening for a load', () => {
      expect(relativeError(plant(type, {}, {}).valueAt('unit', 'power', 1), POWER)).toBeLessThan(1e-8);
      const part = plant(type, {}, { events: [{ target: 'unit', load: law(0, 0.6) }] });
      expect(relativeError(part.valueAt('unit', 'power', 4), 0.6 * POWER)).toBeLessThan(1e-8);
      expect(
        plant(type, {}, { events: [{ target: 'unit', load: law(0, 1.2) }] }).warning('load-not-met').power,
      ).toBeCloseTo(1, 8);
    });

    test('left open with no load, it runs away to its runaway speed, and its rotor holds the work done', () => {
      const result = plant(type, { runawaySpeed: 1.9 }, { duration: 90, events: [rejection] });
      expect(speedAt(result, 90)).toBeCloseTo(1.9, 3);
      expect(result.valueAt('unit', 'flow', 90) / FLOW).toBeCloseTo(type === 'pelton' ? 1 : 0.7, 3);
      const work = trapezium(result.channel('unit', 'power').values) * result.timeStep;
      expect(relativeError(work, (TM * POWER * (1.9 ** 2 - 1)) / 2)).toBeLessThan(0.002);
    });

    test('its governor shuts at its rate limit, slows on the cushion, and brings the speed back', () => {
      const cushioned = { ...governor, proportional: 10, cushionOpening: 0.2, cushionTime: 4 };
      const result = plant(type, { governor: cushioned }, { duration: 200, events: [rejection] });
      const rate = (time) => result.valueAt('unit', 'opening', time) - result.valueAt('unit', 'opening', time + 1);
      expect([rate(1), rate(5)]).toEqual([expect.closeTo(1 / 5, 9), expect.closeTo(0.2 / 4, 9)]);
      expect(speedAt(result, 200)).toBeCloseTo(1, 2);
    });

    test('it takes on load, and settles lower by its droop', () => {
      const events = [{ target: 'unit', load: law(0, 0.5, 0, 0.7) }];
      const result = plant(type, { governor: { ...governor, droop: 0.04 } }, { duration: 80, events }, 0.5);
      const opened = result.valueAt('unit', 'opening', 80) - result.valueAt('unit', 'opening', 0);
      expect(relativeError(result.valueAt('unit', 'power', 80), 0.7 * POWER)).toBeLessThan(1e-4);
      expect(speedAt(result, 80)).toBeCloseTo(1 - 0.04 * opened, 5);
    });

    test('a synchronous bypass makes a quick closure into its own slow one', () => {
      const shut = (time) => ({ duration: 25, events: [{ target: 'unit', opening: law(0, 1, time, 0) }] });
      // A runner whose flow does not depend on its speed is an orifice, as the bypass is.
      const runner = type === 'francis' ? { runawayFlow: 1 } : {};
      const bypassed = plant(type, { ...runner, bypass: { closingTime: 20 } }, shut(2), 1);
      expect(bypassed.extremes.surge.rise).toBeCloseTo(plant(type, runner, shut(20), 1).extremes.surge.rise, 1);
      expect([bypassed.valueAt('unit', 'flow', 3), bypassed.valueAt('unit', 'bypassFlow', 21)]).toEqual([0, 0]);
    });
  });

  test('a PI governor is stable just within the limit of Routh and Hurwitz, and hunts just past it', () => {
    // A Pelton with no windage has, at half load, Tw = 0.5 s and P ∝ opening·h^(3/2): the ideal turbine of the textbooks.
    const growth = (share) => {
      const proportional = (share * (1 - 1.5 * 0.25) * TM) / ((1 - 0.25) * 0.5);
      const fields = {
        runawaySpeed: 2,
        windage: 0,
        governor: { proportional, integral: proportional / 2, servoTime: 0, openingTime: 0.1, closingTime: 0.1 },
      };
      const result = plant(
        'pelton',
        fields,
        { duration: 30, timeStep: 0.001, events: [{ target: 'unit', load: law(0, 0.5, 0, 0.50001) }] },
        1,
      );
      const swing = (from) =>
        largestGap(result.channel('unit', 'speed').values.slice(1000 * from, 1000 * (from + 10)), SPEED);
      return swing(20) / swing(10);
    };
    expect(growth(0.96)).toBeLessThan(1);
    expect(growth(1.04)).toBeGreaterThan(1);
  });

  test('a deflector halves the work that the jet does while it cuts in, and leaves the flow alone', () => {
    const result = plant(
      'pelton',
      { deflector: { time: 1, speed: 1 }, runawaySpeed: 2, windage: 0 },
      { events: [rejection] },
    );
    expect(relativeError(result.device('unit').figures.overspeed, 100 * (1 - Math.exp(-0.5 / TM)))).toBeLessThan(0.02);
    expect(result.extremes.surge.rise).toBeLessThan(1e-6);
  });

  test('a Francis follows its table of unit quantities, and says when it leaves it', () => {
    // With D = 2 m, the rated point has n11 = 100, Q11 = 0.05 and T11 = torque/800.
    const unitTorque = POWER / radians(SPEED) / 800;
    const table = (last) =>
      [0.5, 1].flatMap((gate) =>
        [50, 100, last].map((n11) => [
          gate,
          n11,
          gate * (0.06 - n11 / 1e4),
          gate * unitTorque * (1 + (100 - n11) / 70),
        ]),
      );
    const runaway = (last) =>
      plant('francis', { runnerDiameter: 2, characteristics: table(last) }, { duration: 70, events: [rejection] });
    const result = runaway(200);
    expect([speedAt(result, 70), result.valueAt('unit', 'flow', 70)]).toEqual([
      expect.closeTo(1.7, 3),
      expect.closeTo(0.043 * 40, 3),
    ]);
    expect([result.warning('generic-turbine'), result.warning('off-table')]).toEqual([undefined, undefined]);
    expect(runaway(120).warning('off-table').time).toBeCloseTo(-0.7 * TM * Math.log(1 - 0.2 / 0.7), 1);
  });

  test('an overspeed fires an event', () => {
    const events = [
      rejection,
      { target: 'unit', opening: law(2, 0), when: { watch: 'speed', at: 'unit', above: 1.2 * SPEED } },
    ];
    const result = plant('pelton', { runawaySpeed: 2, windage: 0 }, { events });
    expect(result.triggers[0].time).toBeCloseTo(-TM * Math.log(0.8), 1);
    expect(result.valueAt('unit', 'opening', result.triggers[0].time + 1)).toBeCloseTo(0.5, 6);
  });

  test('under a governor, a surge tank’s swings die away above Thoma’s area and grow below it', () => {
    const scheme = (area) =>
      run(
        aNetwork(
          [
            reservoir('top', 103),
            { id: 'tank', type: 'surge-tank', elevation: 0, area },
            junction('case'),
            {
              id: 'unit',
              type: 'pelton',
              elevation: 0,
              ...rating,
              ratedFlow: 2.5,
              inertia: rating.inertia / 4,
              governor: { ...governor, proportional: 20, integral: 20, servoTime: 0 },
            },
          ],
          [
            pipe(
              'top',
              'tank',
              section({ length: 2000, diameter: 1.2, waveSpeed: 20_000, friction: { darcy: 0.012 } }),
            ),
          ],
          { duration: 600, timeStep: 0.02, events: [{ target: 'unit', load: law(0, 0.8, 0, 0.802) }] },
          {
            links: [
              link('valve', 'tank', 'case', { kv: 1e9 }),
              link('valve', 'case', 'unit', { id: 'inlet', kv: 1e9 }),
            ],
            ...WATER,
          },
        ),
      );
    const first = scheme(50);
    const { initialHead } = first.node('tank');
    const velocity = first.pipes[0].initialFlow / areaOf(1.2);
    const thoma = (2000 * areaOf(1.2) * velocity ** 2) / (2 * G * (103 - initialHead) * initialHead);
    expect(first.device('tank').figures.thomaArea).toBeCloseTo(thoma, 5);
    const growth = ({ channel }) => {
      const range = (from) =>
        ((part) => Math.max(...part) - Math.min(...part))(
          channel('tank', 'level').values.slice(50 * from, 50 * (from + 200)),
        );
      return range(400) / range(100);
    };
    const [small, large] = [scheme(0.9 * thoma), scheme(1.1 * thoma)];
    expect([growth(small) > 1, growth(large) < 1]).toEqual([true, true]);
    expect([small, large].map((result) => result.warning('below-thoma') !== undefined)).toEqual([true, false]);
  });
});

test('the protected rising main keeps within a metre of atmospheric, where the unprotected one parts', () => {
  const [bare, guarded] = ['rising-main', 'rising-main-protected'].map((id) => run(example(id)));
  expect(bare.warning('column-separation')).toBeDefined();
  expect(guarded.warnings.map(({ code }) => code)).toEqual(['below-atmospheric']);
  expect(guarded.extremes.lowest.pressure).toBeGreaterThan(-1);
  expect(guarded.extremes.highest.pressure).toBeLessThan(bare.extremes.highest.pressure / 2);
});

test('a pump whose maker’s curve runs far out never gives more power than its shaft takes', () => {
  const headCurve = [
    [0, 14],
    [0.0126, 12.2],
    [0.047, 0],
  ];
  const pump = { type: 'pump', ratedFlow: 0.0126, ratedHead: 12.2, ratedSpeed: 1780, efficiency: 0.75, headCurve };
  const characteristic = new PumpCharacteristic(pump);
  for (let flow = 0.1; flow < 8; flow += 0.1) {
    expect(0.75 * flow * characteristic.head(1, flow)).toBeLessThanOrEqual(characteristic.torque(1, flow) + 1e-12);
  }
});
