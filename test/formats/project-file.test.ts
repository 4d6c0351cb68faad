import { readFileSync } from 'node:fs';
import { inputHashes } from '@main/formats/input-hash';
import { readProjectFile, writeProjectFile } from '@main/formats/project-file';
import { newLine } from '@shared/project/new-line';
import { expect, test } from 'vitest';
import { run } from '../support/lines';

const project = { ...newLine(), name: 'Bélier – œ' };
const text = writeProjectFile(project);
const read = (contents) => readProjectFile(Buffer.from(contents), 'line.json');

test.each([
  ['UTF-8', text],
  ['UTF-8 with a mark, and Windows line ends', `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 with none', Buffer.from(text, 'utf16le').swap16()],
])('a project saved as %s reads back whole', (_, contents) => {
  expect(read(contents)).toMatchObject({ project, notices: [] });
});

test('Windows-1252 is read, and said to be assumed', () => {
  const file = read(Buffer.from(text.replace('–', '\x96').replace('œ', '\x9c'), 'latin1'));
  expect(file.project.name).toBe(project.name);
  expect(file.notices[0]).toMatch(/windows-1252/);
});

const lineOf = (word) => text.slice(0, text.indexOf(word)).split('\n').length;

test.each([
  [
    text.replace('"diameter": 0.5', '"diameter": -2'),
    `line.json, line ${lineOf('diameter')}: pipes[0].sections[0].diameter`,
  ],
  [text.replace('"diameter": 0.5', '"diameter": 0,5'), `line ${lineOf('diameter')}, column 25: not valid JSON`],
  [text.replace('"diameter": 0.5', '"diameter": 0.5, "diameter": 1'), 'the field "diameter" is given twice'],
  [text.slice(0, text.indexOf('"gauges"') - 4), 'may be cut off'],
  ['', 'line.json is empty'],
  ['[]', 'must be "belier/1"'],
  ['['.repeat(100_000), 'nested past the limit'],
  [' '.repeat(100_000_001), 'past the limit of 100,000,000'],
])('a broken file gets its line and cause: %#', (contents, message) => {
  expect(() => read(contents)).toThrow(message);
});

test('the input hash follows the physics, and not the titles or the order of fields', () => {
  const [hash] = inputHashes(project);
  const scenarios = [{ ...project.scenarios[0], id: 'renamed' }];
  const retitled = Object.fromEntries(Object.entries({ ...project, name: 'Other', notes: 'x', scenarios }).reverse());
  expect(inputHashes(retitled)).toEqual([hash]);
  expect(inputHashes({ ...project, gravity: 9.8 })).not.toEqual([hash]);
  expect(inputHashes({ ...project, scenarios: [{ ...scenarios[0], duration: 1 }] })).not.toEqual([hash]);
});

test('a kept file with one of each device opens whole, and runs', () => {
  const bytes = readFileSync('test/fixtures/project-1-devices.json');
  const kept = readProjectFile(bytes, 'devices.json').project;
  expect(kept).toEqual(JSON.parse(bytes.toString()));
  expect(run(kept).valueAt('flow-control-valve', 'flow', 2)).toBeCloseTo(0.1, 9);
});

test('a kept network opens whole, with its drawing, and runs', () => {
  const bytes = readFileSync('test/fixtures/project-1-network.json');
  const kept = readProjectFile(bytes, 'network.json').project;
  expect(kept).toEqual(JSON.parse(bytes.toString()));
  expect(run(kept, 'burst').node('Pont-aval').initialHead).toBeCloseTo(104 + 25, 6);
});
