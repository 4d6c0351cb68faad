<!-- @component The unbalanced forces of a run, on the straight runs that the project lists now. -->
<script lang="ts">
  import type { ForceFile } from '@shared/design/force-types';
  import { forceChart, forcesDigest } from '@shared/design/forces-digest';
  import type { Units } from '@shared/units/quantities';
  import { untrack } from 'svelte';
  import { sentence, shell } from '../app/shell.svelte';
  import DigestView from '../design/DigestView.svelte';
  import { call } from '../host/bridge';
  import { Latest } from '../host/latest.svelte';
  import StraightRuns from '../model/StraightRuns.svelte';
  import Select from '../ui/Select.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';

  const LARGEST = 'largest';

  let { id, units }: { id: number; units: Units } = $props();

  const workspace = useWorkspace();
  const straightRuns = $derived(workspace.project.design?.straightRuns);
  const faulty = $derived(workspace.hasProblemIn(['design', 'straightRuns']));
  const computed = new Latest(() => (faulty ? undefined : call('forces.compute', { id, straightRuns })));
  const forces = $derived(computed.value);

  let editing = $state(untrack(() => faulty));
  let wanted = $state(LARGEST);
  const options: Record<string, string> = $derived({
    [LARGEST]: 'The largest forces',
    ...Object.fromEntries((forces?.runs ?? []).map((run) => [`run ${run.id}`, run.id])),
  });
  const picked = $derived(forces?.runs.findIndex((run) => `run ${run.id}` === wanted) ?? -1);
  const alone = $derived(forces?.runs.length === 1 ? 0 : picked);
  const digest = $derived(
    forces && {
      ...forcesDigest(forces, units),
      ...(picked >= 0 && { charts: [forceChart(forces, [forces.runs[picked]!], units)] }),
    },
  );

  const save = (file: ForceFile) => shell.save(call('forces.export', { id, file, settings: shell.settings }));
</script>

<details bind:open={editing}>
  <summary>Straight runs: {straightRuns?.length ? `${straightRuns.length} listed` : 'from the profile'}</summary>
  <div class="stack"><StraightRuns /></div>
</details>
<section class="stack" aria-label="Forces" aria-busy={computed.busy}>
  {#if faulty}
    <p class="notice grave">Mend the straight runs to see their forces.</p>
  {:else if computed.error}
    <p class="notice grave">{sentence(computed.error)}.</p>
  {:else if digest}
    <DigestView {digest} onExport={() => save('peaks')}>
      {#snippet controls()}
        <div class="row wrap">
          <Select
            label="Force shown"
            {options}
            value={picked < 0 ? LARGEST : wanted}
            onchange={(next) => (wanted = next)}
          />
          <span class="grow"></span>
          <button disabled={computed.busy} onclick={() => save('histories')}>Forces CSV</button>
          <button
            disabled={computed.busy || alone < 0}
            title="Time and force, with no heading. Choose one straight run first"
            onclick={() => save(alone)}
          >
            Two-column file
          </button>
        </div>
      {/snippet}
    </DigestView>
  {:else}
    <p class="muted">Computing the forces…</p>
  {/if}
</section>

<style>
  section[aria-busy='true'] {
    opacity: 0.5;
  }
  summary {
    margin-bottom: 4px;
    font-weight: 600;
    cursor: pointer;
  }
</style>
