import { envelopeChart } from '@shared/charts/envelope-chart';
import type { Run } from '@shared/ipc/contract';
import { conditionsOf } from '@shared/physics/fluid';
import { routesOf } from '@shared/project/routes';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { chartBlock, paragraph, statement } from '../blocks';
import { modelInputs } from '../inputs-section';
import { describeMethod, methodStatements } from '../method-section';
import { listNames } from '../names';
import { subsection } from '../numbering';
import { prose } from './prose';
import { caseName, plainestRun, type ReportSubject } from './subject';

const BASE_MODEL =
  'This is the base model. A load case may change it, and its laws take the place of the values that they drive.';

function profileChart(run: Run, units: Units, above: Content): Content {
  const route = routesOf(run.inputs)[0]!;
  const { series, ...axes } = envelopeChart([{ name: '', result: run.result }], { route, mode: 'head', units });
  const kept = series.flatMap((each) => {
    if (each.label === 'Initial') return { ...each, label: `Steady head, in “${caseName(run)}”`, dash: [7, 3] };
    return each.label === 'Pipe' ? each : [];
  });
  const yLabel = units.heading('Elevation and head', 'length');
  return chartBlock({ ...axes, title: `Profile along ${route.label}`, yLabel, series: kept }, 150, above);
}

/** What all cases share is said once. The rest names its cases. */
function methodBlocks(runs: Run[]): Content[] {
  const said = runs.flatMap((run) => methodStatements(run.inputs).map(([subject, text]) => ({ subject, text, run })));
  return [...Map.groupBy(said, ({ subject }) => subject)].flatMap(([subject, all]) =>
    Array.from(
      Map.groupBy(all, ({ text }) => text),
      ([text, alike]) => {
        const cases = listNames(
          alike.map(({ run }) => caseName(run)),
          Infinity,
        );
        return statement(alike.length === runs.length ? subject : `${subject}, in ${cases}`, text);
      },
    ),
  );
}

export function modelChapter(subject: ReportSubject, units: Units): Content[] {
  const { project, runs } = subject;
  const run = plainestRun(subject);
  const base = {
    ...run,
    inputs: { ...project, scenarios: [{ ...run.inputs.scenarios[0]!, events: [] }] },
    result: { ...run.result, conditions: conditionsOf(project) },
  };
  const assumptions = [...prose(project.notes), ...prose(project.design?.report?.assumptions)];
  return [
    assumptions.length > 0 ? subsection('Assumptions', assumptions) : [],
    subsection('The system', [profileChart(run, units, paragraph(BASE_MODEL)), ...modelInputs(base, units, false)]),
    subsection('Method', [paragraph(describeMethod(runs.map(({ result }) => result))), ...methodBlocks(runs)]),
  ];
}
