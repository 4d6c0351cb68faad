<script lang="ts">
  import { ENVELOPE_MODES, type EnvelopeMode } from '@shared/charts/envelope-chart';
  import { historyChart, type NamedResult } from '@shared/charts/history-chart';
  import { methodHistories, observationSeries, withSeries, type MethodOverlay } from '@shared/charts/overlays';
  import type { Range } from '@shared/charts/spec';
  import { lastAtOrBefore } from '@shared/lists';
  import type { Route } from '@shared/project/routes';
  import type { Observation } from '@shared/project/schema';
  import type { Units } from '@shared/units/quantities';
  import Chart from '../charts/Chart.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import EnvelopeChart from './EnvelopeChart.svelte';
  import Scrubber from './Scrubber.svelte';

  interface Props {
    runs: NamedResult[];
    route: Route;
    gauges: string[];
    units: Units;
    observations?: Observation[];
    methods?: MethodOverlay;
  }

  let { runs, route, gauges, units, observations, methods }: Props = $props();

  let timeMode = $state<EnvelopeMode>('pressure');
  let cursor = $state<number>();
  let zoom = $state.raw<Range>();
  let scrubbed = $state(0);

  const result = $derived(runs[0]!.result);
  const times = $derived(result.frames.times);
  // Pointing at a time in the histories shows the wave at that time.
  const frame = $derived(
    cursor === undefined
      ? scrubbed
      : Math.max(
          0,
          lastAtOrBefore(times.length, (at) => times[at]!, cursor),
        ),
  );
  const history = $derived(
    withSeries(
      historyChart(runs, gauges, timeMode, units),
      observationSeries(observations, { result, gauges, mode: timeMode, units }),
      methods ? methodHistories(methods, result, timeMode, units) : [],
    ),
  );
  const marker = $derived(scrubbed > 0 ? times[scrubbed] : undefined);
</script>

<EnvelopeChart {runs} {route} {units} {frame} {methods} height={215} />
<Scrubber {times} shownTime={times[frame]!} bind:frame={scrubbed} />
{#if history.series.length > 0}
  <Chart spec={history} height={200} {marker} bind:cursor bind:zoom>
    {#snippet controls()}<Tabs label="Over time" small options={ENVELOPE_MODES} bind:value={timeMode} />{/snippet}
  </Chart>
  <Chart spec={historyChart(runs, gauges, 'flow', units)} height={160} {marker} bind:cursor bind:zoom />
{:else}
  <p class="hint">
    {result.gauges.length > 0 ? 'Tick a gauge' : 'Add a gauge and run again'} to see the pressure over time.
  </p>
{/if}
<p class="hint">Drag across a chart to zoom, or Ctrl+wheel. Shift+drag pans, and a double-click shows it all.</p>
