<script lang="ts">
  import { marginsChart } from '@shared/resonance/frequency-charts';
  import { GRID_TITLE, marginGrid, marginsTable } from '@shared/resonance/tables';
  import type { Resonance } from '@shared/resonance/types';
  import { MARGIN_NOTE } from '@shared/resonance/wording';
  import Chart from '../charts/Chart.svelte';
  import DataTable from '../ui/DataTable.svelte';

  let { resonance }: { resonance: Resonance } = $props();
</script>

<Chart spec={marginsChart(resonance)} height={200} />
{#if resonance.margins.length > 0}
  <DataTable label="Margins" table={marginsTable(resonance)} />
  <p class="hint">{MARGIN_NOTE}</p>
  <h2>{GRID_TITLE}</h2>
  <DataTable label="Margin to each mode" table={marginGrid(resonance)} />
{:else}
  <p>Add what shakes the plant in the inspector, to see how near it comes to the modes.</p>
{/if}
