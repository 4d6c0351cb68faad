import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { belier } from '../support/cli';
import { aLine, areaOf, G } from '../support/lines';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

function saved(name, project) {
  writeFileSync(scratch(name), JSON.stringify(project));
  return scratch(name);
}

test('load cases are not added without a closing time; with one, the part opening runs to Michaud’s surge', () => {
  const [bare, out] = [saved('bare.json', aLine({ events: [] })), scratch('cases.json')];
  const refused = belier('load-cases', bare, '--add', 'all', '--out', out);
  expect([refused.status, existsSync(out)]).toEqual([2, false]);
  expect(refused.stderr).toMatch(/“valve” has no governor and no law .*; give --closing-time/);

  expect(belier('load-cases', bare, '--add', 'all', '--closing-time', '5', '--out', out).stdout).toContain(
    '3 new scenarios',
  );
  const { valve } = JSON.parse(belier('run', out, '--scenario', 'part-opening', '--json').stdout).nodes;
  expect(valve.maxHead - valve.initialHead).toBeCloseTo((2 * 500 * 0.5) / (G * 5), 1);
  expect(belier('load-cases', out, '--add', 'all', '--out', out).stdout).toContain('0 new scenarios');
});

test('forces follow the scenario’s overrides, and are written in the user’s units with names kept as text', () => {
  const line = aLine({ duration: 0.45, timeStep: 0.01, overrides: [{ field: 'density', value: 800 }] });
  const straightRuns = [{ id: '=../A1', pipe: 'top-valve', from: 200, to: 300 }];
  const path = saved('line.json', { ...line, design: { straightRuns } });
  const { stdout } = belier('forces', path, '--json', '--out', scratch('out'), '--each', '--units', 'us');
  const joukowsky = 800 * 1000 * 0.5 * areaOf(0.5);
  expect(JSON.parse(stdout).runs[0].highest.force).toBeCloseTo(joukowsky, 3);

  const linesOf = (name) => readFileSync(scratch('out', name), 'utf8').split('\r\n');
  const [table, plain] = [linesOf('forces.csv'), linesOf('force-1--A1-lbf.txt')];
  const expected = [0.25, expect.closeTo(joukowsky / 4.4482216, 1)];
  expect(table[0]).toBe("Time (s),'=../A1 (lbf)");
  expect([table[26].split(',').map(Number), plain[25].split(' ').map(Number)]).toEqual([expected, expected]);
});
