<script lang="ts">
  import { counted } from '@shared/units/numbers';
  import { totalLength } from '../model/pipe-figures';
  import { waveSpeedRange } from '../model/section-options';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import WaveSpeedButton from './WaveSpeedButton.svelte';

  const workspace = useWorkspace();
  const { nodes, pipes, links = [] } = $derived(workspace.project);
  const sections = $derived(pipes.flatMap((pipe) => pipe.sections));
</script>

<section class="stack" aria-label="Network">
  <h3>Network</h3>
  <p>{counted(nodes.length, 'node')}, {counted(pipes.length, 'pipe')}, {counted(links.length, 'link')}</p>
  {#if pipes.length > 0}
    <p><span class="muted">Length</span> {totalLength(sections, workspace.units)}</p>
    <p><span class="muted">Wave speed</span> {waveSpeedRange(sections, workspace)}</p>
    <WaveSpeedButton />
    <p class="hint">Select a node, a pipe or a link to edit it, or several to edit them together.</p>
  {/if}
</section>
