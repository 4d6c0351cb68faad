<script lang="ts">
  import type { ExportKind } from '@shared/ipc/contract';
  import { shell } from '../app/shell.svelte';
  import { call } from '../host/bridge';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import CsvDialect from './CsvDialect.svelte';

  let { id, hasDevices }: { id: number; hasDevices: boolean } = $props();

  const workspace = useWorkspace();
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
<CsvDialect />
