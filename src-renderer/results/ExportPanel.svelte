<script lang="ts">
  import type { ExportKind } from '@shared/ipc/contract';
  import { shell } from '../app/shell.svelte';
  import { call } from '../host/bridge';
  import FormRow from '../ui/FormRow.svelte';
  import Select from '../ui/Select.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';

  let { id, hasDevices }: { id: number; hasDevices: boolean } = $props();

  const workspace = useWorkspace();
  const csv = $derived(shell.settings.csv);
  const save = (kind: ExportKind) =>
    shell.save(call('runs.export', { id, projectId: workspace.id, kind, settings: shell.settings }));
</script>

<button class="primary" onclick={() => save('report')}>PDF report</button>
<div class="row">
  <button class="grow" onclick={() => save('gauges')}>Gauges CSV</button>
  <button class="grow" onclick={() => save('envelope')}>Envelope CSV</button>
</div>
<div class="row">
  <button class="grow" onclick={() => save('nodes')}>Nodes CSV</button>
  <button class="grow" onclick={() => save('grid')}>Grid CSV</button>
</div>
{#if hasDevices}<button onclick={() => save('devices')}>Devices CSV</button>{/if}
<FormRow label="Separator">
  <Select
    label="CSV separator"
    value={csv.separator}
    options={{ comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab' }}
    onchange={(separator) => shell.changeSettings({ csv: { ...csv, separator } })}
  />
</FormRow>
<FormRow label="Decimal mark">
  <Select
    label="CSV decimal mark"
    value={csv.decimal}
    options={{ point: 'Point', comma: 'Comma' }}
    onchange={(decimal) => {
      const clash = decimal === 'comma' && csv.separator === 'comma';
      shell.changeSettings({ csv: { decimal, separator: clash ? 'semicolon' : csv.separator } });
    }}
  />
</FormRow>
