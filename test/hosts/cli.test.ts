import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Archive } from '@main/archive/archive';
import { expect, test } from 'vitest';
import { belier } from '../support/cli';
import { aLine, G, law } from '../support/lines';
import { pdfPages } from '../support/pdf';
import { aPartingLine, aTank, atLevel, partedVolume, TANK } from '../support/plants';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const SOULOM = 'resources/examples/soulom-c4.json';

function fileOf(name, project) {
  writeFileSync(scratch(name), JSON.stringify(project, null, 1));
  return scratch(name);
}

/** A line whose summit stands 30 m over its reservoir's level. */
function aSiphon(scenario) {
  const project = aLine(scenario);
  project.pipes[0].profile = law(0, 0, 250, 130, 500, 0);
  return project;
}
const SIPHON = fileOf('siphon.json', aSiphon());

test('the Soulom example writes its report and both tables, on the SIMD path', async () => {
  const { status, stdout, stderr } = belier('run', SOULOM, '--out', scratch('soulom'), '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const result = JSON.parse(stdout);
  expect(result).toMatchObject({ kernel: 'simd', valid: true, warnings: [] });
  expect(result.time).toHaveLength(result.steps + 1);
  expect(result.gauges.pau.flow).toHaveLength(result.steps + 1);
  expect(Math.max(...result.gauges.nozzle.head)).toBe(result.nodes.nozzle.maxHead);
  expect(readdirSync(scratch('soulom'))).toEqual(['envelope.csv', 'gauges.csv', 'report.pdf']);
  expect((await pdfPages(readFileSync(scratch('soulom', 'report.pdf')))).at(-1)).toContain('WebAssembly SIMD kernel');
});

test('warnings go to standard error, and standard output stays one JSON value whatever the names', () => {
  const project = aLine({ head: 20 });
  project.gauges[1].id = '__proto__';
  const { status, stdout, stderr } = belier('run', fileOf('low.json', project), '--json');
  const { valid, gauges, warnings } = JSON.parse(stdout);
  expect([status, valid]).toEqual([0, false]);
  expect(Object.values(gauges)[1].head[1]).toBeCloseTo(20 + 500 / G, 8);
  expect(stderr).toContain(`warning: ${warnings[0]}`);
});

test('flags choose the units and the CSV dialect', () => {
  const path = fileOf('line.json', { ...aLine(), fluid: { density: 1000 } });
  const { stdout } = belier('run', path, '--out', scratch('fr'), '--pressure', 'bar', '--decimal', 'comma');
  expect(stdout).toMatch(/Highest pressure +14.810 bar gauge/);
  expect(readFileSync(scratch('fr', 'gauges.csv'), 'utf8')).toMatch(
    /^Time \(s\);top head \(m\);top pressure \(bar gauge\).*\r\n0;100;9,81;/,
  );
});

test('devices and fired events are in the JSON, the text and the folder', () => {
  const project = aTank();
  project.scenarios[0].events.push(atLevel(101));
  const path = fileOf('tank.json', project);
  const { devices, deviceTime, triggers } = JSON.parse(belier('run', path, '--json').stdout);
  const { values, max, maxTime } = devices.tank.channels.level;
  expect(devices.tank).toMatchObject({ type: 'surge-tank', figures: {} });
  expect(max).toBeCloseTo(100 + TANK.swing, 1);
  expect(deviceTime[values.indexOf(max)]).toBeCloseTo(maxTime, 1);
  const passed = deviceTime[values.findIndex((level) => level > 101)];
  expect(triggers).toEqual([{ event: 1, target: 'top', time: expect.closeTo(passed + 2, 6) }]);
  const { stdout } = belier('run', path, '--out', scratch('tank'));
  expect(stdout).toMatch(new RegExp(`^Surge tank “tank”: level [\\d.]+ to ${max.toFixed(2)} m, flow`, 'm'));
  expect(stdout).toContain('Event 2, head of “top”, starts at');
  expect(readdirSync(scratch('tank'))).toContain('devices.csv');
});

test('--friction and --cavitation give the run that the same models in the file would', () => {
  const json = (...words) => JSON.parse(belier('run', ...words, '--json').stdout);
  const plain = fileOf('plain.json', aPartingLine({ cavitation: 'none', friction: 'unsteady' }));
  const inFile = json(fileOf('parting.json', aPartingLine({ friction: 'steady' })));
  const flagged = json(plain, '--friction', 'steady', '--cavitation', 'vapour', '--archive', scratch('flags.sqlite'));
  expect({ ...flagged, solveSeconds: 0 }).toEqual({ ...inFile, solveSeconds: 0 });
  expect(json(plain)).toMatchObject({ valid: false, devices: {}, deviceTime: [], triggers: [] });

  const archive = new Archive(scratch('flags.sqlite'));
  const { inputs, result } = archive.runs.load(1);
  archive.close();
  expect(inputs.scenarios).toMatchObject([{ friction: 'steady', cavitation: 'vapour' }]);
  const { extremes, gauges, pipes } = flagged;
  for (const volume of [extremes.cavity.volume, Math.max(...gauges.valve.cavity), pipes['top-valve'].maxCavity.at(-1)])
    expect(volume).toBeCloseTo(partedVolume(result.conditions), 3);
});

test('--archive keeps one project with each of its runs', () => {
  for (const scenario of ['close-9s', 'close-2.5s']) {
    belier('run', 'resources/examples/vouvry.json', '--scenario', scenario, '--archive', scratch('a.sqlite'));
  }
  const archive = new Archive(scratch('a.sqlite'));
  expect(archive.projects.list()).toMatchObject([{ name: 'Vouvry penstock', runs: 2 }]);
  archive.close();
});

test.each([
  [['run', 'nowhere.json'], /cannot read nowhere.json: there is no such file/],
  [['run', 'resources'], /it is a folder/],
  [['run', SOULOM, '--scenario', '56-5'], /no scenario "56-5"; did you mean "56-4"/],
  [['run', SIPHON, '--cavitation', 'vapour'], /siphon.json, line \d+: pipes\[0\].*under vapour pressure/],
  [['run', SOULOM, '--friction', 'brunone'], /Allowed choices are steady, quasi-steady, unsteady/],
  [['run', fileOf('long.json', aLine({ duration: 1e9 }))], /past the limit/],
  [['run', SOULOM, '--out', SOULOM], /a file of that name is in the way/],
  [['run', SOULOM, '--archive', fileOf('not-an-archive.json', aLine())], /cannot be opened as an archive/],
  [['run', SOULOM, '--units', 'cubits'], /Allowed choices are si, us/],
  [['run'], /missing required argument/],
  [['serve', '--port', 'x'], /from 0 to 65535/],
])('%j exits with 2 and one line', (words, message) => {
  const { status, stdout, stderr } = belier(...words);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
});

test('estimate gives each method beside the solver, and writes the working', () => {
  const { status, stdout } = belier('estimate', fileOf('sudden.json', aLine()), '--json', '--out', scratch('hand'));
  const { methods, solver } = JSON.parse(stdout);
  expect(status).toBe(0);
  for (const { maxSurge } of [solver, methods.joukowsky, methods.allievi, methods.deSparre])
    expect(maxSurge).toBeCloseTo(500 / G, 6);
  expect([methods.joukowsky.applies, methods.michaud.applies]).toEqual([true, false]);
  expect(readdirSync(scratch('hand'))).toEqual(['allievi.csv', 'cross-check.csv', 'de-sparre.csv']);
});

test('estimate says so where the solver cannot run, and gives the hand methods all the same', () => {
  const { status, stdout, stderr } = belier(
    'estimate',
    fileOf('boiling.json', aSiphon({ cavitation: 'gas' })),
    '--json',
  );
  expect([status, JSON.parse(stdout).solver]).toEqual([0, null]);
  expect(JSON.parse(stdout).methods.joukowsky.maxSurge).toBeCloseTo(500 / G, 6);
  expect(stderr).toMatch(/the solver was not run: .*under vapour pressure/);
});

test.each(['rising-main', 'rising-main-protected', 'hydropower'])('estimate is brief about %s', (id) => {
  const { status, stdout } = belier('estimate', `resources/examples/${id}.json`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^This model is not a line, .* No classical method gives a number here.\n$/);
});

test('quick writes a project whose run gives its surge, and names a bad flag', () => {
  const line = '--length 800 --diameter 0,4 --thickness 0.006 --flow 0.2 --head 150 --closing-time 4'.split(' ');
  const { surge } = JSON.parse(belier('quick', ...line, '--json', '--out', scratch('quick.json')).stdout);
  expect(JSON.parse(belier('run', scratch('quick.json'), '--json').stdout).nodes.valve.maxHead - 150).toBeCloseTo(
    surge,
    2,
  );
  expect(belier('quick', ...line, '--closing-time', '-1')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--closing-time.*must be at least 0 s/),
  });
});

test('validate gives every case its published and computed value, tolerance and verdict', () => {
  const { status, stdout } = belier('validate', '--json');
  const { cases } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(cases.find(({ id }) => id === 'soulom-c4/peak')).toMatchObject({
    published: 63.5,
    tolerance: 0.03 * 63.5,
    pass: true,
  });
  for (const { published, computed, tolerance } of cases)
    expect(Number.isFinite(published + computed + tolerance)).toBe(true);
});

test('--halve-step says how far the pressures move, as text and as JSON', () => {
  const file = fileOf('flick.json', aLine({ timeStep: 0.1, duration: 0.5, opening: law(0.1, 1, 0.15, 0, 0.2, 1) }));
  expect(belier('run', file, '--halve-step').stdout).toMatch(/“valve” +100.00 +150.97 +50.97/);
  const { timeStep, halvedStep } = JSON.parse(belier('run', file, '--halve-step', '--json').stdout);
  expect([timeStep, halvedStep.timeStep, halvedStep.highest.change]).toEqual([0.1, 0.05, expect.closeTo(500 / G, 6)]);
});
