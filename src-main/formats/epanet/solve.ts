import { InputError, messageOf } from '@shared/errors';
import { significant } from '@shared/units/numbers';
import { FOOT } from '@shared/units/quantities';
import {
  AnalysisStatistic,
  InitHydOption,
  NodeProperty,
  Option,
  Project as Toolkit,
  TimeParameter,
  Workspace,
} from 'epanet-js';
import { refusalFromReport } from './report-errors';
import { takeSnapshot, type Snapshot } from './snapshot';
import type { Source } from './source';

const FILES = { input: 'network.inp', report: 'report.txt', copy: 'copy.txt' };
/** Files ask for 0.001 as a rule, which can leave heads centimetres from the solution. */
const POLISH = { accuracy: 1e-6, trials: 40 };

export interface Solution extends Snapshot {
  /** The heads at the file's own accuracy, as EPANET's users see them. */
  plainHeads: number[];
  /** In hours. */
  duration: number;
  /** The first of EPANET's warnings, before the chosen hour, that casts doubt on the levels of the tanks. */
  earlierTrouble?: string;
}

/** epanet-js prints EPANET's warnings, which are read from its report instead. */
function quietly<Value>(work: () => Value): Value {
  const { warn } = console;
  console.warn = () => undefined;
  try {
    return work();
  } finally {
    console.warn = warn;
  }
}

const unbalanced = (source: Source, seconds: number) =>
  source.refusal(
    `EPANET finds no balance at hour ${significant(seconds / 3600, 4)}; ` +
      'look for valves and controls that undo each other, or allow more trials',
  );

/** Patterns, controls and rules act on the way. A step is cut short to land on the time. */
function advanceTo(seconds: number, step: number, toolkit: Toolkit, source: Source): void {
  toolkit.initH(InitHydOption.InitFlow);
  for (let time = toolkit.runH(); time < seconds; time = toolkit.runH()) {
    toolkit.setTimeParameter(TimeParameter.HydStep, Math.min(step, seconds - time));
    if (toolkit.nextH() === 0) throw unbalanced(source, time);
  }
}

/** Solves the present time again, more closely. False if valves then open and shut without end. */
function polished(toolkit: Toolkit): boolean {
  const trials = Math.max(POLISH.trials, toolkit.getOption(Option.Trials));
  toolkit.setOption(Option.Accuracy, POLISH.accuracy);
  toolkit.setOption(Option.Trials, trials);
  toolkit.runH();
  return toolkit.getStatistic(AnalysisStatistic.Iterations) <= trials;
}

function solve(toolkit: Toolkit, source: Source, hour: number, reportSoFar: () => string): Solution {
  const seconds = Math.round(3600 * hour);
  const duration = toolkit.getTimeParameter(TimeParameter.Duration) / 3600;
  const [accuracy, trials] = [toolkit.getOption(Option.Accuracy), toolkit.getOption(Option.Trials)];
  const step = toolkit.getTimeParameter(TimeParameter.HydStep);
  toolkit.setTimeParameter(TimeParameter.Duration, seconds);
  toolkit.openH();
  advanceTo(seconds, step, toolkit, source);
  const heads = toolkit.getNodeValues(NodeProperty.Head);
  const balanced = toolkit.getStatistic(AnalysisStatistic.RelativeError) <= accuracy;
  const clock = `${Math.floor(seconds / 3600)}:${new Date(1000 * seconds).toISOString().slice(14, 19)}`;
  const [, trouble, time] = /WARNING: (System unbalanced|Node \S+ disconnected) at (\S+) hrs/.exec(reportSoFar()) ?? [];

  if (!polished(toolkit)) {
    if (!balanced) throw unbalanced(source, seconds);
    toolkit.setOption(Option.Accuracy, accuracy);
    toolkit.setOption(Option.Trials, trials);
    advanceTo(seconds, step, toolkit, source);
  }
  const snapshot = takeSnapshot(toolkit, source);
  return {
    ...snapshot,
    duration,
    plainHeads: heads.map((head) => (snapshot.metric ? head : head * FOOT)),
    earlierTrouble: trouble && time !== clock ? source.restore(`${trouble} at ${time}`) : undefined,
  };
}

/** Has EPANET read the file and run it to `hour`. Its files are in memory, and each call has a toolkit of its own. */
export async function solveWithEpanet(source: Source, hour: number): Promise<Solution> {
  const workspace = new Workspace();
  await workspace.loadModule();
  workspace.writeFile(FILES.input, source.text);
  const toolkit = new Toolkit(workspace);
  return quietly(() => {
    try {
      toolkit.open(FILES.input, FILES.report, '');
      return solve(toolkit, source, hour, () => (toolkit.copyReport(FILES.copy), workspace.readFile(FILES.copy)));
    } catch (error) {
      if (error instanceof InputError) throw error;
      // Closing flushes the report.
      toolkit.close();
      throw refusalFromReport(source, workspace.readFile(FILES.report), messageOf(error));
    }
  });
}
