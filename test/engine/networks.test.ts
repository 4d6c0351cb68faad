import { readFileSync } from 'node:fs';
import { estimate } from '@main/engine/estimate/estimate';
import { readNetwork } from '@main/formats/epanet/read-network';
import { checkProject } from '@shared/project/check';
import { SI_UNITS } from '@shared/units/quantities';
import { describe, expect, test } from 'vitest';
import { aTown } from '../support/large-networks';
import {
  aNetwork,
  areaOf,
  G,
  junction,
  largestGap,
  law,
  link,
  pipe,
  reservoir,
  run,
  section,
  trapezium,
  withScenario,
} from '../support/lines';
import { apart, eventsFor } from '../support/network-events';

const B = 1000 / (G * areaOf(0.5));

/** A frictionless pipe from a lake at 100 m to `end`, with a round trip of 1 s. */
const aMain = (end, scenario) =>
  aNetwork([reservoir('lake', 100), end], [pipe('lake', 'end')], { timeStep: 0.01, ...scenario });

/** The head at which H + B·Q(H) meets the characteristic, by bisection. */
function meeting(characteristic, flowAt) {
  let [low, high] = [0, 1000];
  for (let count = 0; count < 80; count++) {
    const middle = (low + high) / 2;
    if (middle + B * flowAt(middle) > characteristic) high = middle;
    else low = middle;
  }
  return low;
}

describe.each(['simd', 'plain'])('in the %s kernel', (kernel) => {
  const quickly = (project) => run(project, undefined, { kernel });
  const raised = { target: 'lake', head: law(0, 100, 0, 120) };
  const arriving = (flow) => 140 + B * flow;

  test('a burst draws the flow of its hole, beside the demand', () => {
    const events = [{ target: 'end', burst: law(0, 0, 0, 0.08) }];
    const expected = meeting(100 + B * 0.05, (head) => 0.05 + 0.6 * areaOf(0.08) * Math.sqrt(2 * G * head));
    expect(quickly(aMain(junction('end', 0.05), { events })).headAt('end', 0.5)).toBeCloseTo(expected, 8);
  });

  test('a demand that follows the pressure goes as its root, and an inflow stays fixed', () => {
    const scenario = { events: [raised], demands: 'pressure' };
    const expected = meeting(arriving(0.2), (head) => 0.2 * Math.sqrt(head / 100));
    expect(quickly(aMain(junction('end', 0.2), scenario)).headAt('end', 1)).toBeCloseTo(expected, 8);
    expect(quickly(aMain(junction('end', -0.2), scenario)).headAt('end', 1)).toBeCloseTo(140, 8);
  });

  test.each([0.3, 0.5, 1.4])('an emitter goes as the pressure to the power %s', (emitterExponent) => {
    const flowAt = (head) => 0.01 + 0.001 * head ** emitterExponent;
    const end = { ...junction('end', 0.01), emitterFlow: 0.001, emitterExponent };
    const result = quickly(aMain(end, { events: [raised] }));
    expect(result.flowAt('end', 0)).toBeCloseTo(flowAt(100), 10);
    expect(result.headAt('end', 1)).toBeCloseTo(meeting(arriving(flowAt(100)), flowAt), 8);
  });
});

test('a demand that starts with no pressure stays fixed, with a warning', () => {
  const result = run(
    aMain(junction('end', 0.2, 99.5), { demands: 'pressure', events: [{ target: 'lake', head: law(0, 100, 0, 120) }] }),
  );
  expect(result.flowAt('end', 1)).toBeCloseTo(0.2, 10);
  expect(result.warning('demands-held')).toMatchObject({ node: 'end', count: 1 });
});

test.each(['gas', 'vapour'])(
  'the compiled junctions agree with the devices where the column parts: %s',
  (cavitation) => {
    const town = aTown(120, { duration: 3, cavitation });
    town.scenarios[0].events[0].burst = law(0.1, 0, 0.1, 0.25, 1, 0.25, 1.1, 0);
    town.nodes.forEach((node, index) => node.type === 'junction' && (node.elevation += 45 * (index % 3 === 0)));
    const [simd, plain] = ['simd', 'plain'].map((kernel) =>
      run({ ...town, fluid: { freeAir: cavitation === 'gas' ? 1e-4 : 0 } }, undefined, { kernel }),
    );
    expect(simd.extremes.lowest.pressure).toBeLessThan(-9);
    simd.pipes.forEach((own, index) => {
      for (const key of ['maxHead', 'minHead', 'maxCavity'])
        expect(largestGap(own[key], plain.pipes[index][key])).toBeLessThan(1e-5);
    });
  },
);

describe('a storage tank', () => {
  const tank = (area, fields = {}) => ({ id: 'end', type: 'tank', elevation: 90, head: 100, area, ...fields });

  test('swings with the period and the height of a surge tank', () => {
    const project = aMain(tank(2), { duration: 300, events: [{ target: 'lake', head: law(0, 100, 0, 101) }] });
    const level = run(project).channel('end', 'level');
    const period = 2 * Math.PI * Math.sqrt((500 * 2) / (G * areaOf(0.5)));
    expect(level.max).toBeCloseTo(102, 2);
    expect(level.maxTime % period).toBeCloseTo(period / 2, 0);
  });

  test('holds still while it fills, gains what exceeds that flow, and says what it left out', () => {
    const filling = (events) => {
      const project = aMain(tank(5, { head: 95, crest: 95.05 }), { duration: 20, events });
      project.pipes[0].sections[0].friction = { darcy: 0.02 };
      return run(project);
    };
    const flow = areaOf(0.5) * Math.sqrt((2 * G * 5 * 0.5) / (0.02 * 500));
    const steady = filling([]);
    expect(steady.surge('end')).toBeLessThan(1e-9);
    expect(steady.warning('filling-omitted').rise).toBeCloseTo((20 * flow) / 5, 6);
    const pushed = filling([{ target: 'lake', head: law(0, 100, 1, 104) }]);
    const gained = 0.01 * trapezium(pushed.gauge('end').flow) - 20 * flow;
    expect(pushed.valueAt('end', 'level', 20) - 95).toBeCloseTo(gained / 5, 4);
    expect(pushed.warning('tank-overrun').limit).toBe('crest');
  });
});

describe('a valve', () => {
  const between = (valve, events = []) =>
    run(
      aNetwork(
        [reservoir('lake', 100), junction('a'), reservoir('sea', 90)],
        [pipe('lake', 'a')],
        { events },
        { links: [valve] },
      ),
    );

  test('that is given by its bore adds Borda and Carnot’s loss to its own', () => {
    const result = between(link('valve', 'a', 'sea', { diameter: 0.2, lossCoefficient: 3, opening: 0.25 }));
    expect(result.pipes[0].initialFlow).toBeCloseTo(areaOf(0.2) * Math.sqrt((2 * G * 10) / (3 + 9)), 9);
  });

  test.each([
    ['a', 'sea'],
    ['sea', 'a'],
  ])('follows its table of losses from %s to %s, and past its end', (from, to) => {
    const losses = [
      [0, 0],
      [0.1, 1],
      [0.2, 4],
    ];
    expect(between(link('valve', from, to, { diameter: 0.2, losses })).pipes[0].initialFlow).toBeCloseTo(0.4, 9);
  });

  test('that regulates can be forced shut', () => {
    const valve = link('flow-control-valve', 'a', 'sea', {
      diameter: 0.2,
      lossCoefficient: 1,
      flow: 0.05,
      strokeTime: 30,
    });
    const result = between(valve, [{ target: valve.id, opening: law(0.2, 1, 0.2, 0) }]);
    expect(result.headAt('a', 0.1)).toBeCloseTo(100, 6);
    expect(result.headAt('a', 0.7)).toBeCloseTo(100 + B * 0.05, 6);
  });
});

test('a throttling valve that is forced shut closes over the whole of its law', () => {
  const valve = link('flow-control-valve', 'a', 'sea', { kv: 50_000, flow: 0.005, strokeTime: 0 });
  const events = [{ target: valve.id, opening: law(0, 1, 20, 0) }];
  const nodes = [reservoir('lake', 100), junction('a'), reservoir('sea', 0)];
  const result = run(aNetwork(nodes, [pipe('lake', 'a')], { events, duration: 20 }, { links: [valve] }));
  expect(result.valueAt(valve.id, 'flow', 10)).toBeCloseTo(0.0025, 5);
});

test('a pump that is shut at rest passes nothing until it starts, and a speed law alone does not start it', () => {
  const pump = link('pump', 'lake', 'a', {
    ratedFlow: 0.1,
    ratedHead: 20,
    ratedSpeed: 1480,
    power: 0,
    shutAtRest: true,
  });
  const under = (event) =>
    run(
      aNetwork(
        [reservoir('lake', 100), junction('a'), reservoir('sea', 90)],
        [pipe('a', 'sea')],
        { events: [{ target: 'pump', ...event }] },
        { links: [pump] },
      ),
    );
  const started = under({ power: law(1, 0, 1, 1) });
  expect(started.headAt('a', 0.9)).toBeCloseTo(90, 6);
  expect(started.surge('a')).toBeGreaterThan(10);
  expect(under({ speed: law(0, 0, 1, 1) }).warning('pump-unpowered')).toBeDefined();
});

test('thirty reducing valves that feed one main each hold their setting, or are shut by a neighbour', () => {
  const lossy = section({ length: 100, diameter: 0.2, friction: { hazenWilliams: 110 } });
  const places = Array.from({ length: 30 }, (_, index) => index);
  const setting = (index) => 40 + 0.02 * Math.sin(index);
  const project = aNetwork(
    [reservoir('up0', 120), ...places.flatMap((index) => [junction(`up${index + 1}`), junction(`low${index}`, 0.002)])],
    places.flatMap((index) => [
      pipe(`up${index}`, `up${index + 1}`, lossy),
      ...(index ? [pipe(`low${index - 1}`, `low${index}`, lossy)] : []),
    ]),
    { timeStep: 0.02 },
    {
      links: places.map((index) =>
        link('pressure-reducing-valve', `up${index + 1}`, `low${index}`, {
          id: `v${index}`,
          diameter: 0.1,
          pressure: setting(index),
          strokeTime: 10,
        }),
      ),
    },
  );
  const result = run(project);
  const flows = places.map((index) => result.channel(`v${index}`, 'flow').max);
  expect(new Set(flows.map((flow) => flow > 0)).size).toBe(2);
  for (const index of places) {
    const { initialHead, maxHead, minHead } = result.node(`low${index}`);
    if (flows[index] > 0) expect(initialHead).toBeCloseTo(setting(index), 5);
    else expect(initialHead).toBeGreaterThan(setting(index));
    expect(maxHead - minHead).toBeLessThan(1e-5);
  }
});

test('a village’s valve, pump and burst each converge as the step is halved', async () => {
  const { project } = await readNetwork(readFileSync('resources/examples/val-fleuri.inp'), 'net.inp');
  const events = eventsFor(project);
  expect(events).toHaveLength(3);
  for (const [, event] of events) {
    const [coarse, fine, finest] = [0.04, 0.01, 0.001].map((timeStep) =>
      run(withScenario(project, { duration: 8, timeStep, events: [event] })),
    );
    expect(apart(fine, finest).typicalNode).toBeLessThan(apart(coarse, finest).typicalNode);
    expect(apart(fine, finest).peaks).toBeLessThan(0.03);
  }
});

test('lumping a town’s short pipes keeps its peaks within 3% of a grid that lumps none', () => {
  const [lumped, resolved] = [0.01, 0.001].map((timeStep) => run(aTown(200, { duration: 4, timeStep })));
  const count = ({ grid }) => grid.pipes.filter(({ reaches }) => reaches === 0).length;
  expect([count(lumped) > 10, count(resolved)]).toEqual([true, 0]);
  expect(apart(lumped, resolved).peaks).toBeLessThan(0.03);
});

test.each([
  [{ ...junction('end', 0.1), emitterFlow: 0.01 }, {}, 'an emitter or a burst'],
  [junction('end', 0.1), { demands: 'pressure' }, 'follows the pressure'],
])('the classical methods do not take a flow that follows the pressure for a fixed one', (end, scenario, reason) => {
  const project = checkProject(aMain(end, { events: [{ target: 'end', demand: law(0, 0.1, 2, 0) }], ...scenario }));
  expect(JSON.stringify(estimate(project, 0, SI_UNITS))).toContain(reason);
});
