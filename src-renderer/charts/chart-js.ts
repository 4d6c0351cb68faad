import { BAND_OPACITY, placeBands, shadeOf } from '@shared/charts/bands';
import { isLogarithmic, logTicks, tickLabel } from '@shared/charts/log-axis';
import { rangeOf, SHADE_OPACITY, visibleRange, type ChartSpec, type Range, type Series } from '@shared/charts/spec';
import { thin, type XY } from '@shared/charts/thinning';
import { Chart, LinearScale, LineController, LineElement, PointElement, type ChartDataset } from 'chart.js';
import zoomPlugin from 'chartjs-plugin-zoom';

Chart.register(LineController, LineElement, PointElement, LinearScale, zoomPlugin);
Chart.defaults.color = '#5b6570';
Chart.defaults.borderColor = '#eceff2';
Chart.defaults.font.size = 11;
Chart.defaults.font.family = 'system-ui, sans-serif';

export type LineChart = Chart<'line', XY[]>;

/** Charts that are stacked keep their plots in line. */
const Y_AXIS_WIDTH = 62;

interface Hooks {
  onRange(range: Range): void;
  onLayout(): void;
  drawBackdrop(chart: Chart): void;
}

export function createChart(canvas: HTMLCanvasElement, { onRange, onLayout, drawBackdrop }: Hooks): LineChart {
  const report = ({ chart }: { chart: Chart }) => onRange([chart.scales.x!.min, chart.scales.x!.max]);
  return new Chart(canvas, {
    type: 'line',
    data: { datasets: [] },
    plugins: [{ id: 'host', afterUpdate: onLayout, beforeDatasetsDraw: drawBackdrop }],
    options: {
      animation: false,
      parsing: false,
      maintainAspectRatio: false,
      events: [],
      layout: { autoPadding: false },
      scales: {
        x: {
          type: 'linear',
          ticks: { includeBounds: false, maxRotation: 0 },
          title: { display: true, padding: 0 },
        },
        y: {
          type: 'linear',
          ticks: { includeBounds: false },
          title: { display: true },
          afterFit: (axis) => void (axis.width = Y_AXIS_WIDTH),
        },
      },
      plugins: {
        zoom: {
          pan: { enabled: true, mode: 'x', modifierKey: 'shift', onPan: report },
          zoom: {
            mode: 'x',
            drag: { enabled: true, threshold: 6, backgroundColor: '#0b5a8a22' },
            wheel: { enabled: true, modifierKey: 'ctrl' },
            onZoom: report,
          },
        },
      },
    },
  });
}

export function datasetOf(series: Series, range: Range, columns: number): ChartDataset<'line', XY[]> {
  const points = series.style === 'points';
  return {
    data: thin(series, range, columns),
    borderColor: series.colour,
    borderWidth: series.width ?? 1.5,
    borderDash: series.dash ?? [],
    borderJoinStyle: 'round',
    backgroundColor: '#fff',
    showLine: !points,
    pointRadius: points ? 3.5 : 0,
    order: points ? 0 : 1,
    clip: points ? 6 : undefined,
  };
}

export function drawBands({ ctx: pen, chartArea, scales }: Chart, series: Series[]): void {
  const { x } = scales;
  pen.save();
  pen.textAlign = 'center';
  pen.font = '10px system-ui, sans-serif';
  for (const { left, right, colour, tag, fillOpacity } of placeBands(series, [x!.min, x!.max], (at) =>
    x!.getPixelForValue(at),
  )) {
    pen.fillStyle = pen.strokeStyle = colour;
    pen.globalAlpha = fillOpacity;
    pen.fillRect(left, chartArea.top, right - left, chartArea.height);
    pen.globalAlpha = BAND_OPACITY.edge;
    pen.strokeRect(left, chartArea.top, right - left, chartArea.height);
    pen.globalAlpha = 1;
    if (tag) pen.fillText(tag, (left + right) / 2, chartArea.top - 3);
  }
  pen.restore();
}

export function drawShades({ ctx: pen, chartArea, scales }: Chart, series: Series[]): void {
  pen.save();
  pen.beginPath();
  pen.rect(chartArea.left, chartArea.top, chartArea.width, chartArea.height);
  pen.clip();
  pen.globalAlpha = SHADE_OPACITY;
  for (const each of series) {
    pen.beginPath();
    for (const [x, y] of shadeOf(each)) pen.lineTo(scales.x!.getPixelForValue(x), scales.y!.getPixelForValue(y));
    pen.fillStyle = each.colour;
    pen.fill();
  }
  pen.restore();
}

/** Sets the axes for `datasets`, showing `range` out of `whole`. */
export function setAxes(
  chart: LineChart,
  spec: ChartSpec,
  datasets: { data: XY[] }[],
  range: Range,
  whole: Range,
): void {
  const [suggestedMin, suggestedMax] = visibleRange(
    rangeOf([spec.yCovers ?? [], ...datasets.map(({ data }) => data.map(({ y }) => y))]),
  );
  const { scales, plugins, layout } = chart.options;
  layout!.padding = { right: 12, top: spec.series.some(({ tag }) => tag) ? 14 : 0 };
  Object.assign(scales!.x!, { min: range[0], max: range[1] });
  Object.assign(scales!.y!, { suggestedMin, suggestedMax, min: spec.raster?.y[0], max: spec.raster?.y[1] });
  for (const axis of ['x', 'y'] as const) {
    scales![axis]!.ticks!.callback = (at) => tickLabel(spec, axis, Number(at));
    scales![axis]!.afterBuildTicks = (scale) => {
      if (isLogarithmic(spec, axis)) scale.ticks = logTicks([scale.min, scale.max]).map((value) => ({ value }));
    };
  }
  scales!.x!.title!.text = spec.xLabel;
  scales!.y!.title!.text = spec.yLabel;
  plugins!.zoom!.limits = { x: { min: whole[0], max: whole[1], minRange: (whole[1] - whole[0]) / 1e6 } };
}
