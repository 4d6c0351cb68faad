import { measuresOf } from '@shared/design/measures';
import { InputError } from '@shared/errors';
import { scenarioIndexOf } from '@shared/project/check';
import { knobsOf } from '@shared/project/design/knobs';
import { withOverrides } from '@shared/project/design/overrides';
import { parameterName, type Owner } from '@shared/project/design/parameter';
import { elementsOf } from '@shared/project/elements';
import { significant } from '@shared/units/numbers';
import { storedSymbol } from '@shared/units/quantities';
import type { Command } from 'commander';
import { aligned, openProjectFile, printJson, printLines, warn } from './io';
import { noSuchOwner, ownersCalled } from './parameter-argument';

const MOST_DEVICES = 30;

async function listParameters(path: string, flags: { scenario?: string; of?: string; json?: boolean }): Promise<void> {
  const { project: base } = openProjectFile(path);
  const index = scenarioIndexOf(base, flags.scenario);
  const project = withOverrides(base, index);
  const driven = new Set(project.scenarios[index]!.events.map(({ target }) => target));
  const devices = elementsOf(project).filter(({ id, type }) => type !== 'junction' || driven.has(id));
  const owners: Owner[] =
    flags.of === undefined
      ? [...devices.slice(0, MOST_DEVICES).map(({ id }) => ({ target: id })), {}]
      : ownersCalled(project, flags.of);
  if (owners.length === 0) throw noSuchOwner(project, flags.of!);
  if (flags.of === undefined && devices.length > MOST_DEVICES)
    warn(`only the first ${MOST_DEVICES} devices are listed; name another with --of`);
  const parameters = owners.flatMap((owner) => {
    const knobs = knobsOf(project, index, owner);
    if (typeof knobs === 'string') throw new InputError(knobs);
    return knobs.map(({ field, label, quantity, value }) => ({
      name: parameterName({ ...owner, field }),
      label,
      value,
      unit: storedSymbol(quantity),
    }));
  });
  const measures = measuresOf(base, index).map(({ key }) => key);
  if (flags.json) return printJson({ parameters, measures });
  const rows = parameters.map(({ name, label, value, unit }) => [
    name,
    value === undefined ? '' : significant(value, 6),
    unit,
    label,
  ]);
  printLines([...aligned([['Name', 'Value', 'Unit', ''], ...rows]), '', `Measures: ${measures.join(', ')}`]);
}

export function addParametersCommand(program: Command): void {
  program
    .command('parameters')
    .description('list what a study can vary, by the names that --vary takes')
    .argument('<project>', 'a project file')
    .option('--scenario <id>', 'the first by default')
    .option(
      '--of <name>',
      'a node, a link, a pipe or a section such as main:3; by default, the devices and the whole model',
    )
    .option('--json', 'print the list as JSON')
    .action(listParameters);
}
