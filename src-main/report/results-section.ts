import { CAVITY_CAUTION, cavityHistoryChart, cavityProfileChart, partedGauges } from '@shared/charts/cavity-charts';
import { historyChart, type Channel } from '@shared/charts/history-chart';
import { observationSeries, withSeries } from '@shared/charts/overlays';
import { dashAt, type ChartSpec } from '@shared/charts/spec';
import type { Run } from '@shared/ipc/contract';
import { routeThrough, type Route } from '@shared/project/routes';
import { firedEvents, firedEventTable } from '@shared/results/fired-events';
import { sizingFindings } from '@shared/results/sizing';
import { gaugeTable, textColumn } from '@shared/results/tables';
import { findings, NOT_VALID } from '@shared/results/wording';
import { counted } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { reportedDevices } from './abridging';
import { banner, bullets, chartBlock, heading, note, paragraph, subheading, tableBlock } from './blocks';
import { warningList } from './warning-list';

const MOST_GAUGES = 16;
const GAUGES_IN_CHART = 4;

export function extremesBlocks(run: Run, units: Units, above: Content): Content[] {
  const { result } = run;
  const devices = reportedDevices(run);
  const found = [...findings(result.extremes, units), ...sizingFindings(devices.result, units)];
  const rows = found.map(({ label, value, place, time }) => [label, value, place, time]);
  return [
    result.valid ? [] : banner(`${NOT_VALID}: the pressure falls below vapour. Do not size the pipe from this run.`),
    tableBlock({ columns: ['Extreme', 'Value', 'Where', 'When'].map(textColumn), rows }, above),
    devices.leftOut > 0 ? note(`This leaves out ${counted(devices.leftOut, 'device')}, which devices.csv holds.`) : [],
  ];
}

export function firedEventsBlock(run: Run, units: Units): Content {
  const events = firedEvents(run, units);
  return events.length > 0 ? tableBlock(firedEventTable(events), subheading('Events with a condition')) : [];
}

export const NO_WARNINGS = 'None. The pressure stays above atmospheric.';

export function answerSection(run: Run, units: Units): Content[] {
  const warnings = warningList(run, units);
  return [
    ...extremesBlocks(run, units, heading('Result')),
    subheading('Warnings'),
    warnings.length > 0 ? bullets(warnings) : paragraph(NO_WARNINGS),
    firedEventsBlock(run, units),
  ];
}

/** On paper, curves must stay apart without their colours. */
function dashed(chart: ChartSpec): ChartSpec {
  return { ...chart, series: chart.series.map((series, index) => ({ ...series, dash: dashAt(index) })) };
}

export function historySection({ inputs, result }: Run, units: Units): Content[] {
  const ids = result.gauges.map(({ id }) => id);
  if (ids.length === 0) return [];
  const charts: ChartSpec[] = [];
  for (let first = 0; first < Math.min(ids.length, MOST_GAUGES); first += GAUGES_IN_CHART) {
    const gauges = ids.slice(first, first + GAUGES_IN_CHART);
    const chartOf = (channel: Channel) => dashed(historyChart([{ name: '', result }], gauges, channel, units));
    const observed = observationSeries(inputs.scenarios[0]!.observations, { result, gauges, mode: 'pressure', units });
    charts.push(withSeries(chartOf('pressure'), observed), chartOf('flow'));
  }
  return [
    ...charts.map((chart, index) =>
      chartBlock(chart, index % 2 ? 140 : 200, index === 0 ? heading('At the gauges') : []),
    ),
    ids.length > MOST_GAUGES
      ? note(`${MOST_GAUGES} of ${ids.length} gauges are drawn; gauges.csv holds them all.`)
      : [],
    tableBlock(gaugeTable(result, units), subheading('Extremes at the gauges')),
  ];
}

export function cavitySection({ result }: Run, routes: Route[], units: Units): Content[] {
  const { cavity } = result.extremes;
  if (!cavity) return [];
  const runs = [{ name: '', result }];
  const route = routeThrough(routes, cavity.pipe);
  const parted = partedGauges(result).map(({ id }) => id);
  return [
    chartBlock(cavityProfileChart(runs, route, units), 140, heading('Cavities')),
    note(CAVITY_CAUTION),
    parted.length > 0 ? chartBlock(dashed(cavityHistoryChart(runs, parted.slice(0, GAUGES_IN_CHART), units)), 140) : [],
    parted.length > GAUGES_IN_CHART
      ? note(
          `The column parts at ${parted.length} gauges, and ${GAUGES_IN_CHART} are drawn; gauges.csv holds them all.`,
        )
      : [],
  ];
}
