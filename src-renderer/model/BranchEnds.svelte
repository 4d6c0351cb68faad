<script lang="ts">
  import type { BranchList } from '@shared/project/parts';
  import BoundSelect from '../workspace/BoundSelect.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import { swapEnds } from './link-edits';

  let { list, index }: { list: BranchList; index: number } = $props();

  const workspace = useWorkspace();
  const nodes = $derived(workspace.project.nodes);
  const nodeIds = $derived(nodes.map(({ id }) => id));
</script>

<BoundSelect path={[list, index, 'from']} label="From" options={nodeIds} />
<BoundSelect path={[list, index, 'to']} label="To" options={nodeIds} />
{#if list === 'links'}
  <button onclick={() => workspace.document.edit('Swap the ends', (draft) => swapEnds(draft, index))}>
    Swap the ends
  </button>
{/if}
