<script lang="ts">
  import type { ResonanceExportKind } from '@shared/ipc/resonance-calls';
  import { shell } from '../app/shell.svelte';
  import { call } from '../host/bridge';
  import type { Choices } from './choices.svelte';
  import type { LiveStudy } from './live-study.svelte';

  let { study, choices }: { study: LiveStudy; choices: Choices } = $props();

  function save(kind: ResonanceExportKind) {
    const { count, route } = choices;
    const response = kind === 'report' || kind === 'response' ? study.responseRequest : undefined;
    const request = { ...study.subject, count, route, response, record: study.record };
    return shell.save(call('resonance.export', { ...request, kind, settings: shell.settings }));
  }
</script>

{#snippet file(kind: ResonanceExportKind, label: string)}
  <button disabled={study.excitationProblem !== undefined} onclick={() => save(kind)}>{label}</button>
{/snippet}

<section class="stack">
  <h3>Export</h3>
  <div class="row wrap">
    {@render file('report', 'Resonance PDF')}
    {@render file('modes', 'Modes CSV')}
    {@render file('shapes', 'Shapes CSV')}
    {@render file('response', 'Response CSV')}
    {#if study.subject.project.excitations?.length}{@render file('margins', 'Margins CSV')}{/if}
    {#if study.record !== undefined}{@render file('peaks', 'Peaks CSV')}{/if}
  </div>
</section>
