import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { belier } from '../support/cli';
import { pdfPages } from '../support/pdf';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const COCK = 'resources/examples/toulouse-cock.json';
const scan = (...words) => belier('scan', COCK, '--from', '2.688', '--to', '3.488', '--points', '3', ...words);

test('a scan gives the same swing as JSON, CSV and PDF', async () => {
  const { points } = JSON.parse(scan('--target', 'cock', '--json', '--out', scratch()).stdout);
  const { swing } = points[1].gauges[0];
  expect(swing).toBeCloseTo(32, 0);
  const rows = readFileSync(scratch('scan.csv'), 'utf8')
    .split('\r\n')
    .map((line) => line.split(','));
  expect(rows[0].slice(0, 3)).toEqual(['Frequency (Hz)', 'Speed (turns/s)', 'cock swing (m)']);
  expect(rows[2].slice(0, 3).map(Number)).toEqual([3.088, 1.544, expect.closeTo(swing, 6)]);
  const [page] = await pdfPages(readFileSync(scratch('scan.pdf')));
  expect(page).toContain(`Largest swing: ${swing.toFixed(2)} m at “cock”, at 3.088 Hz (1.544 turns/s)`);
});

test('a wrong target is bad input', () => {
  expect(scan('--target', 'cok')).toMatchObject({ status: 2, stderr: expect.stringContaining('did you mean "cock"?') });
});

test.each([
  [COCK, /^cock\s/m],
  ['resources/examples/toulouse-clack.json', /^piston\s/m],
])('%s is written for EPANET', (project, node) => {
  expect(belier('export', project, '--out', scratch('network.inp')).status).toBe(0);
  expect(readFileSync(scratch('network.inp'), 'utf8').replace(/^ +/gm, '')).toMatch(node);
});
