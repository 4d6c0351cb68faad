<script lang="ts">
  import { describeHalvedSpread, halvedStepTable, halvedStepWarnings } from '@shared/results/halved-step';
  import type { Units } from '@shared/units/quantities';
  import { sentence } from '../app/shell.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import type { Halving } from './halving.svelte';

  let { halving, units }: { halving: Halving; units: Units } = $props();
</script>

{#if halving.value}
  <h2>At half the step</h2>
  {#each halvedStepWarnings(halving.value, units) as warning (warning)}
    <p class="notice" class:grave={!halving.value.valid}>{warning}</p>
  {/each}
  <DataTable label="At half the step" table={halvedStepTable(halving.value, units)} />
  <p class="hint">{describeHalvedSpread(halving.value, units)}</p>
{:else}
  <div class="row">
    <button disabled={halving.busy} onclick={() => halving.start()}>Rerun at half the step</button>
    <span class="hint">
      {halving.busy
        ? 'Running. Its progress, and Cancel, are at the bottom of the window.'
        : 'Shows how much the pressures owe to the grid. It takes about four times as long as the run.'}
    </span>
  </div>
  {#if halving.error}<p class="notice grave">{sentence(halving.error)}.</p>{/if}
{/if}
