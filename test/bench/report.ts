import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportReport } from '@main/jobs/export-report';
import { DEFAULT_SETTINGS } from '@shared/settings';
import { median } from 'd3-array';
import { example } from '../support/lines';
import { pdfPages } from '../support/pdf';
import { requestOf } from '../support/report';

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

async function medianSeconds(work) {
  const seconds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const started = performance.now();
    await work();
    seconds.push((performance.now() - started) / 1000);
  }
  return `first ${seconds[0].toFixed(1)} s, median of ${ROUNDS} ${median(seconds).toFixed(1)} s`;
}

export async function benchReport() {
  console.log('The study report');
  const folder = mkdtempSync(join(tmpdir(), 'belier-bench-'));
  const [file, pdf] = [join(folder, 'project.json'), join(folder, 'report.pdf')];
  try {
    writeFileSync(file, JSON.stringify(withCases('soulom-c4', 8)));
    const command = await medianSeconds(() =>
      execFileSync(process.execPath, ['out/main/cli.js', 'report', file, '--out', folder], { stdio: 'ignore' }),
    );
    const { length: pages } = await pdfPages(readFileSync(pdf));
    console.log(`  belier report, with the runs and CSV files of 8 cases of Soulom C4, ${pages} pages: ${command}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
  const request = requestOf(withCases('rising-main-protected', 10));
  let bytes;
  const alone = await medianSeconds(async () => (bytes = await exportReport(request, 'pdf', DEFAULT_SETTINGS)));
  console.log(`  the PDF alone, of 10 cases of the protected main, ${(await pdfPages(bytes)).length} pages: ${alone}`);
}
