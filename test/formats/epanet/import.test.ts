import { readFileSync } from 'node:fs';
import { readNetwork } from '@main/formats/epanet/read-network';
import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { describe, expect, test } from 'vitest';
import { epanetHeads } from '../../support/epanet';
import { run, withScenario } from '../../support/lines';

const VILLAGE = readFileSync('resources/examples/val-fleuri.inp', 'utf8');

const read = (text, options?) => readNetwork(Buffer.from(text), 'net.inp', options);
const inp = (sections) =>
  Object.entries({ OPTIONS: 'Units LPS', ...sections })
    .map(([name, rows]) => `[${name}]\n${rows}`)
    .join('\n');
const still = (project) => run(withScenario(project, { duration: 10, timeStep: 0.01 }));

/** A lake, a pipe, the link under test from a to b, a pipe, and a demand with a second, lower supply. */
const around = (sections) =>
  inp({
    JUNCTIONS: 'a 0\nb 0\ntown 0 30',
    RESERVOIRS: 'lake 80\npond 40',
    TANKS: '',
    ...sections,
    PIPES: `in lake a 500 200 120\nout b town 300 200 120\nback pond town 900 100 120\n${sections.PIPES ?? ''}`,
  });

async function expectAsEpanet(text, hour = 0) {
  const file = await read(text, { hour });
  const [expected, result] = [await epanetHeads(text, hour), still(file.project)];
  for (const [id, head] of expected) expect(Math.abs(result.node(id).initialHead - head), id).toBeLessThan(0.01);
  for (const { maxHead, minHead } of result.nodes) expect(maxHead - minHead).toBeLessThan(1e-4);
  return { ...file, result };
}

describe('starts at EPANET’s heads and stays there', () => {
  const curve = (rows) => ({ CURVES: rows.map((row) => `c ${row}`).join('\n') });
  const pump = (rest) => ({ PUMPS: `x a b ${rest}` });
  test.each([
    ['a reducing valve', { VALVES: 'x a b 150 PRV 45 2' }, 'pressure-reducing-valve'],
    ['a reducing valve that is shut', { VALVES: 'x a b 150 PRV 1', DEMANDS: 'town 1' }, 'pressure-reducing-valve'],
    ['a sustaining valve', { VALVES: 'x a b 150 PSV 77' }, 'pressure-sustaining-valve'],
    ['a flow-control valve', { VALVES: 'x a b 150 FCV 25' }, 'flow-control-valve'],
    ['a flow-control valve run backwards', { VALVES: 'x b a 150 FCV 25 3' }, 'valve'],
    ['a control valve that is fixed open', { VALVES: 'x a b 150 PRV 45 6', STATUS: 'x Open' }, 'valve'],
    ['a throttle', { VALVES: 'x a b 50 TCV 60' }, 'valve'],
    ['a throttle of a made-up bore', { VALVES: 'x a b 9999 TCV 5e8' }, 'valve'],
    ['a closed valve', { VALVES: 'x a b 150 TCV 1', STATUS: 'x Closed' }, 'valve'],
    ['a pressure breaker', { VALVES: 'x a b 150 PBV 12' }, 'valve'],
    ['a general valve', { VALVES: 'x b a 150 GPV c', ...curve(['10 3', '20 5', '30 11']) }, 'valve'],
    ['a positional valve', { VALVES: 'x a b 150 PCV 35 4 c', ...curve(['20 5', '60 40', '100 100']) }, 'valve'],
    ['a check valve that is open', { PIPES: 'x a b 50 150 120 0 CV' }, 'check-valve'],
    ['a check valve that is shut', { PIPES: 'x b a 50 150 120 0 CV' }, 'check-valve'],
    ['a closed pipe', { PIPES: 'x a b 50 150 120 0 Closed' }, 'valve'],
    ['a pump with one point', { ...pump('HEAD c'), ...curve(['40 20']) }, 'pump'],
    ['a pump with three', { ...pump('HEAD c SPEED 0.8'), ...curve(['0 30', '40 24', '70 5']) }, 'pump'],
    ['a pump past the end of its table', { ...pump('HEAD c'), ...curve(['5 9', '10 6', '15 1']) }, 'pump'],
    ['a pump of constant power', pump('POWER 8'), 'pump'],
    ['a pump that cannot lift', { PUMPS: 'x b a HEAD c', ...curve(['40 20']) }, 'pump'],
    ['a stopped pump that water would pass', { ...pump('POWER 8'), STATUS: 'x Closed' }, 'pump'],
  ])('with %s', async (_, sections, type) => {
    expect((await expectAsEpanet(around(sections))).project.links[0].type).toBe(type);
  });

  const JOINED = 'x a b 50 150 120';
  test.each([
    ['an emitter', { EMITTERS: 'a 2' }],
    ['an emitter of another exponent', { EMITTERS: 'a 0.2', OPTIONS: 'Units LPS\nEmitter Exponent 1.1' }],
    ['an emitter that draws in', { JUNCTIONS: 'a 90\nb 0\ntown 0 30', EMITTERS: 'a 2' }],
    ['an inflow', { DEMANDS: 'a -15\ntown 10\ntown 12' }],
    ['leaking pipes', { LEAKAGE: 'out 20 0.1' }],
    ['demands short of pressure', { OPTIONS: 'Units LPS\nDemand Model PDA\nRequired Pressure 95' }],
    ['a full tank', { TANKS: 'top 50 5 0 5 10', PIPES: `${JOINED}\nriser a top 20 100 120` }],
    [
      'water shut in between two closed pipes',
      { JUNCTIONS: 'a 0\nb 0\nc 0\ntown 0 30', PIPES: 'x a c 50 400 120 0 Closed\ny c b 50 80 120 0 Closed' },
    ],
    ['a roughness that no pipe has', { PIPES: 'x a b 5 150 3' }],
  ])('with %s', (_, sections) => expectAsEpanet(around({ PIPES: JOINED, ...sections })).then(() => undefined));

  test.each([0, 6.5, 13, 30])('in the village at hour %s', (hour) =>
    expectAsEpanet(VILLAGE, hour).then(() => undefined),
  );
});

test('a line in US units has the head of Hazen and Williams’s formula', async () => {
  const text = inp({ OPTIONS: 'Units MGD', JUNCTIONS: 'j 100 2', RESERVOIRS: 'r 300', PIPES: 'p r j 5000 12 100' });
  const { project } = await read(text);
  const cubicFeet = (2e6 * 231) / 1728 / 86400;
  const feet = 300 - (4.727 * 5000 * cubicFeet ** 1.852) / 100 ** 1.852;
  expect(project.pipes[0].sections[0]).toMatchObject({ length: 1524, diameter: 0.3048, waveSpeed: 1000 });
  expect(still(project).node('j').initialHead).toBeCloseTo(0.3048 * feet, 2);
});

test('the hour sets the demands, the tank’s level and the pump, and the notes say so', async () => {
  const [night, morning] = [(await read(VILLAGE)).project, (await read(VILLAGE, { hour: 6.5 })).project];
  const find = (project, id) => [...project.nodes, ...project.links].find((each) => each.id === id);
  expect([find(night, 'Marché').demand, find(morning, 'Marché').demand]).toEqual([0.002, 0.008]);
  expect(find(night, 'Château').head).toBe(165);
  expect(find(morning, 'Château').head).not.toBe(165);
  expect(morning.notes).toMatch(/^Val-Fleuri.*low quarter.\nImported from net.inp at hour 6.5/);
  expect(morning.notes).toContain('A closed pipe stays full, behind a shut valve at its end of lower head: "C9".');
});

test('a reservoir far above its pipe’s other end keeps its outlet near the surface', async () => {
  const { project } = await read(inp({ JUNCTIONS: 'j 0 10', RESERVOIRS: 'r 100', PIPES: 'p r j 3000 300 120' }));
  expect(project.nodes[1]).toMatchObject({ head: 100, elevation: 97 });
});

test('the drawing and the tags are kept', async () => {
  const { nodes, pipes } = (await read(VILLAGE)).project;
  expect(nodes.find(({ id }) => id === 'Église').position).toEqual([1430, 480]);
  expect(nodes.every(({ position }) => position)).toBe(true);
  expect(pipes[0].vertices).toEqual([[420, -20]]);
  expect(pipes.filter(({ tag }) => tag === 'PVC')).toHaveLength(4);
});

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${VILLAGE}`), 0],
  ['UTF-16', Buffer.from(`\ufeff${VILLAGE}`, 'utf16le'), 0],
  ['Windows-1252', Buffer.from(VILLAGE.replaceAll('\n', '\r\n'), 'latin1'), 1],
  ['old Mac line ends and a last Ctrl-Z', Buffer.from(`${VILLAGE.replaceAll('\n', '\r')}\x1a`), 0],
  ['lower-case keywords', Buffer.from(VILLAGE.replace(/\[\w+]|LINK|HEAD|PRV|LPS/g, (word) => word.toLowerCase())), 0],
  ['a comment of 5,000 letters', Buffer.from(VILLAGE.replace('[PUMPS]', `[PUMPS] ;${'x '.repeat(2500)}`)), 0],
])('a file in %s reads like a clean one', async (_, bytes, notices) => {
  const file = await readNetwork(bytes, 'net.inp');
  expect(file.project).toEqual((await read(VILLAGE)).project);
  expect(file.notices).toHaveLength(notices);
});

test('names may fill EPANET’s 31 letters with accents, hold spaces, or be those of a node', async () => {
  const long = 'é'.repeat(31);
  const text = inp({
    JUNCTIONS: `${long} 0 1\n"la place" 0\n__proto__ 0`,
    RESERVOIRS: 'r 50',
    PIPES: `r r "la place" 100 100 100\nq __proto__ ${long} 100 100 100`,
    VALVES: 'r2 "la place" __proto__ 100 TCV 1',
  });
  const { nodes, links } = (await read(text.replace('r2', '__proto__'))).project;
  expect(nodes.map(({ id }) => id)).toEqual([long, 'la place', '__proto__', 'r']);
  expect(links[0].id).toBe('valve-__proto__');
});

test('another code page can be named', async () => {
  const bytes = Buffer.from(
    inp({ JUNCTIONS: '\xa3\xf3d\x9f 0', RESERVOIRS: 'r 9', PIPES: 'p r \xa3\xf3d\x9f 9 99 99' }),
    'latin1',
  );
  expect((await readNetwork(bytes, 'net.inp', { encoding: 'windows-1250' })).project.nodes[0].id).toBe('Łódź');
});

const lineOf = (text) => VILLAGE.split('\n').findIndex((line) => line.includes(text)) + 1;

test.each([
  [VILLAGE.replace('C3   Mairie', 'C3   Mairié'), `line ${lineOf('C3 ')}: undefined node Mairié in [PIPES] section`],
  [VILLAGE.replace('2.5 ', '2,5 '), /line 8: illegal numeric value 2,5.*takes a decimal point/],
  [
    VILLAGE.replace('[TAGS]', '[TAGGED]').replace('[TAGGED]', '[FOO]'),
    `line ${lineOf('[TAGS]')}: invalid section keyword [FOO]`,
  ],
  [VILLAGE.replace('Courbe  50  76', 'Courbe  50  99'), `line ${lineOf('HEAD')}: invalid head curve for pump Pompe`],
  [
    VILLAGE.replace('162        3 ', '162        7 '),
    `line ${lineOf('162')}: invalid lower/upper levels for tank node Château`,
  ],
  [VILLAGE.replace(' Vanne   ', ' Île 3\n Vanne   '), /line 20: .*unconnected node.*Île/],
  [
    VILLAGE.replace('[TIMES]', '[RULES]\nRULE 1\nIF TANK Tour LEVEL > 3\n[TIMES]'),
    new RegExp(`line ${lineOf('[TIMES]') + 2}: undefined node`),
  ],
  [
    VILLAGE.replace('[TIMES]', '[STATUS]\nV1 Closed\n[TIMES]'),
    /line 14: at hour 0, junction "Laiterie" has a demand.*valve "V1" is closed/,
  ],
  [VILLAGE.replace(/C1 .*820/, 'C1 Station Lavoir 2e7'), /line 31: pipe "C1", length: must be at most/],
  [`[PATTERNS]\np ${'1 '.repeat(45)}`, 'line 2: EPANET would drop what is past 40 values'],
  ['{"format": "belier/1"}', 'it is not an EPANET file'],
  ['\n', 'net.inp is empty'],
  [' '.repeat(LIMITS.networkBytes + 1), 'past the limit of 25,000,000'],
])('a broken file is refused with its line and cause: case %#', async (text, message) => {
  const failure = await read(text).catch((error) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect(failure.message).toMatch(message);
});
