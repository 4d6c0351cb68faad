<script lang="ts">
  import { periodReasons, periodsTable } from '@shared/resonance/tables';
  import type { Resonance } from '@shared/resonance/types';
  import { describeAssumption } from '@shared/resonance/wording';
  import DataTable from '../ui/DataTable.svelte';

  let { resonance }: { resonance: Resonance } = $props();
</script>

<h2>Theoretical and apparent periods</h2>
{#if resonance.periods.length > 0}
  <DataTable label="Periods" table={periodsTable(resonance)} />
{:else if resonance.periodsOmitted.length === 0}
  <p>No wave among the modes listed lies mostly in one stretch of the main route, so there is nothing to compare.</p>
{/if}
{#each periodReasons(resonance) as reason, index (index)}<p>{reason}</p>{/each}
<h2>Assumptions</h2>
<p>Friction and the devices are linearised about the steady state, so the results hold for small swings.</p>
{#each resonance.assumptions as assumption, index (index)}<p>{describeAssumption(assumption)}</p>{/each}
