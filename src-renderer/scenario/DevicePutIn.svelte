<!-- @component The numbers, choices and flags of a device that a scenario puts in. -->
<script lang="ts">
  import type { Path } from '@shared/errors';
  import { seatOf, settableEntries } from '@shared/project/design/element-overrides';
  import { impliedValue } from '@shared/project/device-figures';
  import type { Element } from '@shared/project/elements';
  import { pathText } from '@shared/project/place';
  import { givenRival } from '@shared/project/rivals';
  import { drawsOf, setField } from '../model/device-edits';
  import { typePutIn } from '../model/references';
  import Checkbox from '../ui/Checkbox.svelte';
  import FormRow from '../ui/FormRow.svelte';
  import NumberInput from '../ui/NumberInput.svelte';
  import Select from '../ui/Select.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';

  type Fields = Record<string, unknown>;

  interface Props {
    device: Fields;
    old: Element;
    /** Of its override. */
    name: string;
    path: Path;
    onchange: (device: Fields) => void;
  }

  let { device, old, name, path, onchange }: Props = $props();

  const workspace = useWorkspace();
  const units = $derived(workspace.units);
  const type = $derived(typePutIn([{ target: old.id, device }], old.id));
  const whole = $derived({ ...device, ...seatOf(old) } as Element);

  function set(key: string, value: unknown) {
    const changed = { ...device };
    setField(changed as Element, key, value);
    onchange(changed);
  }
</script>

<div>
  {#each type ? settableEntries(type) : [] as entry (`${type} ${entry.key}`)}
    {@const { key, label, help } = entry}
    {@const given = device[key]}
    {@const common = { label: `${name}: ${label.toLowerCase()}`, 'data-path': pathText([...path, 'device', key]) }}
    {#if entry.kind === 'number'}
      <FormRow {label} {help} unit={units.symbol(entry.quantity)}>
        <NumberInput
          {...common}
          value={typeof given === 'number' ? given : undefined}
          fallback={givenRival(device, key)
            ? undefined
            : (entry.fallback ?? impliedValue(whole, key, workspace.conditions))}
          optional={entry.optional}
          quantity={entry.quantity}
          {units}
          oncommit={(value) => set(key, value)}
        />
      </FormRow>
    {:else if entry.kind === 'choice'}
      <FormRow {label} {help}>
        <Select
          {...common}
          options={entry.fallback ? entry.options : { '': 'Automatic', ...entry.options }}
          value={String(given ?? entry.fallback ?? '')}
          onchange={(value) => set(key, value || undefined)}
        />
      </FormRow>
    {:else if entry.kind === 'flag'}
      <Checkbox {label} {help} checked={Boolean(given ?? entry.fallback)} onchange={(checked) => set(key, checked)} />
    {/if}
  {/each}
</div>
{#each type === 'junction' ? [] : drawsOf(old) as { label, flow } (label)}
  <p class="notice">
    This stops the junction’s {label} of {units.format('flow', flow)}. To keep it, use a node of its own.
  </p>
{/each}

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
    gap: 4px 12px;
    --unit-width: 40px;
  }
  div,
  p {
    grid-column: 1 / -1;
  }
</style>
