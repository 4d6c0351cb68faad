<script lang="ts">
  import type { Series } from '@shared/charts/spec';
  import { interpolate } from '@shared/lists';
  import { typeset } from '@shared/units/numbers';
  import type { SvelteSet } from 'svelte/reactivity';

  interface Props {
    series: Series[];
    hidden: SvelteSet<string>;
    cursor?: number;
    /** What a height on the chart stands for. */
    valueAt?: (y: number) => number;
  }

  let { series, hidden, cursor, valueAt = (y) => y }: Props = $props();

  function readout({ x, y, style = 'line' }: Series): string {
    const inside = cursor !== undefined && style === 'line' && cursor >= x[0]! && cursor <= x[x.length - 1]!;
    return inside ? typeset(valueAt(interpolate(x, y, cursor)), 5) : '';
  }
</script>

<div class="row wrap">
  {#each series as entry, index (index)}
    {@const { label, colour, dash, width = 1.5, style } = entry}
    <button
      class="quiet row"
      aria-pressed={!hidden.has(label)}
      onclick={() => hidden.delete(label) || hidden.add(label)}
    >
      <svg width="18" height="10" aria-hidden="true" stroke={colour} stroke-width={width}>
        {#if style === 'points'}
          <circle cx="10" cy="5" r="3.5" fill="none" />
        {:else if style === 'band'}
          <path d="M10 0v10" stroke-width="5" opacity="0.6" />
        {:else}
          <path d="M0 5h20" stroke-dasharray={dash?.join(' ')} />
        {/if}
      </svg>
      {label}
      <b>{readout(entry)}</b>
    </button>
  {/each}
</div>

<style>
  div {
    gap: 0;
    padding-left: 8px;
    font-size: 11.5px;
  }
  button {
    gap: 4px;
    min-height: 18px;
    padding: 0;
  }
  button[aria-pressed='false'] {
    opacity: 0.4;
  }
  b {
    width: 46px;
    font-size: 11px;
    text-align: left;
  }
</style>
