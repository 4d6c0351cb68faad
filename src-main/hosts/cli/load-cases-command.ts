import { InputError } from '@shared/errors';
import { keysOf } from '@shared/lists';
import { quoted, suggestion } from '@shared/project/fields';
import { CLOSING_TIME, LOAD_CASES, loadCases, type LoadCase } from '@shared/project/load-cases/load-cases';
import { counted } from '@shared/units/numbers';
import type { Command } from 'commander';
import { writeProjectFile } from '../../formats/project-file';
import { fieldArgument } from './arguments';
import { aligned, openProjectFile, printJson, printLines, warn, writeWhole } from './io';

interface LoadCaseFlags {
  add?: string[];
  closingTime?: number;
  out?: string;
  json?: boolean;
}

const why = ({ words, needsClosingTime }: LoadCase) => `${words}${needsClosingTime ? '; give --closing-time' : ''}`;

/** A case that is asked for by name must be there. So must one of `all` that lacks only its closing time. */
function chosenCases(cases: LoadCase[], names: string[]): LoadCase[] {
  const known = [...keysOf(LOAD_CASES), 'all'];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(`there is no load case ${quoted(unknown)}${suggestion(unknown, known)}`);
  const all = names.includes('all');
  const wanted = cases.filter((each) => names.includes(each.name) || (all && (each.scenario ?? each.needsClosingTime)));
  const refused = wanted.find(({ scenario }) => !scenario);
  if (refused) throw new InputError(`${refused.name} is not offered: ${why(refused)}`);
  if (wanted.length === 0) throw new InputError('no load case fits this model; without --add, each says why');
  for (const { name, existing } of wanted) if (existing) warn(`${name} is not added, as “${existing}” does the same`);
  return wanted.filter(({ existing }) => !existing);
}

function caseLines(cases: LoadCase[]): string[] {
  return aligned(
    cases.map((each) => {
      const { name, scenario, words, existing } = each;
      if (!scenario) return [name, 'not offered', why(each)];
      return [
        name,
        `${scenario.loadClass}, ${scenario.duration} s`,
        `${words}${existing ? ` (already there as “${existing}”)` : ''}`,
      ];
    }),
  );
}

async function offerLoadCases(path: string, { add, closingTime, out, json }: LoadCaseFlags): Promise<void> {
  if ((add === undefined) !== (out === undefined))
    throw new InputError('--add and --out go together: which cases to add, and where to write the project');
  const { project } = openProjectFile(path);
  const offered = loadCases(project, closingTime);
  const cases = add ? chosenCases(offered, add) : offered;
  if (out !== undefined) {
    const scenarios = [...project.scenarios, ...cases.map(({ scenario }) => scenario!)];
    await writeWhole(out, [writeProjectFile({ ...project, scenarios })]);
  }
  if (json) return printJson({ cases });
  printLines([
    ...caseLines(cases),
    out === undefined
      ? 'Add them with --add all --out FILE.'
      : `Wrote ${out}, with ${counted(cases.length, 'new scenario')}`,
  ]);
}

export function addLoadCasesCommand(program: Command): void {
  program
    .command('load-cases')
    .description('list the usual load cases that fit a model, or add them as scenarios')
    .argument('<project>', 'a project file')
    .option('--add <names...>', `all, or any of ${keysOf(LOAD_CASES).join(', ')}`)
    .option('--closing-time <seconds>', CLOSING_TIME.help!.toLowerCase(), fieldArgument(CLOSING_TIME))
    .option('--out <file>', 'where to write the project')
    .option('--json', 'print the cases as JSON')
    .action(offerLoadCases);
}
