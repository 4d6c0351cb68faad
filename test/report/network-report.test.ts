import { mapSection } from '@main/report/map-section';
import { boreTable } from '@main/report/pipe-classes';
import { runReport } from '@main/report/run-report';
import { CAUTION_COLOUR, DANGER_COLOUR } from '@shared/map/colouring';
import { routesOf } from '@shared/project/routes';
import { SI_UNITS, Units } from '@shared/units/quantities';
import { greatest, least, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { aTown } from '../support/large-networks';
import { aLine, aNetwork, junction, law, pipe, reservoir, section } from '../support/lines';
import { pdfPages } from '../support/pdf';
import { runOf } from '../support/plants';
import { aTownOfTanks } from '../support/tanks-town';

const METRES = new Units(SI_UNITS, 9810);
const pagesOf = async (run, units = SI_UNITS) => pdfPages(await runReport(run, units));
const textOf = async (run, units?) => (await pagesOf(run, units)).join(' ');
const mapsOf = (run) => mapSection(run, routesOf(run.inputs), METRES).map(({ stack }) => stack.at(-1).svg);

/** A fork whose branch `hill` ends 5 m over the level of the reservoir. */
function aFork(hill = 'hill') {
  const nodes = [reservoir('top', 100), junction('fork'), junction('low', 0, -20), junction(hill, 0, 105)];
  return aNetwork(nodes, [pipe('top', 'fork'), pipe('fork', 'low'), pipe('fork', hill)], { timeStep: 0.1 });
}

test('a network has two maps that name their extremes in the chosen unit, and a line has none', async () => {
  const text = await textOf(runOf(aFork()), { system: 'us', pressure: 'ft' });
  expect(text).toMatch(/393.7 ft gauge at node “low”, t = 0 s Highest pressure \(ft gauge\)/);
  expect(text).toMatch(/−16.4 ft gauge at node “hill”, t = 0 s Lowest pressure \(ft gauge\).* Below atmospheric/);
  expect(text).toContain('not to scale');
  expect(mapsOf(runOf(aLine()))).toEqual([]);
});

test('a pipe under atmospheric pressure is flagged on the map of the lowest, and the key has only what is drawn', () => {
  const [, lowest] = mapsOf(runOf(aFork()));
  const [flagged] = new RegExp(`<path d="[^"]*" fill="none" stroke="${CAUTION_COLOUR}"`).exec(lowest);
  expect(flagged.match(/M/g)).toHaveLength(1);
  expect(lowest).not.toContain(DANGER_COLOUR);
});

test('the ring is on the node of the extreme, with north up', () => {
  const project = aFork();
  const positions = law(0, 0, 100, 0, 100, -50, 100, 50);
  project.nodes.forEach((node, index) => (node.position = positions[index]));
  const [low, hill] = mapsOf(runOf(project)).map((svg) => /cx="([\d.]+)" cy="([\d.]+)" r="5.5"/.exec(svg).map(Number));
  expect(hill[1]).toBe(low[1]);
  expect(hill[2]).toBeLessThan(low[2] - 100);
});

test('markup in a name stays text on the map', async () => {
  expect(await textOf(runOf(aFork('</text><b>&"')))).toContain('at node “</text><b>&"”, t = 0 s Lowest pressure (');
});

test('a small network keeps a row for every pipe, with its tag, and tells of emitters and bursts', async () => {
  const town = aTown(30, { duration: 1 });
  Object.assign(town.nodes[0], { emitterFlow: 0.001, emitterExponent: 0.7 });
  const text = await textOf(runOf(town));
  for (const { id, from, to, tag } of town.pipes) expect(text).toContain([id, from, to, tag].join(' ').trim());
  expect(text.match(/emitter exponent [\d.]+/g)).toEqual(['emitter exponent 0.7']);
  expect(text).toContain('burst by its law');
  expect(text).toMatch(/Lumped as rigid columns.*Every pipe/);
  expect(text).not.toContain('too large to list');
});

test('a large network is abridged to its worst, and says where the rest is', async () => {
  const run = runOf(aTown(2000, { duration: 2 }));
  const pages = await pagesOf(run);
  const text = pages.join(' ');
  const { nodes, grid } = run.result;
  const firstRow = (title) => new RegExp(`${title} Node .*? at \\(s\\) .*? at \\(s\\) (\\S+)`).exec(text)[1];
  expect(pages.length).toBeLessThanOrEqual(10);
  expect(text.match(/Close-up of the box/g)).toHaveLength(2);
  expect(firstRow('with the highest pressure')).toBe(greatest(nodes, (node) => node.maxHead - node.elevation).id);
  expect(firstRow('with the lowest pressure')).toBe(least(nodes, (node) => node.minHead - node.elevation).id);
  expect(text).toContain(`Lumped as rigid columns ${grid.pipes.filter(({ reaches }) => reaches === 0).length} `);
  const length = Math.round(sum(run.inputs.pipes, ({ sections }) => sections[0].length));
  expect(text).toContain(`${length.toLocaleString('en-US')} m in all`);
  expect(text).toMatch(/through the highest.*envelope.csv holds.*nodes.csv holds.*project file holds.*grid.csv holds/);
});

test('of many devices the leading ones are reported, and a warning that repeats names the others', async () => {
  const run = runOf(aTownOfTanks(20));
  const text = await textOf(run);
  const warned = run.result.warnings.filter(({ code }) => code === 'filling-omitted');
  expect(text).toMatch(/These are 10 of 20 devices.*? Storage tank “tank-near”/);
  expect(text.match(/The steady flow would/g)).toHaveLength(1);
  expect(text).toContain(`There are ${warned.length - 1} more warnings of this kind`);
  for (const { device } of warned) expect(text.slice(0, text.indexOf('Over the network'))).toContain(`“${device}”`);
});

test('many bores share a few classes, which hold every section once', () => {
  const sections = Array.from({ length: 36 }, (_, index) => section({ length: 10, diameter: 0.1 + index / 100 }));
  const { rows } = boreTable({ inputs: aLine({ sections }) }, METRES);
  expect(rows).toHaveLength(12);
  expect([rows[0], rows.at(-1)]).toEqual([
    ['100 to 120', '3', '30', '8.3'],
    ['430 to 450', '3', '30', '8.3'],
  ]);
});

test('notes of several lines follow the answer as a list, and keep a minus sign', async () => {
  const text = await textOf(
    runOf({ ...aLine(), notes: 'Imported.\r\n\r\n- Controls are left out.\n- 5 m is the datum.' }),
  );
  expect(text).toMatch(/Warnings.*Notes on the model Imported. Controls are left out. - 5 m is the datum./);
});
