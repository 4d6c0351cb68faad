import { readFileSync } from 'node:fs';
import { readNetwork } from '@main/formats/epanet/read-network';
import { checkDraftedNetwork, draftNetwork } from '@main/formats/epanet/write-network';
import { InputError } from '@shared/errors';
import { checkProject } from '@shared/project/check';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { epanetHeads } from '../../support/epanet';
import { aNetwork, example, junction, link, pipe, reservoir, run, section, withScenario } from '../../support/lines';
import { randomInp } from '../../support/random-inp';

const still = (project) => run(withScenario(project, { events: [], duration: 2, timeStep: 0.01 }));
const written = (project) => checkDraftedNetwork(draftNetwork(checkProject(project), 0));

test('a network comes back from its export with the same elements and heads', async () => {
  const { project } = await readNetwork(readFileSync('resources/examples/val-fleuri.inp'), 'net.inp', { hour: 7 });
  const again = (await readNetwork(Buffer.from((await written(project)).text), 'net.inp')).project;
  const outline = ({ nodes, pipes, links }) =>
    [...nodes, ...links, ...pipes].map(({ id, type, position, tag, vertices }) => ({
      id,
      type,
      position,
      tag,
      vertices,
    }));
  expect(outline(again)).toEqual(outline(project));
  expect(again.pipes).toEqual(project.pipes);
  const heads = still(again).nodes;
  still(project).nodes.forEach(({ initialHead }, node) => expect(heads[node].initialHead).toBeCloseTo(initialHead, 2));
});

test.each(['soulom-c4', 'chaudhry-pump-trip', 'oil-line', 'vouvry'])(
  'EPANET finds the steady state of %s',
  async (id) => {
    const project = example(id);
    const heads = await epanetHeads((await written(project)).text);
    for (const { id: node, initialHead } of run(project).nodes)
      expect(Math.abs(heads.get(node) - initialHead)).toBeLessThan(0.01);
  },
);

test('where EPANET’s friction is not the project’s, the export says by how much', async () => {
  const { text, agreement, simplifications } = await written(example('rising-main'));
  const own = run(example('rising-main')).node(agreement.node).initialHead;
  expect(Math.abs((await epanetHeads(text)).get(agreement.node) - own)).toBeCloseTo(agreement.difference, 3);
  expect(simplifications.join()).toContain('Swamee and Jain');
});

test('names and neighbours that EPANET cannot take are changed, and listed', async () => {
  const [long, wide] = ['x'.repeat(40), section({ friction: { hazenWilliams: 120 } })];
  const valve = link('pressure-reducing-valve', 'the lake', `${long}1`, {
    id: 'main',
    pressure: 30,
    kv: 900,
    strokeTime: 5,
  });
  const project = aNetwork(
    [reservoir('the lake', 90), junction(`${long}1`), junction(`${long}2`, 0.05), junction('[END];', 0.1)],
    [
      { ...pipe(`${long}1`, `${long}2`, wide, wide), id: 'main' },
      pipe(`${long}2`, '[END];', section({ friction: { darcy: 0.02 } })),
    ],
    {},
    { links: [valve], name: '[END]\n[PIPES]' },
  );
  const { text, simplifications } = await written(project);
  expect((await epanetHeads(text)).get('_END]_')).toBeCloseTo(still(project).node('[END];').initialHead, 2);
  expect(simplifications.join('\n')).toMatch(/is changed: "the lake"/);
});

test('any network that EPANET solves is matched, holds still, and is matched again from its export', async () => {
  const property = fc.asyncProperty(fc.noShrink(fc.integer({ min: 1, max: 2 ** 31 - 1 })), async (seed) => {
    const { text, hour } = randomInp(seed);
    const file = await readNetwork(Buffer.from(text), 'net.inp', { hour }).catch((error) => error);
    fc.pre(!(file instanceof InputError && /EPANET (only warns|finds no balance|cannot solve)/.test(file.message)));
    // EPANET's own solution may hang on its last trial, or on an inflow that is forced to hundreds of metres.
    const result = still(file.project);
    fc.pre(file.agreement.epanetError < 0.002 && result.extremes.highest.pressure < 200);
    const [first, second] = [await epanetHeads(text, hour), await epanetHeads((await written(file.project)).text)];
    for (const [id, head] of first) {
      const { initialHead, maxHead, minHead } = result.node(id);
      expect(maxHead - minHead).toBeLessThan(1e-4);
      if (file.agreement.shutIn.includes(id)) continue;
      expect(Math.abs(initialHead - head)).toBeLessThan(0.01);
      expect(Math.abs(second.get(id) - head)).toBeLessThan(0.01);
    }
  });
  await fc.assert(property, { numRuns: 40 });
});
