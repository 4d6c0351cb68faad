import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { belier } from '../support/cli';
import { pdfPages } from '../support/pdf';
import { scratchFolder } from '../support/scratch';
import { aMain, G } from '../support/studies';

const scratch = scratchFolder();
const MAIN = scratch('main.json');
writeFileSync(
  MAIN,
  JSON.stringify(
    aMain(
      [
        [0, 1],
        [4, 0],
      ],
      { limits: { highestPressure: 330 } },
    ),
  ),
);
const VARY = ['--vary', 'end.manoeuvre.time=4:10:4', '--vary', 'main.waveSpeed=500:1000:2'];
const hasParallel = spawnSync('parallel', ['--version']).stdout?.includes('GNU');

test('the shards of a sweep merge into what one machine gives, and a wrong set is refused', () => {
  const whole = JSON.parse(belier('sweep', MAIN, ...VARY, '--json', '--out', scratch('whole')).stdout);
  const row = readFileSync(scratch('whole', 'cases.csv'), 'utf8').split('\r\n')[1].split(',');
  expect(row.slice(0, 3).map(Number)).toEqual([4, 500, expect.closeTo(300 + 500 / G, 5)]);

  const sharded = (index) => [
    'sweep',
    MAIN,
    ...VARY,
    '--jobs',
    '1',
    '--shard',
    `${index}/3`,
    '--out',
    scratch('parts'),
  ];
  if (hasParallel)
    spawnSync('parallel', ['--quote', process.execPath, 'bin/belier.js', ...sharded('{}'), ':::', '1', '2', '3']);
  else for (const index of [1, 2, 3]) belier(...sharded(index));
  const [one, two, three] = [1, 2, 3].map((index) => scratch('parts', `shard-${index}-of-3.json`));
  const merged = JSON.parse(belier('merge', three, one, two, '--json').stdout);
  expect({ ...merged, createdAt: '' }).toEqual({ ...whole, createdAt: '' });

  writeFileSync(scratch('edited.json'), readFileSync(two, 'utf8').replace('"highest":3', '"highest":2'));
  writeFileSync(scratch('other.json'), belier('sweep', MAIN, ...VARY.slice(0, 2), '--shard', '2/3').stdout);
  for (const [files, message] of [
    [[one, three], 'missing: 2'],
    [[one, one], 'both shard 1'],
    [[one, scratch('edited.json')], 'has changed since'],
    [[one, scratch('other.json')], 'different models or sweeps'],
    [[MAIN], 'is not a shard'],
  ])
    expect(belier('merge', ...files)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('a size goes into the PDF and into a saved project', async () => {
  const { stdout } = belier(
    'size',
    MAIN,
    '--vary',
    'end.manoeuvre.time=1:30',
    '--out',
    scratch('size'),
    '--save',
    scratch('sized.json'),
  );
  // Michaud: 2·1000/(g·30) is 6.798 s.
  expect(stdout).toContain('is 6.8 s');
  expect((await pdfPages(readFileSync(scratch('size', 'study.pdf'))))[0]).toContain('6.8 s');
  expect(JSON.parse(readFileSync(scratch('sized.json'), 'utf8')).scenarios[0].events[0].demand[1]).toEqual([6.8, 0]);
});

test.each([
  [['sweep', '--vary', 'ent.manoeuvre.time=1:2'], 'did you mean "end"'],
  [['sweep', '--vary', 'lake.hed=1:2'], 'did you mean "head"'],
  [['sweep', '--vary', 'lake.head=1'], 'NAME=FROM:TO'],
  [['sweep', '--vary', 'lake.head=1:2', '--shard', '0/2'], 'count from 1'],
  [['worst', '--vary', 'lake.head=1:2', '--measure', 'hihgest'], 'did you mean "highest"'],
  [['study', '--id', 'none'], 'there is no study "none"'],
])('%j is bad input', ([command, ...words], message) => {
  expect(belier(command, MAIN, ...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
