import { InputError } from '@shared/errors';
import { scenarioIndexOf } from '@shared/project/check';
import { isNetworkFile } from '@shared/project/network-options';
import { counted } from '@shared/units/numbers';
import type { Command } from 'commander';
import { describeAgreement } from '../../formats/epanet/agreement';
import { writeProjectFile } from '../../formats/project-file';
import { openArchive, openProjectFile, printJson, printLines, writeWhole } from './io';
import { openModel, withModelOptions, type ModelFlags } from './model-options';

interface OutputFlags {
  out: string;
  json?: boolean;
}

const bulleted = (lines: string[]) => lines.map((line) => `- ${line}`);

async function importNetwork(path: string, flags: ModelFlags & OutputFlags & { archive?: string }): Promise<void> {
  if (!isNetworkFile(path)) throw new InputError(`${path} is not an EPANET file, which ends in .inp`);
  if (isNetworkFile(flags.out))
    throw new InputError(`--out ${flags.out} would be an EPANET file; end its name in .belier or .json`);
  const { project, simplifications, agreement } = await openModel(path, flags);
  const archive = flags.archive === undefined ? undefined : await openArchive(flags.archive);
  try {
    await writeWhole(flags.out, [writeProjectFile(project)]);
    archive?.projects.findOrCreate(project);
  } finally {
    archive?.close();
  }
  const counts = { nodes: project.nodes.length, pipes: project.pipes.length, links: project.links!.length };
  if (flags.json) return printJson({ project: flags.out, ...counts, agreement, simplifications });
  printLines([
    `${project.name}: ${counted(counts.nodes, 'node')}, ${counted(counts.pipes, 'pipe')}, ${counted(counts.links, 'pump or valve', 'pumps and valves')}.`,
    describeAgreement(agreement!),
    'Assumed or simplified:',
    ...bulleted(simplifications!),
    `Wrote ${flags.out}`,
  ]);
}

async function exportNetwork(path: string, flags: OutputFlags & { scenario?: string }): Promise<void> {
  if (!isNetworkFile(flags.out)) throw new InputError(`--out ${flags.out} must end in .inp`);
  const { project, locating } = openProjectFile(path);
  const { draftNetwork, checkDraftedNetwork } = await import('../../formats/epanet/write-network');
  const draft = locating(() => draftNetwork(project, scenarioIndexOf(project, flags.scenario)));
  const { text, agreement, simplifications } = await checkDraftedNetwork(draft);
  await writeWhole(flags.out, [text]);
  if (flags.json) return printJson({ network: flags.out, agreement, simplifications });
  printLines([
    describeAgreement(agreement),
    'Left out or simplified:',
    ...bulleted(simplifications),
    `Wrote ${flags.out}`,
  ]);
}

export function addNetworkCommands(program: Command): void {
  const importing = program
    .command('import')
    .description('make a project of an EPANET file, as it stands at one hour')
    .argument('<network>', 'an EPANET .inp file')
    .requiredOption('--out <project>', 'the project file to write')
    .option('--json', 'print what was done as JSON')
    .option('--archive <file>', 'also keep the project in this archive');
  withModelOptions(importing).action(importNetwork);

  program
    .command('export')
    .description('write a project’s steady state as an EPANET file')
    .argument('<project>', 'a project file')
    .requiredOption('--out <network>', 'the .inp file to write')
    .option('--scenario <id>', 'whose starting settings to take; the first by default')
    .option('--json', 'print what was done as JSON')
    .action(exportNetwork);
}
