<script lang="ts">
  import type { PipeFilter } from '@shared/project/pipe-filter';
  import type { Quantity, Units } from '@shared/units/quantities';
  import FormRow from '../ui/FormRow.svelte';
  import NumberInput from '../ui/NumberInput.svelte';

  type Range = NonNullable<PipeFilter['diameter']>;

  interface Props {
    label: string;
    quantity: Quantity;
    units: Units;
    range: Range;
    onchange: (range: Range) => void;
  }

  let { label, quantity, units, range, onchange }: Props = $props();
</script>

{#snippet bound(key: keyof Range, word: string)}
  <NumberInput
    label="{label} {word}"
    placeholder="any"
    optional
    {quantity}
    {units}
    value={range[key]}
    oncommit={(value) => onchange({ ...range, [key]: value })}
  />
{/snippet}

<FormRow {label} unit={units.symbol(quantity)}>
  <div>{@render bound('least', 'from')} to {@render bound('most', 'to')}</div>
</FormRow>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    gap: 2px 8px;
    align-items: center;
  }
</style>
