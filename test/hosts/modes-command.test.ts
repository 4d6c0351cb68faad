import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { belier } from '../support/cli';
import { aLine } from '../support/lines';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

function lineFile() {
  const excitations = [{ id: '=pump', type: 'shaft', speed: 90, harmonics: 1 }];
  writeFileSync(scratch('line.json'), JSON.stringify({ ...aLine(), excitations }));
  return scratch('line.json');
}

test('--json gives the periods 4L/(a(2n − 1)) with their nodes, and warns on standard error', () => {
  const { status, stdout, stderr } = belier('modes', lineFile(), '--count', '3', '--json', '--units', 'us');
  const { modes, margins } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(modes).toMatchObject(
    [2, 2 / 3, 0.4].map((period) => ({ period: expect.closeTo(period, 6), dampingRatio: 0 })),
  );
  expect(modes[1].nodes.map(({ distance }) => Math.round(distance))).toEqual([0, 333]);
  expect(modes[1].shape).toBeUndefined();
  expect(margins[0]).toMatchObject({ clear: false, nearest: { index: 1 } });
  expect(stderr).toMatch(/^warning: “=pump”/);
});

test('--out writes every file in the dialect asked, and a trimmed record’s peak is matched', () => {
  const rows = Array.from(
    { length: 4000 },
    (_, at) => `${at / 100},${Math.sin((at < 2000 ? 0.02 : 0.05) * Math.PI * at)}`,
  );
  writeFileSync(scratch('trace.csv'), ['Time (s),Pressure (bar)', ...rows].join('\n'));
  const record = ['--trace', scratch('trace.csv'), '--trim-from', '20'];
  const { stdout } = belier(
    'modes',
    lineFile(),
    ...record,
    '--pressure',
    'bar',
    '--decimal',
    'comma',
    '--out',
    scratch('out'),
  );
  const read = (name) =>
    readFileSync(scratch('out', `${name}.csv`), 'utf8')
      .trim()
      .split('\r\n');
  expect(stdout).toMatch(/^2\.5 +(1|0\.99\d) +3 +2\.5 +0\.0%$/m);
  expect(stdout).toContain('has no largest swing');
  expect(readdirSync(scratch('out')).join(' ')).toBe(
    'margins.csv modes.csv peaks.csv resonance.pdf response.csv shapes.csv',
  );
  expect(read('modes')[1]).toMatch(/^1;2;0,5;0;no;wave/);
  expect(read('margins')[1]).toMatch(/^'=pump;1;1,5;1,5;no;2;/);
  expect(read('peaks')).toHaveLength(2);
});

test('an EPANET file opens, and any node can be watched', () => {
  const words = ['--count', '2', '--source', 'Mairie', '--gauge', 'Laiterie', '--points', '10', '--json'];
  const { modes, response } = JSON.parse(belier('modes', 'resources/examples/val-fleuri.inp', ...words).stdout);
  expect(modes[0].period).toBeGreaterThan(modes[1].period);
  expect(response.gauges.map(({ id }) => id)).toEqual(['Laiterie']);
});

test.each([
  [['--count', '0'], /whole number from 1 to 200/],
  [['--to', '3'], /--to is for a response, which needs --source/],
  [['--source', 'valv'], /did you mean "valve"/],
  [['--source', 'valve', '--from', '3', '--to', '1'], /must rise/],
])('%j is refused in one line', (words, message) => {
  const { status, stdout, stderr } = belier('modes', lineFile(), ...words);
  expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(message)]]);
});
