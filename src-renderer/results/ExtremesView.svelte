<script lang="ts">
  import { gaugeTable, nodeTable } from '@shared/results/tables';
  import type { NodeResult, RunResult } from '@shared/results/types';
  import { counted } from '@shared/units/numbers';
  import type { Units } from '@shared/units/quantities';
  import DataTable from '../ui/DataTable.svelte';
  import Select from '../ui/Select.svelte';

  const ORDERS = {
    listed: 'In the project’s order',
    highest: 'Highest pressure first',
    lowest: 'Lowest pressure first',
    rise: 'Largest rise first',
    drop: 'Largest drop first',
  };
  const RANKS: Record<keyof typeof ORDERS, (node: NodeResult) => number> = {
    listed: () => 0,
    highest: ({ maxHead, elevation }) => elevation - maxHead,
    lowest: ({ minHead, elevation }) => minHead - elevation,
    rise: ({ maxHead, initialHead }) => initialHead - maxHead,
    drop: ({ minHead, initialHead }) => minHead - initialHead,
  };
  /** So many rows are taken in at a glance. */
  const FEW = 12;

  let { result, units }: { result: RunResult; units: Units } = $props();

  const many = $derived(result.nodes.length > FEW);
  let order = $derived<keyof typeof ORDERS>(many ? 'highest' : 'listed');
  let text = $state('');

  const nodes = $derived.by(() => {
    const [wanted, rank] = [text.trim().toLowerCase(), RANKS[order]];
    return result.nodes.filter(({ id }) => id.toLowerCase().includes(wanted)).sort((a, b) => rank(a) - rank(b));
  });
</script>

{#if result.gauges.length > 0 && many}{@render gauges()}{/if}
{#if many}
  <div class="row">
    <h2 class="grow">{counted(nodes.length, 'node')}</h2>
    <Select label="Order" value={order} options={ORDERS} onchange={(next) => (order = next)} />
    <input type="text" aria-label="Filter by name" placeholder="Filter by name" spellcheck="false" bind:value={text} />
  </div>
{/if}
<DataTable label="Extremes at the nodes" table={nodeTable({ ...result, nodes }, units)} />
{#if result.gauges.length > 0 && !many}{@render gauges()}{/if}

{#snippet gauges()}<DataTable label="Extremes at the gauges" table={gaugeTable(result, units)} />{/snippet}
