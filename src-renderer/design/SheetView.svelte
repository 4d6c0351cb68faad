<script lang="ts">
  import { tableOfSheet, type Sheet } from '@shared/design/digest';
  import { formatCount } from '@shared/units/numbers';
  import type { Units } from '@shared/units/quantities';
  import DataTable from '../ui/DataTable.svelte';

  const [WHOLE_UP_TO, FIRST_ROWS, MORE_ROWS] = [40, 15, 300];

  let { sheet, units, onExport }: { sheet: Sheet; units: Units; onExport?: (sheetName: string) => void } = $props();

  let opened = $state(0);
  const count = $derived(sheet.rows.length);
  const shown = $derived(count <= WHOLE_UP_TO ? count : FIRST_ROWS + opened * MORE_ROWS);
  // Only the rows in view are formatted.
  const table = $derived(tableOfSheet({ ...sheet, rows: sheet.rows.slice(0, shown) }, units));
</script>

<section class="stack">
  <div class="row">
    <h2 class="grow">{sheet.title}</h2>
    {#if onExport}
      <button class="link" aria-label="Save as CSV: {sheet.title}" onclick={() => onExport(sheet.name)}>CSV</button>
    {/if}
  </div>
  <div class="scroll"><DataTable {table} label={sheet.title} whole /></div>
  {#if shown < count}
    <p><button class="link" onclick={() => opened++}>Show more of the {formatCount(count)} rows</button></p>
  {/if}
</section>

<style>
  section {
    gap: 2px;
    margin-top: 6px;
  }
  .scroll :global(:not(.text) + .text) {
    padding-left: 20px;
  }
  .scroll {
    overflow-x: auto;
  }
  /* Long headings over numbers wrap before the text of a row does. */
  .scroll :global(th:not(.text)) {
    width: 112px;
  }
</style>
