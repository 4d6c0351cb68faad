<script lang="ts">
  import { useWorkspace } from '../workspace/workspace.svelte';

  const workspace = useWorkspace();
</script>

<p class="notice">
  A size is held to your limits, and this project has none yet.
  <button class="link" onclick={() => workspace.reveal(['design', 'limits'])}>Set the limits</button>
</p>
