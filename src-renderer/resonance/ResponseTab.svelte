<script lang="ts">
  import type { Range } from '@shared/charts/spec';
  import { RESPONSE_CHANNELS, responseCharts } from '@shared/resonance/frequency-charts';
  import { describeSpectrum, OVERLAY_NOTE, peaksTable } from '@shared/resonance/peaks';
  import type { Resonance } from '@shared/resonance/types';
  import { sentence } from '../app/shell.svelte';
  import Chart from '../charts/Chart.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import type { Choices } from './choices.svelte';
  import type { LiveStudy } from './live-study.svelte';

  let { resonance, study, choices }: { resonance: Resonance; study: LiveStudy; choices: Choices } = $props();

  const workspace = useWorkspace();
  const { units } = $derived(workspace);
  const response = $derived(study.response.value);
  const spectrum = $derived(study.spectrum.value);
  const charts = $derived(response && responseCharts({ resonance, response, spectrum }, choices.channel, units));
  const doubts = $derived(response?.warnings.filter((warning) => !resonance.warnings.includes(warning)) ?? []);
  let cursor = $state<number>();
  let zoom = $state.raw<Range>();
</script>

{#each [study.response.error, study.spectrum.error] as error, index (index)}
  {#if error}<p class="notice grave">{sentence(error)}</p>{/if}
{/each}
{#if study.response.busy && !charts}<p class="hint">Computing the response…</p>{/if}
{#if charts}
  <Chart spec={charts.amplitude} height={240} bind:cursor bind:zoom>
    {#snippet controls()}
      {#if study.response.busy}<span class="hint">Computing…</span>{/if}
      <Tabs
        small
        label="Quantity"
        options={RESPONSE_CHANNELS}
        bind:value={() => choices.channel, (channel) => (choices.channel = channel)}
      />
    {/snippet}
  </Chart>
  {#each [...doubts, ...charts.still] as doubt, index (index)}<p class="notice">{doubt}</p>{/each}
{/if}
{#if spectrum}
  <p class="hint">{OVERLAY_NOTE} {describeSpectrum(spectrum)}</p>
  {#if spectrum.peaks.length > 0}<DataTable
      label="Peaks of the record"
      table={peaksTable(spectrum, resonance, units)}
    />{/if}
{/if}
{#if charts}<Chart spec={charts.phase} height={150} bind:cursor bind:zoom />{/if}
