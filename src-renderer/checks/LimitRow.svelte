<script lang="ts">
  import { keysOf } from '@shared/lists';
  import {
    LIMIT_FIELDS,
    limitsFor,
    LOAD_CLASSES,
    type LimitKey,
    type LoadClass,
  } from '@shared/project/design/criteria';
  import type { FieldInfo } from '@shared/project/fields';
  import BoundNumber from '../workspace/BoundNumber.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import SourceInput from './SourceInput.svelte';

  let { key, loadClass }: { key: LimitKey; loadClass: LoadClass } = $props();

  const workspace = useWorkspace();
  const field: FieldInfo = $derived(LIMIT_FIELDS[key]);
  const limits = $derived(workspace.project.design?.limits);
  const path = $derived(['design', 'limits', loadClass, key]);
  const applied = $derived(limitsFor(limits, loadClass)[key]);
  const owner = $derived(applied && keysOf(LOAD_CLASSES).find((each) => limits?.[each]?.[key] === applied));
  const own = $derived(limits?.[loadClass]?.[key]);
  const inherited = $derived(owner ? `As ${LOAD_CLASSES[owner]}${applied?.source ? `: ${applied.source}` : ''}` : '');

  const set = (value: number | undefined) =>
    workspace.set(`Change ${field.label.toLowerCase()}`, path, value === undefined ? undefined : { ...own, value });
</script>

<tr>
  <td class="text">{field.label}<span class="hint">{field.help}</span></td>
  <td>
    <BoundNumber
      path={[...path, 'value']}
      field={{ ...field, optional: true, fallback: applied?.value ?? field.fallback }}
      bare={field.label}
      placeholder="none"
      onset={set}
    />
  </td>
  <td class="text muted">{workspace.units.symbol(field.quantity)}</td>
  <td class="text">
    <SourceInput
      path={[...path, 'source']}
      label="Source of {field.label.toLowerCase()}"
      placeholder={own ? 'The standard and its clause, or who decided' : inherited}
      readonly={!own}
    />
  </td>
</tr>

<style>
  .hint {
    display: block;
    font-size: 11px;
    line-height: 1.2;
  }
  td {
    padding-block: 2px;
  }
  td :global(input) {
    width: 100%;
    text-overflow: ellipsis;
  }
  td :global(input:read-only) {
    border-color: transparent;
  }
</style>
