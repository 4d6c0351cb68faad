<!-- @component The sine that an event may add to its points. -->
<script lang="ts">
  import type { Path } from '@shared/errors';
  import { lawOfEvent, type DrivenField } from '@shared/project/elements';
  import { fieldsOf } from '@shared/project/fields';
  import type { ScenarioEvent } from '@shared/project/schema';
  import { sineSchema } from '@shared/project/sine';
  import Checkbox from '../ui/Checkbox.svelte';
  import BoundNumber from '../workspace/BoundNumber.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import { starterSine } from './starter-sine';

  let { path, event, field, duration }: { path: Path; event: ScenarioEvent; field: DrivenField; duration: number } =
    $props();

  const workspace = useWorkspace();
  const sinePath = $derived([...path, 'sine']);

  function add(wanted: boolean) {
    const sine = wanted ? starterSine(lawOfEvent(event).points, field, duration, event.when !== undefined) : undefined;
    workspace.set(wanted ? 'Add a sine' : 'Remove a sine', sinePath, sine);
  }
</script>

<Checkbox label="Add a sine to the points" checked={event.sine !== undefined} onchange={add} />
{#each event.sine ? fieldsOf(sineSchema) : [] as entry (entry.key)}
  <BoundNumber
    path={[...sinePath, entry.key]}
    field={entry.key === 'amplitude' ? { ...entry, quantity: field.quantity } : entry}
    placeholder={entry.optional ? 'no sweep' : undefined}
  />
{/each}
