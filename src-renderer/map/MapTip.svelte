<!-- @component A read-out beside the pointer, on whichever side of it has more room. -->
<script lang="ts">
  import type { MapElement } from '@shared/map/drawing';
  import { kindOf, type Readout } from '@shared/map/readout';
  import type { Size } from '@shared/map/viewport';
  import type { Point } from '@shared/project/schema';

  let { element, rows, pixel, frame }: { element: MapElement; rows: Readout; pixel: Point; frame: Size } = $props();

  const away = (at: number, whole: number) => (at > whole / 2 ? `calc(${at - 12}px - 100%)` : `${at + 12}px`);
</script>

<div role="tooltip" style:translate="{away(pixel[0], frame.width)} {away(pixel[1], frame.height)}">
  <b class="clip">{kindOf(element)} “{element.id}”</b>
  {#each rows as [label, value], index (index)}<span class="muted clip">{label}</span><span>{value}</span>{/each}
</div>

<style>
  div {
    position: absolute;
    z-index: 2;
    display: grid;
    grid-template-columns: auto max-content;
    gap: 0 10px;
    max-width: 340px;
    padding: 5px 8px;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--surface);
    font-size: 12px;
    pointer-events: none;
  }
  b {
    grid-column: 1 / -1;
  }
</style>
