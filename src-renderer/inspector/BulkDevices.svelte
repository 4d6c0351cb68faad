<!-- @component The numbers of many nodes or links, type by type. -->
<script lang="ts">
  import { ELEMENT_TYPES, type Element } from '@shared/project/elements';
  import { fieldsOf } from '@shared/project/fields';
  import { formatCount } from '@shared/units/numbers';
  import { commonValue, setOnDevices } from '../model/bulk-edits';
  import type { DeviceList } from '../model/device-edits';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import BulkNumber from './BulkNumber.svelte';
  import QuickEvents from './QuickEvents.svelte';

  let { list, indexes }: { list: DeviceList; indexes: number[] } = $props();

  const workspace = useWorkspace();
  const all: Element[] = $derived(workspace.project[list] ?? []);
  const groups = $derived(Map.groupBy(indexes, (index) => all[index]!.type));
</script>

{#each groups as [type, members] (type)}
  {@const { label, schema } = ELEMENT_TYPES[type]}
  {@const devices = members.map((index) => all[index]!)}
  <section class="stack" aria-label={label}>
    <h3>{label} × {formatCount(members.length)}</h3>
    {#each fieldsOf(schema) as field (field.key)}
      <BulkNumber
        {field}
        common={commonValue(devices, (device) => (device as Record<string, unknown>)[field.key] as number | undefined)}
        onset={(value) =>
          workspace.document.edit(`Change ${field.label.toLowerCase()}`, (draft) =>
            setOnDevices(draft, list, members, field.key, value),
          )}
      />
    {/each}
    {#if type !== 'junction'}<QuickEvents {devices} />{/if}
  </section>
{/each}
