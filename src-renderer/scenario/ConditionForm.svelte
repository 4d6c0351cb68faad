<!-- @component Whether a law runs by the clock or waits for a condition, and for which. -->
<script lang="ts">
  import type { Path } from '@shared/errors';
  import { keysOf } from '@shared/lists';
  import { drivenField, fieldValue, type Element } from '@shared/project/elements';
  import { fieldOf } from '@shared/project/fields';
  import { pathText } from '@shared/project/place';
  import { triggerSchema, type Project, type Scenario, type ScenarioEvent } from '@shared/project/schema';
  import { watchablePlaces, WATCHED, type Watched } from '@shared/project/triggers';
  import { sentence } from '../app/shell.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import FormRow from '../ui/FormRow.svelte';
  import Select from '../ui/Select.svelte';
  import BoundNumber from '../workspace/BoundNumber.svelte';
  import BoundSelect from '../workspace/BoundSelect.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import { byTheClock, hasTimedLaw, onCondition, starterTrigger } from './conditions';

  interface Props {
    path: Path;
    /** As the scenario has it. */
    project: Project;
    scenario: Scenario;
    event: ScenarioEvent;
    target: Element;
  }

  let { path, project, scenario, event, target }: Props = $props();

  const workspace = useWorkspace();
  const field = $derived(drivenField(target, event));
  const when = $derived(event.when);
  const whenPath = $derived([...path, 'when']);
  const side = $derived(when?.below === undefined ? 'above' : 'below');
  const clockTaken = $derived(when !== undefined && hasTimedLaw(scenario, target.id, field.key));
  const watchable = $derived(
    keysOf(WATCHED).filter((watch) => watch === when?.watch || watchablePlaces(project, watch).length > 0),
  );
  const problem = $derived(workspace.problemAt(whenPath));

  function wait(wanted: boolean) {
    const next = wanted
      ? onCondition(event, starterTrigger(project, target))
      : byTheClock(event, fieldValue(target, field));
    workspace.set(wanted ? 'Add a condition' : 'Remove a condition', path, next);
  }

  function change(trigger: object) {
    workspace.set('Change the condition', whenPath, when?.delay ? { ...trigger, delay: when.delay } : trigger);
  }
</script>

<Checkbox
  label="Wait for a condition"
  help={clockTaken ? `Another law already drives this ${field.label.toLowerCase()} by the clock` : undefined}
  checked={when !== undefined}
  disabled={clockTaken}
  onchange={wait}
/>
{#if when}
  {@const { watch, at, above, below } = when}
  <FormRow label="Watch">
    <Select
      label="Watch"
      value={watch as string}
      options={Object.fromEntries(watchable.map((each) => [each, WATCHED[each].label]))}
      data-path={pathText([...whenPath, 'watch'])}
      onchange={(next) => change(starterTrigger(project, target, next as Watched))}
    />
  </FormRow>
  <BoundSelect path={[...whenPath, 'at']} label="At" options={watchablePlaces(project, watch)} />
  <FormRow label="Until it goes">
    <Select
      label="Until it goes"
      value={side}
      options={{ above: 'Above', below: 'Below' }}
      onchange={(next) => change({ watch, at, [next]: above ?? below ?? 0 })}
    />
  </FormRow>
  <BoundNumber path={[...whenPath, side]} field={{ label: 'Limit', quantity: WATCHED[watch].quantity }} />
  <BoundNumber path={[...whenPath, 'delay']} field={fieldOf(triggerSchema, 'delay')} />
  {#if problem}<p class="error">{sentence(problem)}</p>{/if}
  <p class="hint">It fires once. The law then takes over, and its times count from that moment.</p>
{/if}
