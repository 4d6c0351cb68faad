import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pack, unpack } from '@shared/ipc/codec';
import { expect, test } from 'vitest';
import { belier } from '../support/cli';
import { aLine, G, law } from '../support/lines';
import { scratchFolder } from '../support/scratch';
import { aPool, study } from '../support/studies';

const scratch = scratchFolder();

function fileOf(name, project) {
  writeFileSync(scratch(name), JSON.stringify(project));
  return scratch(name);
}

const line = aLine({ velocity: 1, opening: law(0, 1, 3, 0), duration: 6 });
const optimise = (file, ...words) => belier('optimise', file, '--target', 'valve', '--closing-time', ...words);

test('the saved scenario keeps the overrides, and its run gives the head that was promised', () => {
  const overrides = [
    { target: 'top', field: 'head', value: 144 },
    { target: 'valve', field: 'manoeuvre.time', value: 4 },
    { target: 'valve', field: 'lawFactor', value: 0.5 },
  ];
  const file = fileOf('line.json', { ...line, scenarios: [{ ...line.scenarios[0], overrides }] });
  const [saved, out] = [scratch('saved.json'), scratch('out')];
  const { opening, maxHead, feasible } = JSON.parse(
    optimise(file, '2', '--json', '--save', saved, '--out', out).stdout,
  );
  expect([opening[0], opening.at(-1), feasible]).toEqual([[0, 0.5], [2, 0], true]);
  expect((maxHead - 144) / ((1000 * 0.6) / G / 3)).toBeCloseTo(1, 2);
  expect(JSON.parse(belier('run', saved, '--scenario', 'test-best', '--json').stdout).nodes.valve.maxHead).toBe(
    maxHead,
  );
  expect(readdirSync(out).sort()).toEqual(['comparison.csv', 'law.csv', 'study.pdf']);
  expect(readFileSync(scratch('out', 'law.csv'), 'utf8').trim().split('\n')).toHaveLength(opening.length + 1);
});

test('a law that misses a limit is an answer, and is not offered for use', () => {
  const { status, stdout, stderr } = optimise(
    fileOf('line.json', line),
    '2',
    '--stroke-rate',
    '0.1',
    '--save',
    scratch('no'),
  );
  expect(status).toBe(0);
  expect(stdout).toContain('No law was found that meets the limits. The nearest moves at 0.5 of the full stroke');
  expect(stdout).not.toContain('As an event');
  expect(stderr).toMatch(/is not written[^]*do not design to it/);
});

test.each([
  [line, ['0'], /--closing-time.*greater than 0/],
  [line, ['2', '--target', 'top'], /reservoir "top" has no opening/],
  [line, ['2', '--overspeed', '30'], /has no turbine/],
  [aLine({ opening: law(0, 0, 1, 1) }), ['2'], /"valve" is shut when scenario "test" starts/],
])('bad input gets one message: %#', (project, words, message) => {
  const { status, stderr } = optimise(fileOf('bad.json', project), ...words);
  expect([status, stderr.trim().split('\n').length]).toEqual([2, 1]);
  expect(stderr).toMatch(message);
});

test('a search that is stopped has a law so far, and goes on from its journal to the same answer', async () => {
  const spec = { type: 'closure', scenario: 'test', target: 'valve', closingTime: 1.5 };
  const [notes, stop, counts] = [new Map(), new AbortController(), { whole: 0, resumed: 0 }];
  const journal = {
    note: (key, value) => notes.set(key, pack(value)),
    recall: (key) => (notes.has(key) ? unpack(notes.get(key)) : undefined),
  };
  const whole = await study(line, spec, { pool: aPool(1, () => counts.whole++) });
  const pool = aPool(1, ({ before }) => before?.stage.name === 'free' && stop.abort());
  const stopped = await study(line, spec, { pool, journal, signal: stop.signal });
  const done = notes.size;
  const resumed = await study(line, spec, { pool: aPool(1, () => counts.resumed++), journal });
  expect([stopped.whole, stopped.best.opening]).toEqual([false, whole.twoSpeed.opening]);
  expect(resumed.best).toEqual(whole.best);
  expect(counts.resumed).toBe(counts.whole - done);
});
