<!-- @component How a pipe's length stands to the drawing, which never changes it unasked. -->
<script lang="ts">
  import { lengthOf } from '@shared/map/geometry';
  import { pipeLength } from '@shared/project/profile';
  import { roundSignificant } from '@shared/units/numbers';
  import { NEW_PIPE_LENGTH } from '../model/edits';
  import type { MapEditor } from './editor.svelte';

  /** A smaller difference is not worth a remark. */
  const TOLERANCE = 0.02;

  let { editor, index }: { editor: MapEditor; index: number } = $props();

  const { workspace, scale, drawing } = $derived(editor);
  const pipe = $derived(workspace.project.pipes[index]!);
  const length = $derived(pipeLength(pipe));
  const drawn = $derived(scale && roundSignificant(scale * lengthOf(drawing.pipes[index]!.points), 4));
</script>

{#if drawn && Math.abs(drawn / length - 1) > TOLERANCE}
  <p class="hint">
    At the map’s scale it is {workspace.units.format('length', drawn)}.
    {#if pipe.sections.length === 1}
      <button
        class="link"
        onclick={() => workspace.set('Change length', ['pipes', index, 'sections', 0, 'length'], drawn)}
      >
        Use that
      </button>
    {/if}
  </p>
{:else if drawn}
  <p class="hint">As long as it is drawn, at the map’s scale.</p>
{:else if length === NEW_PIPE_LENGTH}
  <p class="hint">The map has no scale, so a new pipe starts at this length. Type the true one.</p>
{/if}
