import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { draftNetwork } from '@main/formats/epanet/write-network';
import { checkProject } from '@shared/project/check';
import { aTown } from '../support/large-networks';
import { law } from '../support/lines';

const PIPES = 14_824;
const PEAK_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** A whole command, from the start of its process. */
function timed(...words) {
  const started = performance.now();
  const options = { encoding: 'utf8', maxBuffer: 2e9 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PEAK_MEMORY, 'out/main/cli.js', ...words, '--json'],
    options,
  );
  if (status !== 0) throw new Error(stderr);
  const [seconds, megabytes] = [(performance.now() - started) / 1000, Number(stderr.trim().split('\n').at(-1)) / 1024];
  return { seconds, megabytes, output: JSON.parse(stdout) };
}

const describe = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;

/** Imports the file, opens a burst in the middle of its junctions, and runs 20 s with gas cavities. */
function importAndRun(file, folder, ...flags) {
  const path = join(folder, 'project.json');
  const imported = timed('import', file, '--out', path);
  const project = JSON.parse(readFileSync(path, 'utf8'));
  const junctions = project.nodes.filter(({ type }) => type === 'junction');
  project.scenarios[0].events = [{ target: junctions[junctions.length >> 1].id, burst: law(0.5, 0, 0.7, 0.05) }];
  writeFileSync(path, JSON.stringify(project));
  const ran = timed('run', path, '--duration', '20', ...flags);
  const { timeStep, gridPoints, solveSeconds } = ran.output;
  console.log(`  ${basename(file)}, ${project.pipes.length} pipes: import ${describe(imported)}`);
  console.log(
    `    run ${describe(ran)}; ${solveSeconds.toFixed(1)} s of stepping, ${gridPoints} points at ${timeStep.toPrecision(3)} s`,
  );
  return { imported, ran };
}

export function benchNetworks(network?) {
  const folder = mkdtempSync(join(tmpdir(), 'belier-bench-'));
  console.log('Large networks, from the command line');
  if (network) importAndRun(network, folder);
  const [small, large] = [PIPES, 10 * PIPES].map((pipes) => {
    const file = join(folder, `town-${pipes}.inp`);
    writeFileSync(file, draftNetwork(checkProject(aTown(pipes)), 0).text);
    return importAndRun(file, folder, '--time-step', '0.0125');
  });
  for (const part of ['imported', 'ran']) {
    const [time, memory] = ['seconds', 'megabytes'].map((key) => (large[part][key] / small[part][key]).toFixed(1));
    console.log(
      `  Ten times the town is ${part === 'ran' ? 'run' : part} in ${time} times the time and ${memory} times the memory`,
    );
  }
  rmSync(folder, { recursive: true });
}
