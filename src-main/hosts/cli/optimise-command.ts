import type { ClosureResult, ClosureSpec } from '@shared/design/closure-types';
import type { StudyResult } from '@shared/design/study-types';
import { CLOSURE_FORMS, STUDY_SCHEMAS } from '@shared/project/design/studies';
import { Option, type Command } from 'commander';
import { withFieldOptions } from './arguments';
import { openProjectFile, printLines } from './io';
import { conductStudy, presentStudy, saveAnswer, withKeptOptions, type StudyFlags } from './study-runner';

type Flags = StudyFlags & Omit<ClosureSpec, 'id' | 'type' | 'scenario'> & { scenario?: string };

/** The answer's own fields, for the top of the JSON. `maxHead` is what the scenario gives with the law pasted in. */
function headline({ best, cutShort }: ClosureResult) {
  const { opening, maxHead, highest, lowest, overspeed, fastestStroke, misses } = best;
  const feasible = misses.length === 0;
  return {
    opening,
    maxHead: cutShort?.maxHead ?? maxHead,
    feasible,
    misses,
    highest,
    lowest,
    overspeed,
    fastestStroke,
  };
}

async function optimise(path: string, flags: Flags): Promise<void> {
  const { project } = openProjectFile(path);
  const {
    scenario = project.scenarios[0]!.id,
    target,
    closingTime,
    form,
    leastPressure,
    strokeRate,
    overspeed,
  } = flags;
  const limits = { leastPressure, strokeRate, overspeed };
  const spec: ClosureSpec = { id: 'optimise', type: 'closure', scenario, target, closingTime, form, ...limits };
  const result = (await conductStudy(project, spec, { ...flags, jobs: 1 })) as StudyResult & ClosureResult;
  await presentStudy(result, flags, await saveAnswer(result, project, flags), headline(result));
  const event = JSON.stringify({ target, opening: result.best.opening });
  if (!flags.json && result.best.misses.length === 0) printLines(['', 'As an event of the scenario:', event]);
}

export function addOptimiseCommand(program: Command): void {
  const command = program
    .command('optimise')
    .description('find the closure law of least peak pressure in a given time')
    .argument('<project>', 'a project file')
    .requiredOption('--target <id>', 'the outlet, valve or turbine to close');
  withFieldOptions(command, STUDY_SCHEMAS.closure)
    .addOption(new Option('--form <form>', 'the shape of the law; free by default').choices(Object.keys(CLOSURE_FORMS)))
    .option('--scenario <id>', 'the scenario to close it in; the first by default')
    .option('--save <project>', 'write the project there, with the law in a new scenario');
  withKeptOptions(command).action(optimise);
}
