<!-- @component Sizes the hole of a burst against the pipes at its junction. -->
<script lang="ts">
  import type { Path } from '@shared/errors';
  import type { Point } from '@shared/project/schema';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import { BURST_SIZES, holeSizer, withHole } from './bursts';

  let { path, junction, points }: { path: Path; junction: string; points: Point[] } = $props();

  const workspace = useWorkspace();
  const holeOf = $derived(holeSizer(workspace.project));
</script>

<div class="row wrap" role="group" aria-label="Size of the hole">
  {#each Object.entries(BURST_SIZES) as [name, share] (name)}
    {@const hole = holeOf(junction, share)}
    <button
      title="{100 * share}% of the largest bore at the junction"
      onclick={() => workspace.set('Size the burst', path, withHole(points, hole))}
    >
      {name} <span class="hint">{workspace.units.format('bore', hole)}</span>
    </button>
  {/each}
</div>
