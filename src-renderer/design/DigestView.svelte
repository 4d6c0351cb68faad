<script lang="ts">
  import type { Digest } from '@shared/design/digest';
  import { counted } from '@shared/units/numbers';
  import type { Snippet } from 'svelte';
  import BarChart from '../charts/BarChart.svelte';
  import Chart from '../charts/Chart.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import SheetView from './SheetView.svelte';

  const OPEN_WARNINGS = 3;

  interface Props {
    digest: Digest;
    onExport?: (sheetName: string) => void;
    /** How many of the sheets come before the charts. */
    leadingSheets?: number;
    /** Stands just above the charts. */
    controls?: Snippet;
  }

  let { digest, onExport, leadingSheets = 0, controls }: Props = $props();

  const workspace = useWorkspace();
  const folded = $derived(digest.warnings.slice(OPEN_WARNINGS));
</script>

{#snippet sheets(list: Digest['sheets'])}
  {#each list as sheet (sheet.name)}<SheetView {sheet} units={workspace.units} {onExport} />{/each}
{/snippet}

<p class="answer {digest.tone}" role="status" aria-label="Answer">{digest.answer}</p>
{#each digest.findings as finding, index (index)}<p>{finding}</p>{/each}
{#each digest.warnings.slice(0, OPEN_WARNINGS) as warning, index (index)}<p class="notice">{warning}</p>{/each}
{#if folded.length > 0}
  <details class="notice">
    <summary>{counted(folded.length, 'more warning')}</summary>
    {#each folded as warning, index (index)}<p>{warning}</p>{/each}
  </details>
{/if}
{@render sheets(digest.sheets.slice(0, leadingSheets))}
{@render controls?.()}
{#each digest.charts as spec, index (index)}
  {#if spec.bars}<BarChart {spec} bars={spec.bars} />{:else}<Chart {spec} height={260} />{/if}
{/each}
{@render sheets(digest.sheets.slice(leadingSheets))}
{#if digest.method}<p class="hint"><b>Method.</b> {digest.method}</p>{/if}

<style>
  .answer {
    padding: 8px 12px;
    border-left: 4px solid var(--accent);
    background: var(--accent-soft);
    font-size: 15px;
  }
  .good {
    border-color: var(--good);
    background: var(--good-soft);
  }
  .bad {
    border-color: var(--danger);
    background: var(--danger-soft);
  }
  summary {
    cursor: pointer;
  }
  details p {
    margin-top: 4px;
  }
</style>
