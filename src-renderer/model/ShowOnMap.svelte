<script lang="ts">
  import { pickOne, type Part } from '@shared/project/parts';
  import { useWorkspace } from '../workspace/workspace.svelte';

  let { part }: { part: Part } = $props();

  const workspace = useWorkspace();
</script>

<button onclick={() => workspace.locate(pickOne(part))}>Show on the map</button>
