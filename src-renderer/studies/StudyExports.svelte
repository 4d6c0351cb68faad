<script lang="ts">
  import type { Digest } from '@shared/design/digest';
  import type { StudyRun } from './study-runs.svelte';

  let { run, digest }: { run: StudyRun; digest: Digest } = $props();
</script>

<section class="stack" aria-label="Export">
  <h3>Export</h3>
  <div class="row wrap">
    <button onclick={() => run.export()}>Study PDF</button>
    {#each digest.sheets as { name, title } (name)}
      <button class="clip" {title} onclick={() => run.export(name)}>{title} CSV</button>
    {/each}
  </div>
</section>
