<script lang="ts">
  import { ENVELOPE_MODES, envelopeChart, frameTrace, type EnvelopeMode } from '@shared/charts/envelope-chart';
  import type { NamedResult } from '@shared/charts/history-chart';
  import { methodEnvelopes, withSeries, type MethodOverlay } from '@shared/charts/overlays';
  import { COLOURS } from '@shared/charts/spec';
  import type { Route } from '@shared/project/routes';
  import type { Units } from '@shared/units/quantities';
  import Chart from '../charts/Chart.svelte';
  import Tabs from '../ui/Tabs.svelte';

  interface Props {
    runs: NamedResult[];
    route: Route;
    units: Units;
    height: number;
    /** The frame whose wave is drawn. */
    frame?: number;
    methods?: MethodOverlay;
  }

  let { runs, route, units, height, frame, methods }: Props = $props();

  let mode = $state<EnvelopeMode>('head');

  const result = $derived(runs[0]!.result);
  const along = $derived({ route, mode, units });
  const wave = $derived(
    frame === undefined
      ? undefined
      : { label: 'Wave', ...frameTrace(result, along, frame), colour: COLOURS.green, width: 2.5 },
  );
  const spec = $derived(withSeries(envelopeChart(runs, along), methods ? methodEnvelopes(methods, result, along) : []));
</script>

<Chart {spec} live={wave} {height}>
  {#snippet controls()}<Tabs label="Along the pipe" small options={ENVELOPE_MODES} bind:value={mode} />{/snippet}
</Chart>
