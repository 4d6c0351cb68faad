<script lang="ts">
  import type { NamedResult } from '@shared/charts/history-chart';
  import type { Run } from '@shared/ipc/contract';
  import { colourScale, coloursOf, isPressure, MEASURE_LABELS } from '@shared/map/colouring';
  import { keyOf, type Drawing, type MapElement } from '@shared/map/drawing';
  import { pointOfPlace, readoutOf, type Readout } from '@shared/map/readout';
  import { envelopeValues, FrameReader, isOfFrame } from '@shared/map/run-values';
  import type { Route } from '@shared/project/routes';
  import { routeOfPipe } from '@shared/project/shortest-route';
  import { describeTime } from '@shared/results/wording';
  import { significant } from '@shared/units/numbers';
  import type { Units } from '@shared/units/quantities';
  import { tick } from 'svelte';
  import MapLegend from '../map/MapLegend.svelte';
  import MapPin from '../map/MapPin.svelte';
  import MapSearch from '../map/MapSearch.svelte';
  import NetworkMap from '../map/NetworkMap.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import EnvelopeChart from './EnvelopeChart.svelte';
  import NodeHistory from './NodeHistory.svelte';
  import type { RunMapState } from './run-map.svelte';
  import Scrubber from './Scrubber.svelte';

  const SHOWN = { highest: 'Highest', lowest: 'Lowest', rise: 'Rise', drop: 'Drop', time: 'Over time' };
  const OVER_TIME = { change: 'Change', pressure: 'Pressure' };

  interface Props {
    id: number;
    run: Run;
    runs: NamedResult[];
    drawing: Drawing;
    route: Route;
    chosen: RunMapState;
    units: Units;
  }

  let { id, run, runs, drawing, route, chosen = $bindable(), units }: Props = $props();

  let map: NetworkMap;
  let section: HTMLElement;

  const result = $derived(run.result);
  const { highest, lowest, surge } = $derived(result.extremes);
  const { measure, subject, picking } = $derived(chosen);
  const times = $derived(result.frames.times);
  const frame = $derived(isOfFrame(measure) ? chosen.frame : undefined);
  const reader = $derived(new FrameReader(result, drawing));
  const scale = $derived(colourScale(result, measure, units));
  const values = $derived(isOfFrame(measure) ? reader.values(measure, chosen.frame) : envelopeValues(result, measure));
  const colours = $derived(coloursOf(values, scale));
  const selection = $derived(new Set(chosen.selection(route)));
  const pins = $derived(
    measure === 'rise'
      ? [{ place: surge, text: `Largest rise ${units.format('pressure', surge.rise)}` }]
      : [
          { place: highest, text: `Highest ${units.gauge(highest.pressure)}` },
          { place: lowest, text: `Lowest ${units.gauge(lowest.pressure)}` },
        ],
  );

  function readout(element: MapElement): Readout {
    const value = element.kind === 'link' ? NaN : values[`${element.kind}s`][element.index]!;
    const rows = readoutOf(result, element, units);
    if (Number.isNaN(value) || measure === 'highest' || measure === 'lowest') return rows;
    const text = isPressure(measure) ? units.gauge(value) : units.format('pressure', value);
    return [[MEASURE_LABELS[measure], frame === undefined ? text : `${text}, ${describeTime(times[frame]!)}`], ...rows];
  }

  async function choose(element: MapElement | undefined) {
    chosen.choose(element);
    await tick();
    if (element && !chosen.picking) section.scrollIntoView({ block: 'nearest' });
  }

  function find(element: MapElement) {
    void choose(element);
    map.focusOn(chosen.selection(route).concat(keyOf(element)));
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (chosen.picking = undefined)} />

<section class="stack" aria-label="Map" bind:this={section}>
  <div class="row wrap">
    <Tabs label="Colour by" small options={SHOWN} bind:value={chosen.shown} />
    {#if frame !== undefined}<Tabs label="Over time" small options={OVER_TIME} bind:value={chosen.overTime} />{/if}
    <span class="grow"></span>
    <button aria-pressed={picking !== undefined} onclick={() => chosen.togglePicking()}>
      {picking ? 'Stop picking' : 'Pick a route'}
    </button>
    <MapSearch {drawing} onfind={find} />
  </div>
  {#if frame !== undefined}<Scrubber {times} shownTime={times[frame]!} bind:frame={chosen.frame} />{/if}
  <div class="frame">
    <NetworkMap
      bind:this={map}
      bind:camera={chosen.camera}
      label="Map of the network"
      {drawing}
      {colours}
      {selection}
      {readout}
      cursor={picking && 'crosshair'}
      onpick={({ element }) => choose(element)}
    >
      {#snippet children(view)}
        {#each pins as { place, text }, index (index)}
          <MapPin {view} at={pointOfPlace(drawing, result, place)} {text} below={index > 0} />
        {/each}
        {#if picking}
          <p class="notice" role="status">
            {picking.refusal}
            {picking.from === undefined
              ? 'Click or find the first node.'
              : `From “${picking.from}”: pick the last node.`}
          </p>
        {/if}
      {/snippet}
    </NetworkMap>
  </div>
  <MapLegend {scale} />
  {#if frame !== undefined && times.length <= result.steps}
    <p class="hint">Frames are {significant(times[1]!, 3)} s apart, so they can miss peaks.</p>
  {/if}
  {#if subject === 'route'}
    <EnvelopeChart {runs} {route} {units} {frame} height={160} />
  {:else if subject?.kind === 'node'}
    {#key subject.id}
      <NodeHistory
        {id}
        {run}
        node={subject.index}
        {reader}
        {units}
        marker={frame === undefined ? undefined : times[frame]}
      />
    {/key}
  {:else if subject?.kind === 'pipe'}
    <EnvelopeChart
      runs={runs.slice(0, 1)}
      route={routeOfPipe(run.inputs, subject.index)}
      {units}
      {frame}
      height={160}
    />
  {:else if subject}
    <p class="hint">The histories of “{subject.id}” are under Devices.</p>
  {:else}
    <p class="hint">Click a node for its history, or a pipe for its envelope. Drag to pan, and zoom with the wheel.</p>
  {/if}
</section>

<style>
  section {
    gap: 5px;
    scroll-margin: 6px;
  }
  .frame {
    height: max(340px, 100vh - 440px);
  }
  .notice {
    position: absolute;
    top: 6px;
    left: 6px;
    pointer-events: none;
  }
</style>
