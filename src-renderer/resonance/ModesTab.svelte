<script lang="ts">
  import { routesOf, routeThrough } from '@shared/project/routes';
  import { routeBetween } from '@shared/project/shortest-route';
  import { drawShape, SHAPE_VIEWS } from '@shared/resonance/shape-charts';
  import type { ModalModel } from '@shared/resonance/study';
  import { marksTable } from '@shared/resonance/tables';
  import { SHAPE_NOTE } from '@shared/resonance/wording';
  import Chart from '../charts/Chart.svelte';
  import { isLine } from '../model/size';
  import DataTable from '../ui/DataTable.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import type { Choices } from './choices.svelte';
  import ModeList from './ModeList.svelte';
  import ModeMap from './ModeMap.svelte';

  /** Every mode is played at this period, in milliseconds. */
  const PLAYED_PERIOD = 2000;

  let { model, choices }: { model: ModalModel; choices: Choices } = $props();

  const workspace = useWorkspace();
  const { units } = $derived(workspace);
  const { project, resonance } = $derived(model);
  const index = $derived(Math.min(choices.mode, resonance.modes.length - 1));
  const mode = $derived(resonance.modes[index]);
  const routes = $derived(routesOf(project));
  const picked = $derived(choices.route && routeBetween(project, ...choices.route));
  const route = $derived(picked ?? routeThrough(routes, mode?.largest.pipe ?? ''));
  const shape = $derived(mode && drawShape(model, index, route, choices.shapeView, units));
  let playing = $state(false);
  let phase = $state(0);

  $effect(() => {
    if (!playing) return;
    let frame = requestAnimationFrame(function advance(time) {
      phase = (2 * Math.PI * time) / PLAYED_PERIOD;
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  });
</script>

{#if mode && shape}
  <ModeList {resonance} {units} selected={index} onselect={(next) => (choices.mode = next)} />
  <Chart spec={shape.chart} height={210} live={playing ? shape.at(phase) : undefined}>
    {#snippet controls()}
      <button onclick={() => (playing = !playing)}>{playing ? 'Stop' : 'Play'}</button>
      <Tabs
        small
        label="Shape"
        options={SHAPE_VIEWS}
        bind:value={() => choices.shapeView, (view) => (choices.shapeView = view)}
      />
    {/snippet}
  </Chart>
  {#if !isLine(project)}<ModeMap {model} {mode} {route} />{/if}
  <p class="hint">{SHAPE_NOTE}</p>
  {#if shape.marks.length > 0}
    <DataTable label="Nodes and antinodes" table={marksTable(shape.marks, units)} />
  {:else}
    <p>This route takes almost no part in the mode.</p>
  {/if}
{:else}
  <p>No mode was found: every swing about this state dies out within a cycle.</p>
{/if}
