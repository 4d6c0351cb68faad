import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from 'd3-array';
import { example } from '../support/lines';
import { pdfPages } from '../support/pdf';

const ROUNDS = 3;

/** An example with its first scenario made into many, each with other wave speeds. */
function withCases(name, count) {
  const project = example(name);
  const scenarios = Array.from({ length: count }, (_, at) => ({
    ...project.scenarios[0],
    id: `case ${at + 1}`,
    overrides: [{ field: 'waveSpeedFactor', value: 1 - 0.01 * at }],
  }));
  return { ...project, scenarios };
}

export async function benchReport() {
  console.log(`The whole of belier report: its runs, the PDF and the CSV files; median of ${ROUNDS} rounds`);
  const folder = mkdtempSync(join(tmpdir(), 'belier-bench-'));
  const file = join(folder, 'project.json');
  try {
    for (const [name, count] of [['soulom-c4', 8] as const, ['rising-main-protected', 8] as const]) {
      writeFileSync(file, JSON.stringify(withCases(name, count)));
      const seconds = Array.from({ length: ROUNDS }, () => {
        const started = performance.now();
        execFileSync(process.execPath, ['out/main/cli.js', 'report', file, '--out', folder], { stdio: 'ignore' });
        return (performance.now() - started) / 1000;
      });
      const { length: pages } = await pdfPages(readFileSync(join(folder, 'report.pdf')));
      console.log(`  ${count} cases of ${name}, ${pages} pages: ${median(seconds).toFixed(1)} s`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
