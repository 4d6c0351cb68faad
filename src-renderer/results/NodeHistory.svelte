<!-- @component One node's pressure: at once from the frames, then at every step when that has been computed again. -->
<script lang="ts">
  import { timesOf } from '@shared/charts/history-chart';
  import { describeMismatch, nodeChart } from '@shared/charts/node-chart';
  import type { Run } from '@shared/ipc/contract';
  import type { FrameReader } from '@shared/map/run-values';
  import type { Units } from '@shared/units/quantities';
  import { sentence } from '../app/shell.svelte';
  import Chart from '../charts/Chart.svelte';
  import { Latest } from '../host/latest.svelte';

  interface Props {
    run: Run;
    /** Its index. */
    node: number;
    reader: FrameReader;
    compute: (node: string) => Promise<Float64Array>;
    units: Units;
    marker?: number;
  }

  let { run, node: index, reader, compute, units, marker }: Props = $props();

  const { inputs, result } = $derived(run);
  const node = $derived(result.nodes[index]!);
  const gauged = $derived(result.gauges[inputs.gauges.findIndex((gauge) => gauge.node === node.id)]?.head);
  const computed = new Latest(() => (gauged ? undefined : compute(node.id)));
  const full = $derived(gauged ?? computed.value);
  const history = $derived.by(() => {
    if (full) return { times: timesOf(result), heads: full, coarse: false };
    const heads = reader.headsAt(index);
    return heads && { times: result.frames.times, heads, coarse: true };
  });
  const mismatch = $derived(computed.value && describeMismatch(node, computed.value, units));
</script>

{#if mismatch}<p class="notice grave">{mismatch}</p>{/if}
{#if computed.error}<p class="notice">The full history was not computed. {sentence(computed.error)}.</p>{/if}
<Chart spec={nodeChart(node, history, result.steps * result.timeStep, units)} height={160} {marker}>
  {#snippet controls()}
    <span class="hint" role="status">
      {#if computed.busy}
        {history ? 'Coarse, from the frames. ' : ''}Computing every step…
      {:else if full && !mismatch}
        From {units.digits('pressure', node.minHead - node.elevation)} to {units.gauge(node.maxHead - node.elevation)}
      {/if}
    </span>
  {/snippet}
</Chart>
