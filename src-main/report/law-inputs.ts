import { COLOURS, type ChartSpec } from '@shared/charts/spec';
import { drivenField, elementsOf, type DrivenField } from '@shared/project/elements';
import { lawOutline } from '@shared/project/law';
import type { Project, ScenarioEvent } from '@shared/project/schema';
import { describeCondition } from '@shared/results/fired-events';
import { numberColumns, textColumn, type Table } from '@shared/results/tables';
import { counted, significant } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { isLarge } from './abridging';
import { chartBlock, chartPairs, excerptBlock, note, subheading } from './blocks';

const MOST = { points: 120, charts: 12, rowsInNetwork: 30 };
const CHART_HEIGHT = 110;

interface DrivenEvent {
  event: ScenarioEvent;
  field: DrivenField;
}

export function listedPoints(points: string[]): string {
  return `${points.slice(0, MOST.points).join(' ')}${points.length > MOST.points ? ' …' : '.'}`;
}

const nameOf = ({ event, field }: DrivenEvent) => `${field.label.toLowerCase()} of “${event.target}”`;

function lawChart(law: DrivenEvent, duration: number, units: Units): ChartSpec {
  const { key, label, quantity } = law.field;
  const [points, { repeat, sine }] = [law.event[key]!, law.event];
  // Over the whole of a long run, a brief stroke would be a line along the axis.
  const span = repeat || sine ? duration : Math.min(duration, 3 * points.at(-1)![0] || duration);
  const outline = lawOutline({ points, repeat, sine }, span);
  const x = outline.map(([time]) => time);
  const y = outline.map(([, value]) => units.shown(quantity, value));
  const series = [{ label: '', x, y, colour: COLOURS.blue }];
  return { title: `Law: ${nameOf(law)}`, xLabel: 'Time (s)', yLabel: units.heading(label, quantity), series };
}

function describeSine({ event: { sine }, field }: DrivenEvent, units: Units): string {
  if (!sine) return '';
  const { amplitude, frequency, endFrequency, sweepTime = 0, start = 0 } = sine;
  const sweep = endFrequency
    ? `, swept to ${units.format('frequency', endFrequency)} in ${units.format('time', sweepTime)}`
    : '';
  const size = `±${units.format(field.quantity, amplitude)} at ${units.format('frequency', frequency)}`;
  return ` From ${units.format('time', start)}, plus a sine of ${size}${sweep}.`;
}

function lawWords(law: DrivenEvent, index: number, units: Units) {
  const { repeat, when } = law.event;
  const start = when ? `on ${describeCondition(when, units)}` : 'at time zero';
  const lead = repeat ? 'Repeated. ' : when ? 'From its value at that moment to ' : '';
  return { naming: [String(index + 1), nameOf(law), start], lead, sine: describeSine(law, units) };
}

function lawRow(law: DrivenEvent, index: number, units: Units): string[] {
  const { event, field } = law;
  const { naming, lead, sine } = lawWords(law, index, units);
  const pairs = event[field.key]!.map(
    ([time, value]) => `(${significant(time, 5)} s, ${units.format(field.quantity, value)})`,
  );
  return [...naming, lead + listedPoints(pairs) + sine];
}

const NAMING = ['Event', 'Law', 'Starts'].map(textColumn);

/** For a file: a row for each point. */
function pointTable(laws: DrivenEvent[], units: Units): Table {
  return {
    columns: [...NAMING, ...numberColumns('Time from its start (s)', 'Value'), textColumn('Note')],
    rows: laws.flatMap((law, index) => {
      const { event, field } = law;
      const { naming, sine } = lawWords(law, index, units);
      return event[field.key]!.map(([time, value]) => [
        ...naming,
        String(time),
        `${units.shown(field.quantity, value)} ${units.symbol(field.quantity)}`,
        `${event.repeat ? 'Repeated.' : ''}${sine}`.trim(),
      ]);
    }),
  };
}

/** A law that waits has no chart here: where it starts from is a result. */
export function lawInputs(project: Project, units: Units): Content[] {
  const { events, duration } = project.scenarios[0]!;
  if (events.length === 0) return [note('The scenario has no event.')];
  const devices = new Map(elementsOf(project).map((device) => [device.id, device]));
  const laws = events.map((event) => ({ event, field: drivenField(devices.get(event.target)!, event) }));
  const timed = laws.filter(({ event }) => !event.when);
  const charts = timed.slice(0, MOST.charts).map((law) => lawChart(law, duration, units));
  const columns = [...NAMING, textColumn('Points, timed from its start')];
  const listed = isLarge(project) ? laws.slice(0, MOST.rowsInNetwork) : laws;
  return [
    excerptBlock(
      { columns, rows: listed.map((law, index) => lawRow(law, index, units)) },
      pointTable(laws, units),
      subheading('Laws'),
    ),
    listed.length < laws.length
      ? note(
          `The first ${listed.length} of ${counted(laws.length, 'law')} are listed; the project file holds them all.`,
        )
      : [],
    charts.length === 1 ? chartBlock(charts[0]!, CHART_HEIGHT) : chartPairs(charts, CHART_HEIGHT),
    timed.length > MOST.charts ? note(`The first ${MOST.charts} of ${timed.length} laws are drawn.`) : [],
  ];
}
