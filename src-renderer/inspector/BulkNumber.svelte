<!-- @component A number of many parts at once. An impossible one is refused, as it would be a problem in each. -->
<script lang="ts">
  import { rangeProblem, type Field } from '@shared/project/fields';
  import type { Common } from '../model/bulk-edits';
  import FormRow from '../ui/FormRow.svelte';
  import NumberInput from '../ui/NumberInput.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';

  let {
    field,
    common,
    onset,
  }: { field: Field; common: Common<number | undefined>; onset: (value: number | undefined) => void } = $props();

  const workspace = useWorkspace();
</script>

<FormRow label={field.label} unit={workspace.units.symbol(field.quantity)} help={field.help}>
  <NumberInput
    label={field.label}
    value={common.value}
    optional={field.optional}
    quantity={field.quantity}
    units={workspace.units}
    fallback={common.mixed ? undefined : field.fallback}
    placeholder={common.mixed ? 'mixed' : undefined}
    data-path="selection"
    oncommit={(value) => (value === undefined ? undefined : rangeProblem(field, value)) ?? onset(value)}
  />
</FormRow>
