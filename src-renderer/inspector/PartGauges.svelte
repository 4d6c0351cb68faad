<!-- @component The gauges at a node or along a pipe. -->
<script lang="ts">
  import { freeName } from '@shared/project/fields';
  import type { Gauge } from '@shared/project/schema';
  import RemoveGauge from '../model/RemoveGauge.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';

  /** `place` is where a new one goes. */
  let { place }: { place: Omit<Gauge, 'id'> } = $props();

  const workspace = useWorkspace();
  const { gauges } = $derived(workspace.project);
  const here = $derived(gauges.filter(({ node, pipe }) => node === place.node && pipe === place.pipe));

  function add() {
    const id = freeName(gauges, place.node ?? `along ${place.pipe}`);
    workspace.set('Add a gauge', ['gauges'], [...gauges, { id, ...place }]);
  }
</script>

{#each here as gauge (gauge.id)}
  <div class="row">
    <button class="link clip" onclick={() => workspace.reveal(['gauges', gauges.indexOf(gauge)])}>
      Gauge “{gauge.id}”{gauge.chainage === undefined ? '' : ` at ${workspace.units.format('length', gauge.chainage)}`}
    </button>
    <span class="grow"></span>
    <RemoveGauge id={gauge.id} />
  </div>
{:else}
  <p><button onclick={add}>Add a gauge</button></p>
{/each}
