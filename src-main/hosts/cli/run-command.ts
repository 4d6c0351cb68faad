import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Run } from '@shared/ipc/contract';
import { scenarioIndexOf } from '@shared/project/check';
import { scenarioSchema, type CavitationModel, type FrictionModel, type Project } from '@shared/project/schema';
import { deviceReadings } from '@shared/results/device-readings';
import { describeDevice, describeRanges } from '@shared/results/device-tables';
import { describeFiredEvent, firedEvents } from '@shared/results/fired-events';
import { sizingFindings } from '@shared/results/sizing';
import { describeGrid } from '@shared/results/tables';
import type { RunResult } from '@shared/results/types';
import { describeWarning, findings, NOT_VALID } from '@shared/results/wording';
import { Units } from '@shared/units/quantities';
import { Option, type Command } from 'commander';
import { compareHalvedStep, planHalvedStep } from '../../engine/step-check';
import { planRun } from '../../engine/transient/plan';
import { runJson } from '../../formats/result-json';
import { computeRun } from '../../jobs/compute-run';
import { exportsOf } from '../../jobs/export-run';
import { settingsFrom, withDisplayOptions, type DisplayFlags } from './display-options';
import { halvedStepLines } from './halved-step-text';
import {
  aligned,
  makeFolder,
  openArchive,
  openProjectFile,
  printJson,
  printLines,
  showProgress,
  warn,
  writeWhole,
} from './io';

interface RunFlags extends DisplayFlags {
  scenario?: string;
  out?: string;
  json?: boolean;
  halveStep?: boolean;
  archive?: string;
  kernel?: RunResult['kernel'];
  friction?: FrictionModel;
  cavitation?: CavitationModel;
}

/** The flags go into the scenario itself, so that the stored inputs and their hash say what was run. */
function withModels(project: Project, index: number, { friction, cavitation }: RunFlags): Project {
  const scenario = { ...project.scenarios[index]!, ...(friction && { friction }), ...(cavitation && { cavitation }) };
  return { ...project, scenarios: project.scenarios.with(index, scenario) };
}

function summary(finished: Run, units: Units): string[] {
  const { inputs, result } = finished;
  const found = [...findings(result.extremes, units), ...sizingFindings(result, units)];
  const rows = found.map(({ label, value, place, time }) => [label, value, `at ${place}, ${time}`]);
  return [
    `${inputs.name}, scenario “${inputs.scenarios[0]!.id}”`,
    ...(result.valid ? [] : [`${NOT_VALID.toUpperCase()}: the pressure falls below vapour.`]),
    ...aligned(rows),
    ...deviceReadings(result).map((device) => `${describeDevice(device)}: ${describeRanges(device, units)}.`),
    ...firedEvents(finished, units).map(describeFiredEvent),
    describeGrid(result),
    `Solved in ${result.solveSeconds.toFixed(3)} s by the ${result.kernel} kernel.`,
  ];
}

async function run(path: string, flags: RunFlags): Promise<void> {
  const settings = settingsFrom(flags);
  const { project, locating } = openProjectFile(path);
  const scenario = locating(() => scenarioIndexOf(project, flags.scenario));
  const plan = locating(() => planRun(withModels(project, scenario, flags), scenario));
  const halved = flags.halveStep ? planHalvedStep(plan) : undefined;
  // Both are opened before the run, so that a wrong path does not waste it.
  const archive = flags.archive === undefined ? undefined : await openArchive(flags.archive);
  try {
    if (flags.out !== undefined) makeFolder(flags.out);
    const finished = locating(() => computeRun(plan, { kernel: flags.kernel, onProgress: showProgress }));
    const units = new Units(settings.units, finished.result.conditions.specificWeight);
    for (const warning of finished.result.warnings) warn(describeWarning(warning, units));
    archive?.runs.add(archive.projects.findOrCreate(project), finished);
    // Writing makes much short-lived text, for which V8 would grow its young generation by some 50 MB.
    setFlagsFromString('--semi-space-growth-factor=1');
    const written: string[] = [];
    for (const { file, write } of flags.out === undefined ? [] : exportsOf(finished)) {
      written.push(join(flags.out!, file));
      await writeWhole(written.at(-1)!, await write(finished, settings));
    }
    const halvedStep =
      halved && compareHalvedStep(finished.result, halved, { kernel: flags.kernel, onProgress: showProgress });
    if (flags.json) await printJson({ ...runJson(finished), halvedStep });
    else
      printLines([
        ...summary(finished, units),
        ...halvedStepLines(halvedStep, units),
        ...written.map((file) => `Wrote ${file}`),
      ]);
  } finally {
    archive?.close();
  }
}

function modelOption(key: 'friction' | 'cavitation'): Option {
  const models = scenarioSchema.shape[key].unwrap().out.options;
  return new Option(`--${key} <model>`, `the ${key} model, in place of the scenario’s`).choices(models);
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('compute a scenario of a project')
    .argument('<project>', 'a project file')
    .option('--scenario <id>', 'the scenario to run; the first by default')
    .addOption(modelOption('friction'))
    .addOption(modelOption('cavitation'))
    .option('--out <folder>', 'write gauges.csv, envelope.csv, any devices.csv and report.pdf there')
    .option('--json', 'print the result as JSON, in SI units')
    .option('--halve-step', 'also run at half the time step, and say how far the pressures move')
    .option('--archive <file>', 'also keep the project and the run in this archive')
    .addOption(
      new Option('--kernel <name>', 'the inner loop; simd where the processor has it').choices(['simd', 'plain']),
    );
  withDisplayOptions(command).action(run);
}
