<script lang="ts">
  import { LOAD_CLASSES } from '@shared/project/design/criteria';
  import { fieldsOf } from '@shared/project/fields';
  import { scenarioSchema, type CavitationModel, type DemandModel, type FrictionModel } from '@shared/project/schema';
  import FormRow from '../ui/FormRow.svelte';
  import BoundNumber from '../workspace/BoundNumber.svelte';
  import BoundSelect from '../workspace/BoundSelect.svelte';
  import NameInput from '../workspace/NameInput.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';

  const FRICTION = { steady: 'Steady', 'quasi-steady': 'Quasi-steady', unsteady: 'Unsteady' };
  const FRICTION_HELP: Record<FrictionModel, string> = {
    steady: 'Friction factors stay at their first values.',
    'quasi-steady': 'Friction factors follow the flow.',
    unsteady: 'Also damps later peaks, if less than a real pipe.',
  };
  const CAVITATION = { none: 'None', vapour: 'Vapour cavities', gas: 'Gas cavities' };
  const CAVITATION_HELP: Record<CavitationModel, string> = {
    none: 'A run that would boil is marked not valid.',
    vapour: 'The column parts at the vapour pressure.',
    gas: 'The column parts, with fewer false spikes.',
  };
  const DEMANDS = { fixed: 'Fixed', pressure: 'Follow the pressure' };
  const DEMANDS_HELP: Record<DemandModel, string> = {
    fixed: 'Junctions draw their demand whatever the pressure.',
    pressure: 'Each demand goes as the root of the pressure over its initial pressure, which damps the waves.',
  };

  let { index }: { index: number } = $props();

  const workspace = useWorkspace();
  const {
    friction = 'steady',
    cavitation = 'none',
    demands,
    observations = [],
  } = $derived(workspace.project.scenarios[index]!);
  const hasDemands = $derived(workspace.project.nodes.some((node) => node.type === 'junction' && node.demand));
  const path = $derived(['scenarios', index]);
</script>

<FormRow label="Name"><NameInput list="scenarios" {index} label="Scenario name" /></FormRow>
<BoundSelect
  path={[...path, 'loadClass']}
  label="Load class"
  help="Which of the limits it is held to"
  options={LOAD_CLASSES}
  fallback="normal"
/>
{#each fieldsOf(scenarioSchema) as field (field.key)}
  <BoundNumber path={[...path, field.key]} {field} placeholder={field.optional ? 'automatic' : undefined} />
{/each}
<BoundSelect path={[...path, 'friction']} label="Friction" options={FRICTION} fallback="steady" />
<p class="hint">{FRICTION_HELP[friction]}</p>
<BoundSelect path={[...path, 'cavitation']} label="Cavity model" options={CAVITATION} fallback="none" />
<p class="hint">{CAVITATION_HELP[cavitation]}</p>
{#if demands || hasDemands}
  <BoundSelect path={[...path, 'demands']} label="Demands" options={DEMANDS} fallback="fixed" />
  <p class="hint">{DEMANDS_HELP[demands ?? 'fixed']}</p>
{/if}
{#if observations.length > 0}
  <p class="hint">
    Published values are drawn on this scenario’s charts. They hold only for its original law and line.
    <button
      class="link"
      onclick={() => workspace.set('Remove the published values', [...path, 'observations'], undefined)}
    >
      Remove them
    </button>
  </p>
{/if}
