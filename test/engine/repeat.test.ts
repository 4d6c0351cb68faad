import { computedWith, headsAtNode } from '@main/engine/repeat';
import { compareHalvedStep, planHalvedStep } from '@main/engine/step-check';
import { describeMismatch } from '@shared/charts/node-chart';
import { SI_UNITS, Units } from '@shared/units/quantities';
import { expect, test } from 'vitest';
import { aTown } from '../support/large-networks';
import { aLine, example, G, largestGap, law, run, withScenario } from '../support/lines';
import { aPump, aTank, atLevel, runOf } from '../support/plants';

const si = new Units(SI_UNITS, 9810);
const halve = ({ inputs, result }) => compareHalvedStep(result, planHalvedStep(computedWith(inputs, result)));

test.each([
  ['a town', aTown(40, { duration: 2 })],
  ['a pump whose sump only it reaches', aPump({}, { duration: 2 })],
  ['a law that waits for a level', aTank({ duration: 20, events: [...aTank().scenarios[0].events, atLevel(100.5)] })],
  ['an automatic step, with cavities', withScenario(example('rising-main'), { duration: 6 })],
])('%s: any node’s history is what a gauge there would have kept', (_, project) => {
  const gauged = run({ ...project, gauges: project.nodes.map(({ id }) => ({ id, node: id })) });
  const { inputs, result } = runOf(project);
  for (const node of result.nodes.slice(0, 6)) {
    const heads = headsAtNode(computedWith(inputs, result), node.id);
    expect(heads).toHaveLength(result.steps + 1);
    expect(largestGap(heads, gauged.gauge(node.id).head)).toBeLessThan(1e-9);
    expect(describeMismatch(node, heads, si)).toBeUndefined();
  }
});

test('a history that misses the stored peak says so, and an unknown node is refused', () => {
  const { inputs, result } = runOf(aLine({ timeStep: 0.05 }));
  const heads = headsAtNode(computedWith(inputs, result), 'valve');
  expect(describeMismatch({ ...result.nodes[1], maxHead: 151 }, heads, si)).toMatch(
    /to 150.97 m gauge.*to 151.00 m gauge/,
  );
  expect(() => headsAtNode(computedWith(inputs, result), 'vlave')).toThrow(/vlave/);
});

test.each([0.05, undefined])('Joukowsky’s rise does not move when the step %s is halved', (timeStep) => {
  const whole = runOf(aLine({ timeStep }));
  const { highest, lowest, swing, node, timeStep: half } = halve(whole);
  expect([highest.after, lowest.after, swing]).toEqual(
    [100 + 500 / G, 100 - 500 / G, 500 / G].map((x) => expect.closeTo(x, 4)),
  );
  expect([half, node.change]).toEqual([whole.result.timeStep / 2, expect.closeTo(0, 6)]);
});

test.each([1, 2, 3])('the changes in town %d are those between two separate runs', (seed) => {
  const [coarse, fine] = [0.02, 0.01].map((timeStep) => run(aTown(60, { seed, timeStep, duration: 3 })));
  const moves = coarse.nodes.map(({ id, maxHead, minHead }) => {
    return { id, size: Math.max(Math.abs(fine.node(id).maxHead - maxHead), Math.abs(fine.node(id).minHead - minHead)) };
  });
  const [worst] = moves.toSorted((a, b) => b.size - a.size);
  const found = halve(runOf(aTown(60, { seed, timeStep: 0.02, duration: 3 })));
  expect(worst.size).toBeGreaterThan(0.01);
  expect([found.node.id, Math.abs(found.node.change)]).toEqual([worst.id, expect.closeTo(worst.size, 8)]);
  expect(found.node.share * found.swing).toBeCloseTo(worst.size, 8);
  expect(found.lowest.change).toBeCloseTo(fine.extremes.lowest.pressure - coarse.extremes.lowest.pressure, 8);
  expect(moves.filter(({ size }) => size > found.mostNodesWithin + 1e-9).length).toBe(Math.floor(0.05 * moves.length));
});

test('a flick of the valve between two steps shows only at half the step', () => {
  const opening = law(0.1, 1, 0.15, 0, 0.2, 1);
  const found = halve(runOf(aLine({ head: 20, timeStep: 0.1, duration: 2, opening })));
  expect(found.highest).toMatchObject({ before: expect.closeTo(20), after: expect.closeTo(20 + 500 / G) });
  expect(found.valid).toBe(false);
  expect(found.missed.map(({ code }) => code)).toContain('below-vapour');
});

test('half a step that passes a limit is refused', () => {
  const { inputs } = runOf(aLine());
  const computed = { project: inputs, scenario: inputs.scenarios[0], timeStep: 0.1, steps: 3_000_000 };
  expect(() => planHalvedStep(computed)).toThrow(
    /cannot be halved: at 0.05 s, the run needs 6,000,000 steps, past the limit/,
  );
});
