import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Archive } from '@main/archive/archive';
import { expect, test } from 'vitest';
import { belier } from '../support/cli';
import { aSteelLine, RISE, twoCases } from '../support/limits';
import { pdfPages } from '../support/pdf';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

function file(name, project) {
  writeFileSync(scratch(name), JSON.stringify(project));
  return scratch(name);
}

test('run --check passes with status 0, and writes its checks into the JSON, a CSV file and the PDF', async () => {
  const path = file('holds.json', twoCases({ highestPressure: 200 }));
  const { status, stdout } = belier('run', path, '--check', '--json', '--out', scratch('out'), '--pressure', 'kPa');
  const { checks } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(checks).toMatchObject({ verdict: 'pass', governing: { kind: 'highest', section: 1, limit: 200 } });
  expect(checks.governing.value).toBeCloseTo(100 + RISE, 6);
  // ρgH + ρav.
  expect(readFileSync(scratch('out/checks.csv'), 'utf8')).toMatch(/,1481,1962,kPa gauge,75\.48\d+,Holds/);
  expect((await pdfPages(readFileSync(scratch('out/report.pdf')))).join()).toMatch(
    /The pipe holds[^]*The limits and their sources/,
  );
});

test('run fails by its status only with --check', () => {
  const path = file('breaks.json', twoCases({ highestPressure: 150 }));
  const { status, stdout, stderr } = belier('run', path, '--check');
  expect([status, stderr]).toEqual([1, 'check not passed: a limit is broken\n']);
  expect(stdout).toMatch(/The design fails in “shut”\. The pressure reaches 150\.97 m gauge/);
  expect(belier('run', path).status).toBe(0);
});

test.each([['run', '--check'], ['check']])('%s refuses a project with no limits before any work', (...words) => {
  const { status, stderr } = belier(...words, file('bare.json', aSteelLine()), '--out', scratch('never'));
  expect([status, existsSync(scratch('never'))]).toEqual([2, false]);
  expect(stderr).toMatch(/bare\.json has no limits to check against/);
});

test('check goes on past a scenario that fails, and is then undecided', () => {
  const project = twoCases({ highestPressure: 200 });
  project.scenarios.splice(1, 0, { ...project.scenarios[0], id: 'coarse', timeStep: 3 });
  const [path, out, kept] = [file('three.json', project), scratch('tables'), scratch('kept.sqlite')];
  const { status, stdout, stderr } = belier('check', path, '--json', '--jobs', '2', '--out', out, '--archive', kept);
  const { verdict, cases, envelopes } = JSON.parse(stdout);
  expect([status, verdict]).toEqual([1, 'undecided']);
  expect(cases.map((each) => each.verdict)).toEqual(['pass', 'undecided', 'pass']);
  expect(stderr).toMatch(
    /“coarse” could not be computed: scenarios\[1\]\.timeStep[^]*check not passed: the result is undecided/,
  );
  expect([envelopes[0].maxCase[0], envelopes[0].maxCase.at(-1)]).toEqual(['flood', 'shut']);
  expect(readFileSync(`${out}/cases.csv`, 'utf8')).toContain('B,coarse,Normal,Run failed');
  const archive = new Archive(kept);
  expect(archive.projects.list()).toMatchObject([{ runs: 2 }]);
  archive.close();
  expect(belier('check', path, '--scenario', 'shut', 'flood').status).toBe(0);
  expect(belier('check', path, '--scenario', 'flod')).toMatchObject({ status: 2, stdout: '' });
});

test.each([
  ['rising-main', 1, 'The design fails in 2 of 2 cases'],
  ['rising-main-protected', 0, 'The pipe holds in both cases.'],
])('the example %s ends with status %i', (example, expected, answer) => {
  const { status, stdout } = belier('check', `resources/examples/${example}.json`);
  expect(status).toBe(expected);
  expect(stdout).toContain(answer);
});
