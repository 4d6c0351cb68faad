import { devicesCsv, envelopeCsv, gaugesCsv, gridCsv, nodesCsv } from '@main/formats/result-csv';
import { csvChunks } from '@shared/csv';
import { DEFAULT_SETTINGS } from '@shared/settings';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { aLine, aNetwork, areaOf, G, junction, pipe, reservoir, run, section } from '../support/lines';
import { aPartingLine, aPump, aTank, partedVolume, runOf, TANK } from '../support/plants';

const parse = (chunks, delimiter = ',') => Papa.parse([...chunks].join(''), { delimiter, skipEmptyLines: true }).data;
const closure = run({ ...aLine({ timeStep: 0.25 }), fluid: { density: 1000 } });

test('gauges come with their units, one row a step', () => {
  const [headings, first, second, ...rest] = parse(gaugesCsv(closure, DEFAULT_SETTINGS));
  expect(headings.slice(4)).toEqual(['valve head (m)', 'valve pressure (m gauge)', 'valve flow (m3/s)']);
  expect(Number(first[6])).toBeCloseTo(0.5 * areaOf(0.5), 9);
  expect(second.map(Number).slice(4)).toEqual([expect.closeTo(100 + 500 / G, 6), expect.closeTo(100 + 500 / G, 6), 0]);
  expect(rest).toHaveLength(15);
});

test.each([
  ['semicolon', ';'],
  ['tab', '\t'],
  ['comma', ','],
])('a decimal comma survives the %s separator, in US units and bar', (separator, delimiter) => {
  const settings = { units: { system: 'us', pressure: 'bar' }, csv: { separator, decimal: 'comma' } };
  const rows = parse(envelopeCsv(closure, settings), delimiter);
  const atValve = Object.fromEntries(rows[0].map((heading, column) => [heading, rows.at(-1)[column]]));
  expect(atValve).toMatchObject({ 'Chainage (ft)': '1640,419948', 'Maximum pressure (bar gauge)': '14,81' });
});

test('a run that falls below vapour says so in its files, from that time on', () => {
  const result = run(aLine({ head: 20, timeStep: 0.25 }));
  const rows = parse(gaugesCsv(result, DEFAULT_SETTINGS));
  expect(rows[0].at(-1)).toMatch(/^Not valid/);
  expect(rows.find((row) => row.at(-1) === '1')[0]).toBe('1.25');
  expect(parse(envelopeCsv(result, DEFAULT_SETTINGS))[0].at(-1)).toMatch(/^Not valid/);
});

test('no text becomes a formula, whichever separator the file is opened with', () => {
  const hostile = fc.string({ unit: fc.constantFrom(...'=+-@\t\r\n,;" a('), minLength: 1 });
  const property = fc.property(hostile, fc.constantFrom('comma', 'semicolon', 'tab'), (name, separator) => {
    const file = [...csvChunks([name, 'x'], [[name, 2]], { separator, decimal: 'point' })].join('');
    for (const cell of file.split(/[,;\t\r\n]/)) expect(cell).not.toMatch(/^[\s"]*[=+\-@]/);
  });
  fc.assert(property, { numRuns: 1000 });
});

test('negative numbers stay numbers, and accents bring a byte-order mark for Excel', () => {
  expect([...csvChunks(['débit'], [[-1.5]], DEFAULT_SETTINGS.csv)].join('')).toBe('\ufeffdébit\r\n-1.5\r\n');
});

test('devices come with their units, and a name stays text', () => {
  const [headings, ...rows] = parse(devicesCsv(run(aTank({ id: '=T·1' })), DEFAULT_SETTINGS));
  expect(headings).toEqual(['Time (s)', "'=T·1 level (m)", "'=T·1 flow (m3/s)", "'=T·1 overflow (m3/s)"]);
  expect(rows.at(-1)[0]).toBe('130');
  expect(Math.max(...rows.map((row) => Number(row[1])))).toBeCloseTo(100 + TANK.swing, 1);
  expect([...devicesCsv(run(aPump()), DEFAULT_SETTINGS)][0]).toMatch(/^Time.*speed \(rpm\).*torque \(kN m\)\r\n$/);
  expect(() => devicesCsv(closure, DEFAULT_SETTINGS)).toThrow(/no histories of devices/);
});

test.each([
  [gaugesCsv, ['top cavity (m3)', 'valve cavity (m3)']],
  [envelopeCsv, ['Largest cavity (m3)']],
])('a cavity model adds its columns after the others', (write, added) => {
  const parted = run(aPartingLine());
  const [headings, ...rows] = parse(write(parted, DEFAULT_SETTINGS));
  expect(headings).toEqual([...parse(write(closure, DEFAULT_SETTINGS))[0], ...added]);
  expect(Math.max(...rows.map((row) => Number(row.at(-1))))).toBeCloseTo(partedVolume(parted.conditions), 3);
});

const records = (chunks, delimiter = ',') =>
  Papa.parse([...chunks].join(''), { delimiter, header: true, skipEmptyLines: true }).data;

test('every node has its pressures and their times, and the mark of a run that is not valid', () => {
  const [top, valve] = records(nodesCsv(closure, { ...DEFAULT_SETTINGS, units: { system: 'si', pressure: 'kPa' } }));
  expect(top.Node).toBe('top');
  expect(valve).toEqual({
    Node: 'valve',
    'Elevation (m)': '0',
    'Initial pressure (kPa gauge)': '981',
    'Maximum pressure (kPa gauge)': '1481',
    'Minimum pressure (kPa gauge)': '481',
    'Time of maximum (s)': '0.25',
    'Time of minimum (s)': '1.25',
  });
  const [headings, first] = parse(nodesCsv(run(aLine({ head: 20 })), DEFAULT_SETTINGS));
  expect([headings.at(-1), first.at(-1)]).toEqual([expect.stringMatching(/^Not valid/), '1']);
});

test('the grid has a row for each pipe, with what was adjusted and lumped, and names stay text', () => {
  const pipes = [
    pipe('top', '=é', section({ length: 320 })),
    pipe('=é', 'b', section({ length: 2 })),
    pipe('b', 'c', section({ length: 99 }), section({ length: 1 }), section({ length: 50, waveSpeed: 500 })),
  ];
  const project = aNetwork([reservoir('top', 100), ...['=é', 'b', 'c'].map((id) => junction(id))], pipes, {
    timeStep: 0.1,
  });
  const settings = { ...DEFAULT_SETTINGS, csv: { separator: 'semicolon', decimal: 'comma' } };
  const chunks = [...gridCsv(runOf(project), settings)];
  expect(chunks[0][0]).toBe('\ufeff');
  const adjusted = 'Travel time adjusted by (%)';
  expect(records(chunks, ';')).toMatchObject([
    { To: "'=é", 'Travel time (s)': '0,32', Reaches: '3', [adjusted]: '-6,25', 'Lumped (1 = yes)': '0' },
    { Pipe: "'=é-b", Reaches: '0', [adjusted]: '', 'Lumped (1 = yes)': '1' },
    { 'Wave speed (m/s)': '750', Reaches: '2', [adjusted]: '0', Sections: '3', 'Lumped (1 = yes)': '0' },
  ]);
});
