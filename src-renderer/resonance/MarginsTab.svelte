<script lang="ts">
  import type { Band } from '@shared/project/excitations';
  import { marginsChart } from '@shared/resonance/frequency-charts';
  import { GRID_TITLE, marginGrid, marginsTable } from '@shared/resonance/tables';
  import type { Resonance } from '@shared/resonance/types';
  import { harmonicName, MARGIN_NOTE } from '@shared/resonance/wording';
  import { roundSignificant } from '@shared/units/numbers';
  import Chart from '../charts/Chart.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import type { Choices } from './choices.svelte';

  let { resonance, choices }: { resonance: Resonance; choices: Choices } = $props();

  const near = $derived(resonance.margins.filter(({ clear }) => !clear));

  function showResponse([low, high]: Band) {
    Object.assign(choices, {
      tab: 'response',
      from: roundSignificant(0.75 * low, 2),
      to: roundSignificant(1.25 * high, 2),
    });
  }
</script>

<Chart spec={marginsChart(resonance)} height={200} />
{#if resonance.margins.length > 0}
  <DataTable label="Margins" table={marginsTable(resonance)} />
  {#if near.length > 0}
    <p class="row wrap">
      See the response near
      {#each near as margin, index (index)}
        <button class="link" onclick={() => showResponse(margin.band)}>{harmonicName(margin)}</button>
      {/each}
    </p>
  {/if}
  <p class="hint">{MARGIN_NOTE}</p>
  <h2>{GRID_TITLE}</h2>
  <DataTable label="Margin to each mode" table={marginGrid(resonance)} />
{:else}
  <p>Add what shakes the plant in the inspector, to see how near it comes to the modes.</p>
{/if}
