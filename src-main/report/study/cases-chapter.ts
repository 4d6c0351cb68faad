import { unitsFor } from '@shared/charts/history-chart';
import { shortened } from '@shared/charts/vector/svg';
import type { Sheet } from '@shared/design/digest';
import type { Run } from '@shared/ipc/contract';
import { LOAD_CLASSES } from '@shared/project/design/criteria';
import { applyOverrides } from '@shared/project/design/overrides';
import type { Project } from '@shared/project/schema';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { banner, bullets, keptWith, note, paragraph } from '../blocks';
import { deviceInputs } from '../device-inputs';
import { sheetBlock } from '../digest-section';
import { gridSection } from '../grid-section';
import { lawInputs } from '../law-inputs';
import { subsection } from '../numbering';
import { firedEventsBlock } from '../results-section';
import { caseName, plainestRun, tagOf, type ReportSubject } from './subject';

const LONGEST_HEADING = 20;

function casesSheet({ project, runs, assessment }: ReportSubject): Sheet {
  return {
    name: 'load-cases',
    title: 'The load cases',
    columns: [
      ...['Case', 'Scenario', 'Class', 'Friction', 'Cavity model'].map((label) => ({ label })),
      { label: 'Duration', quantity: 'time' },
      { label: 'Time step', quantity: 'time' },
      { label: 'Grid points', quantity: 'number', decimals: 0 },
      { label: 'Step error', quantity: 'percent', decimals: 2 },
    ],
    rows: project.scenarios.map(
      ({ id, loadClass = 'normal', friction = 'steady', cavitation = 'none', duration }, index) => {
        const result = runs.find((run) => caseName(run) === id)?.result;
        const error = result?.grid.check ? 100 * result.grid.check.share : 'not checked';
        const grid = result ? [result.timeStep, result.gridPoints, error] : [undefined, undefined, undefined];
        return [assessment.cases[index]!.tag, id, LOAD_CLASSES[loadClass], friction, cavitation, duration, ...grid];
      },
    ),
  };
}

function flowsSheet({ project, runs, assessment }: ReportSubject): Sheet {
  const headingOf = (run: Run) => `${tagOf(assessment, run)}: ${shortened(caseName(run), LONGEST_HEADING)}`;
  return {
    name: 'initial-flows',
    title: 'Flows at the start',
    columns: [{ label: 'Pipe' }, ...runs.map((run) => ({ label: headingOf(run), quantity: 'flow' as const }))],
    rows: project.pipes.map(({ id }, pipe) => [
      id,
      ...runs.map(({ result }) => Number(result.pipes[pipe]!.initialFlow.toFixed(10))),
    ]),
  };
}

/** A device that is put in, or given another table, is not among the base model's. */
function newDevices({ overrides = [] }: Project['scenarios'][number], run: Run, units: Units): Content[] {
  const changed = overrides.flatMap(({ target, device, value }) => (device || Array.isArray(value) ? [target] : []));
  const only = <Element extends { id: string }>(all: Element[] = []) => all.filter(({ id }) => changed.includes(id));
  const { inputs } = run;
  return deviceInputs(
    { ...run, inputs: { ...inputs, nodes: only(inputs.nodes), links: only(inputs.links) } },
    units,
    [],
  );
}

function caseBlocks({ project, runs, assessment }: ReportSubject, index: number, units: Units): Content[] {
  const scenario = project.scenarios[index]!;
  const { id, loadClass = 'normal' } = scenario;
  const outcome = applyOverrides(project, index, units);
  const changes = 'changes' in outcome ? outcome.changes : [];
  const model = changes.length > 0 ? 'with these changes:' : 'as it stands.';
  const run = runs.find((each) => caseName(each) === id);
  const own = run ? unitsFor(run.result, units) : units;
  const opening = [
    paragraph(`It is held to the limits of the ${loadClass} class, and takes the base model ${model}`),
    bullets(changes),
  ];
  return keptWith(
    opening,
    run
      ? [newDevices(scenario, run, own), lawInputs(run.inputs, own), firedEventsBlock(run, own)]
      : [banner(`It could not be computed: ${assessment.cases[index]!.failure}`)],
  );
}

export function casesChapter(subject: ReportSubject, units: Units): Content[] {
  const gridded = plainestRun(subject);
  return [
    sheetBlock(casesSheet(subject), units),
    note('The step error is how far the extremes move on a finer grid, as a share of the largest swing.'),
    sheetBlock(flowsSheet(subject), units),
    subject.project.scenarios.map(({ id }, index) => subsection(`Case “${id}”`, caseBlocks(subject, index, units), id)),
    subsection(
      'Grid',
      [
        gridSection(gridded, units),
        subject.runs.length > 1 ? note('Each case has its own grid, which the grid.csv in its folder holds.') : [],
      ],
      caseName(gridded),
    ),
  ];
}
