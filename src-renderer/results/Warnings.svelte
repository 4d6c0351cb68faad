<script lang="ts">
  import type { RunResult } from '@shared/results/types';
  import { describeWarning } from '@shared/results/wording';
  import { counted, formatCount } from '@shared/units/numbers';
  import type { Units } from '@shared/units/quantities';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import { linksOf } from './warning-links';

  const MOST_IN_FULL = 6;

  /** With `brief`, each kind of warning takes one line until it is opened, which leaves room for a map. */
  let { result, units, brief }: { result: RunResult; units: Units; brief?: boolean } = $props();

  const workspace = useWorkspace();
  const foldable = $derived(result.warnings.length > (brief ? 1 : MOST_IN_FULL));
  const kinds = $derived(Map.groupBy(result.warnings, ({ code }) => code));
  let opened = $state(false);
</script>

{#if foldable && !opened}
  <div class="notice" class:grave={kinds.has('below-vapour')}>
    {#each kinds as [code, [first, ...rest]] (code)}
      {@const text = describeWarning(first!, units)}
      <p class="row">
        <span class="clip grow" title={text}>{text}</span>
        {#if rest.length > 0}<span class="hint">and {formatCount(rest.length)} like it</span>{/if}
      </p>
    {/each}
    <button class="link" onclick={() => (opened = true)}>
      Read the {counted(result.warnings.length, 'warning')} in full
    </button>
  </div>
{:else}
  {#if foldable}<p><button class="link" onclick={() => (opened = false)}>Fold the warnings</button></p>{/if}
  {#each result.warnings as warning, index (index)}
    <p class="notice" class:grave={warning.code === 'below-vapour'}>
      {describeWarning(warning, units)}
      {#each linksOf(warning, workspace.project, workspace.scenarioIndex) as { label, path }, at (at)}
        <button class="link" onclick={() => workspace.reveal(path)}>{label}</button>
      {/each}
    </p>
  {/each}
{/if}

<style>
  button + button {
    margin-left: 10px;
  }
  div {
    padding-block: 3px;
    font-size: 12px;
  }
</style>
