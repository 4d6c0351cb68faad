<script lang="ts">
  import WaveSpeedDialog from './WaveSpeedDialog.svelte';

  let open = $state(false);
</script>

<button onclick={() => (open = true)}>Set wave speeds by rule…</button>
{#if open}<WaveSpeedDialog onclose={() => (open = false)} />{/if}
