<script lang="ts">
  import type { RunListing } from '@shared/ipc/contract';
  import { describeHalvedSpread, halvedStepTable, halvedStepWarnings } from '@shared/results/halved-step';
  import type { Units } from '@shared/units/quantities';
  import { untrack } from 'svelte';
  import { sentence } from '../app/shell.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import { halvingOf } from './halving.svelte';

  let { listing, units }: { listing: RunListing; units: Units } = $props();

  const halving = halvingOf(untrack(() => listing));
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
        : 'Shows how much the pressures owe to the grid. It takes up to four times as long as the run.'}
    </span>
  </div>
  {#if halving.error}<p class="notice grave">{sentence(halving.error)}.</p>{/if}
{/if}
