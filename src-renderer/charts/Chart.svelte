<script lang="ts">
  import { valueOn } from '@shared/charts/log-axis';
  import { legendEntries, xRangeOf, type ChartSpec, type Range, type Series } from '@shared/charts/spec';
  import { significant } from '@shared/units/numbers';
  import { onMount, type Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { createChart, datasetOf, drawBands, drawShades, setAxes, type LineChart } from './chart-js';
  import ChartMark from './ChartMark.svelte';
  import ColourKey from './ColourKey.svelte';
  import Legend from './Legend.svelte';
  import { drawRaster, rasterImage, rasterValue } from './raster';

  interface Props {
    spec: ChartSpec;
    height: number;
    /** A curve that changes often. It is drawn on top, without thinning the others again. */
    live?: Series;
    /** Charts that bind the same `cursor` and `zoom` are linked. */
    cursor?: number;
    zoom?: Range;
    /** A second upright line, for the time being played. */
    marker?: number;
    /** Those with a key can be moved. */
    marks?: { key?: string; label: string; x: number }[];
    onmark?: (key: string, x: number) => void;
    controls?: Snippet;
  }

  let {
    spec,
    height,
    live,
    cursor = $bindable(),
    zoom = $bindable(),
    marker,
    marks = [],
    onmark,
    controls,
  }: Props = $props();

  let canvas: HTMLCanvasElement;
  let chart = $state.raw<LineChart>();
  let width = $state(0);
  let pointerUp = $state(0);
  let area = $state.raw({ left: 0, right: 0, top: 0, bottom: 0 });
  const hidden = new SvelteSet<string>();

  const whole = $derived(xRangeOf(spec));
  const image = $derived(spec.raster && rasterImage(spec.raster));
  const range = $derived(zoom && zoom[0] < whole[1] && zoom[1] > whole[0] ? zoom : whole);
  const shown = (list: Series[]) => list.filter(({ label }) => !hidden.has(label));
  const datasetsOf = (list: Series[]) =>
    shown(list)
      .filter(({ style }) => style !== 'band')
      .map((series) => datasetOf(series, range, Math.max(width, 400)));
  const datasets = $derived(datasetsOf(spec.series));

  onMount(() => {
    const created = createChart(canvas, {
      onRange: (next) => (zoom = next),
      onLayout: () => chart?.chartArea && (area = { ...chart.chartArea }),
      drawBackdrop: (drawn) => {
        if (spec.raster && image) drawRaster(drawn, spec.raster, image);
        drawBands(drawn, shown(spec.series));
        drawShades(drawn, shown(spec.series));
      },
    });
    chart = created;
    return () => created.destroy();
  });

  $effect(() => {
    if (!chart) return;
    setAxes(chart, spec, datasets, range, whole);
    chart.data.datasets = [...datasetsOf(live ? [live] : []), ...datasets];
    chart.update('none');
  });

  function pixelOf(x: number | undefined): number | undefined {
    if (x === undefined || x < range[0] || x > range[1]) return undefined;
    return area.left + ((x - range[0]) / (range[1] - range[0])) * (area.right - area.left);
  }

  function follow({ offsetX, offsetY }: PointerEvent) {
    pointerUp = (area.bottom - offsetY) / (area.bottom - area.top);
    const share = (offsetX - area.left) / (area.right - area.left);
    cursor = share < 0 || share > 1 ? undefined : range[0] + share * (range[1] - range[0]);
  }
</script>

{#snippet upright(x: number | undefined, kind: string)}
  {@const left = pixelOf(x)}
  {#if x !== undefined && left !== undefined}
    <div
      class="upright {kind}"
      style:left="{left}px"
      style:top="{area.top}px"
      style:height="{area.bottom - area.top}px"
    >
      {#if kind === 'cursor'}<span>{significant(valueOn(spec, 'x', x), 5)}</span>{/if}
    </div>
  {/if}
{/snippet}

<figure aria-label={spec.title}>
  <figcaption class="row">
    <h2 class="grow clip">{spec.title}</h2>
    {#if range !== whole}<button class="link" onclick={() => (zoom = undefined)}>Reset zoom</button>{/if}
    {@render controls?.()}
  </figcaption>
  <div class="plot" style:height="{height}px" bind:clientWidth={width}>
    <canvas
      bind:this={canvas}
      onpointermove={follow}
      onpointerleave={() => (cursor = undefined)}
      ondblclick={() => (zoom = undefined)}
    ></canvas>
    {@render upright(marker, 'marker')}
    {@render upright(cursor, 'cursor')}
    {#each marks as { key, label, x }, index (index)}
      {@const left = pixelOf(x)}
      {@const perPixel = (range[1] - range[0]) / (area.right - area.left)}
      {#if left !== undefined}
        <ChartMark
          {label}
          {left}
          top={area.top}
          height={area.bottom - area.top}
          tier={index % 3}
          value={x}
          onmove={key === undefined ? undefined : (pixels) => onmark?.(key, x + pixels * perPixel)}
        />
      {/if}
    {/each}
  </div>
  {#if spec.raster}
    <ColourKey
      raster={spec.raster}
      readout={cursor === undefined ? undefined : rasterValue(spec.raster, cursor, pointerUp)}
    />
  {:else if spec.series.length > 1 || spec.series[0]?.label !== spec.title}
    <Legend
      series={legendEntries(live ? [live, ...spec.series] : spec.series)}
      {hidden}
      {cursor}
      valueAt={(y) => valueOn(spec, 'y', y)}
    />
  {/if}
</figure>

<style>
  figure {
    margin: 0;
    min-width: 0;
  }
  figcaption {
    min-height: 24px;
  }
  .plot {
    position: relative;
    overflow: hidden;
  }
  canvas {
    cursor: crosshair;
  }
  .upright {
    position: absolute;
    border-left: 1px dashed var(--muted);
    pointer-events: none;
  }
  .marker {
    border-left: 2px solid #009e73;
  }
  span {
    position: absolute;
    top: 100%;
    translate: -50% 3px;
    padding: 0 4px;
    border-radius: 3px;
    background: var(--text);
    color: #fff;
    font-size: 11px;
  }
</style>
