import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { belier } from '../support/cli';
import { epanetHeads } from '../support/epanet';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const VILLAGE = 'resources/examples/val-fleuri.inp';

test('an EPANET file runs as it is, in SI and with no event', async () => {
  const flags = '--duration 10 --time-step 0.02 --wave-speed 1200 --gauge Gare --hour 8 --json'.split(' ');
  const { status, stdout, stderr } = belier('run', VILLAGE, ...flags);
  const result = JSON.parse(stdout);
  expect({ status, steps: result.steps }).toEqual({ status: 0, steps: 500 });
  expect(result.grid.pipes[0].sections[0].waveSpeed).toBe(1200);
  expect(result.gauges.Gare.head).toHaveLength(501);
  for (const [id, head] of await epanetHeads(readFileSync(VILLAGE), 8)) {
    expect(Math.abs(result.nodes[id].initialHead - head)).toBeLessThan(0.01);
    expect(result.nodes[id].maxHead - result.nodes[id].minHead).toBeLessThan(1e-3);
  }
  expect(stderr).toContain('A closed pipe stays full');
});

test('import gives wave speeds by rule, and export writes the project back', () => {
  const rules = ['tag=pvc:400', 'diameter>=0,2, name=C*:1150'].flatMap((rule) => ['--wave-speed-rule', rule]);
  const imported = belier('import', VILLAGE, '--out', scratch('village.json'), '--demands', 'fixed', ...rules);
  expect(imported.stdout).toMatch(/within [\d.]+ mm of EPANET’s[^]*gives 4 pipes a wave speed of 400 m\/s/);
  const { pipes, scenarios } = JSON.parse(readFileSync(scratch('village.json'), 'utf8'));
  expect(pipes.map(({ sections }) => sections[0].waveSpeed)).toEqual(
    [1150, 1000, 400].flatMap((speed, group) => Array([5, 6, 4][group]).fill(speed)),
  );
  expect(scenarios[0].demands).toBe('fixed');

  const exported = belier('export', scratch('village.json'), '--out', scratch('village.inp'), '--json');
  expect(JSON.parse(exported.stdout).agreement.difference).toBeLessThan(0.01);
  expect(readFileSync(scratch('village.inp'), 'utf8')).toMatch(/C9\tMairie\tÉcole\t450\t100\t100\t0\tClosed/);
});

writeFileSync(scratch('broken.inp'), readFileSync(VILLAGE, 'utf8').replace('C3   Mairie', 'C3   Nowhere'));

test.each([
  [['import', scratch('broken.inp')], 'broken.inp, line 33: undefined node Nowhere'],
  [['import', VILLAGE, '--wave-speed-rule', 'tag=steel:1200'], 'matches no pipe'],
  [['import', VILLAGE, '--wave-speed-rule', 'diameter<=300:400'], 'must be at most 30 m'],
  [['import', VILLAGE, '--wave-speed-rule', 'PVC 400'], 'Write it as'],
  [['import', VILLAGE, '--hour', '9000'], 'must be at most 744'],
  [['import', VILLAGE, '--encoding', 'klingon'], 'is not a known encoding'],
  [['import', VILLAGE, '--gauge', 'Eglise'], 'did you mean "Église"'],
  [['run', VILLAGE, '--time-step', '5'], 'longer than the 0.82 s that a wave takes'],
  [['run', 'resources/examples/fully.json', '--hour', '3'], '--hour is for an EPANET file'],
  [['export', 'resources/examples/fully.json'], 'must end in .inp'],
])('%j is refused, and writes nothing', (words, message) => {
  const { status, stderr } = belier(...words, '--out', scratch('never'));
  expect({ status, lines: stderr.trim().split('\n').length }).toEqual({ status: 2, lines: 1 });
  expect(stderr).toContain(message);
  expect(existsSync(scratch('never'))).toBe(false);
});
