<!-- @component Edits what is selected on the map or in the tables. -->
<script lang="ts">
  import { keysOf } from '@shared/lists';
  import { counted } from '@shared/units/numbers';
  import type { Snippet } from 'svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import BulkDevices from './BulkDevices.svelte';
  import BulkPipes from './BulkPipes.svelte';
  import DeviceInspector from './DeviceInspector.svelte';
  import NetworkSummary from './NetworkSummary.svelte';
  import PipeInspector from './PipeInspector.svelte';

  interface Props {
    onremove: () => void;
    /** The view's own buttons. */
    actions: Snippet;
    underLength?: Snippet<[pipe: number]>;
  }

  let { onremove, actions, underLength }: Props = $props();

  const workspace = useWorkspace();
  const { only, picked, count } = $derived(workspace.selection);
  const tally = $derived(
    keysOf(picked).flatMap((list) => (picked[list].length > 0 ? counted(picked[list].length, list.slice(0, -1)) : [])),
  );
</script>

{#if count === 0}
  <NetworkSummary />
{:else}
  {#if only}
    {#key `${only.list} ${only.index}`}
      {#if only.list === 'pipes'}
        <PipeInspector index={only.index} {underLength} />
      {:else}
        <DeviceInspector place={{ list: only.list, index: only.index }} />
      {/if}
    {/key}
  {:else}
    <section class="stack" aria-label="Selection">
      <h2>{tally.join(', ')}</h2>
      <p class="hint">A value entered here goes to all of them.</p>
    </section>
    {#if picked.pipes.length > 0}<BulkPipes indexes={picked.pipes} />{/if}
    <BulkDevices list="nodes" indexes={picked.nodes} />
    <BulkDevices list="links" indexes={picked.links} />
  {/if}
  <section class="row wrap actions" aria-label="Actions">
    {@render actions()}
    <button title="A node takes its pipes and links with it" onclick={onremove}>Delete</button>
  </section>
{/if}

<style>
  .actions {
    position: sticky;
    bottom: 0;
    margin-top: -1px;
    border-top: 1px solid var(--line);
    background: var(--panel);
  }
</style>
