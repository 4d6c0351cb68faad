import { deviceChart } from '@shared/charts/device-chart';
import { rangeOf, type ChartSpec } from '@shared/charts/spec';
import type { Run } from '@shared/ipc/contract';
import { lastAtOrBefore } from '@shared/lists';
import { deviceReadings } from '@shared/results/device-readings';
import { channelTable, deviceFigureTable, FLOW_SIGNS } from '@shared/results/device-tables';
import { leadingDevices } from '@shared/results/leading-devices';
import { counted, roundSignificant } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { isLarge, reportedDevices } from './abridging';
import { chartBlock, chartPairs, heading, note, paragraph, subheading, tableBlock } from './blocks';

const MOST_DEVICES = { small: 8, large: 3 };

/** A curve has settled once it stays within this share of its swing from its last value. */
const SETTLED = 0.005;

/** Paper cannot zoom, so a stroke of seconds in a run of minutes is drawn without the flat line that follows it. */
function whileMoving(chart: ChartSpec): ChartSpec {
  const { x, y } = chart.series[0]!;
  const [low, high] = rangeOf([y]);
  let last = y.length - 1;
  while (last > 0 && Math.abs(y[last - 1]! - y[y.length - 1]!) <= SETTLED * (high - low)) last--;
  const end = roundSignificant(1.5 * x[last]!, 2);
  if (end === 0 || end > x[x.length - 1]! / 3) return chart;
  const series = chart.series
    .filter((each) => each.x[0]! <= end)
    .map((each) => {
      // One point past the end is kept and drawn in, so that a limit still spans the chart.
      const length = Math.min(each.x.length, lastAtOrBefore(each.x.length, (at) => each.x[at]!, end) + 2);
      return {
        ...each,
        x: Float64Array.from({ length }, (_, at) => Math.min(each.x[at]!, end)),
        y: Float64Array.from({ length }, (_, at) => each.y[at]!),
      };
    });
  return { ...chart, title: `${chart.title}, first ${end} s`, series };
}

/** The title already names a lone curve. */
function withoutLoneLegend(chart: ChartSpec): ChartSpec {
  return chart.series.length > 1 ? chart : { ...chart, series: chart.series.map((each) => ({ ...each, label: '' })) };
}

export function devicesSection(run: Run, units: Units): Content[] {
  const { inputs } = run;
  const { result, leftOut } = reportedDevices(run);
  const devices = deviceReadings(result);
  if (devices.length === 0) return [];
  const figures = deviceFigureTable(devices, units);
  const moving = devices.filter(({ channels }) => channels.some(({ constant }) => !constant));
  const drawn = isLarge(inputs)
    ? leadingDevices(inputs, moving, MOST_DEVICES.large)
    : moving.slice(0, MOST_DEVICES.small);
  const choice =
    `These are ${devices.length} of ${counted(devices.length + leftOut, 'device')}: those that an event drives, then ` +
    'those whose flow changes most. devices.csv holds the histories of them all.';
  const charts = drawn.flatMap(({ id, channels }) => {
    const all = channels
      .filter(({ constant }) => !constant)
      .map(({ key }) => withoutLoneLegend(whileMoving(deviceChart([{ name: '', result }], inputs, id, key, units))));
    // The leading channel takes the whole width where the others then make even pairs.
    const wide = all.splice(0, all.length % 2);
    return [...wide.map((chart) => chartBlock(chart, 135)), ...chartPairs(all, 125)];
  });
  return [
    tableBlock(channelTable(devices, units), heading('Devices'), leftOut > 0 ? paragraph(choice) : []),
    note(`${FLOW_SIGNS} What never moves is not drawn.`),
    figures.rows.length > 0 ? tableBlock(figures, subheading('Figures of the devices')) : [],
    ...charts,
    moving.length > drawn.length
      ? note(`${drawn.length} of the ${moving.length} devices above that move are drawn; devices.csv holds them all.`)
      : [],
  ];
}
