<script lang="ts">
  import { useWorkspace } from '../workspace/workspace.svelte';
  import { removeGauges } from './edits';

  let { id }: { id: string } = $props();

  const workspace = useWorkspace();
</script>

<button
  class="quiet muted"
  aria-label="Remove gauge {id}"
  onclick={() => workspace.restructure('Remove a gauge', (draft) => removeGauges(draft, (gauge) => gauge.id === id))}
>
  ×
</button>
