<script lang="ts" generics="Value extends string">
  import type { HTMLSelectAttributes } from 'svelte/elements';
  import { MOST_LISTED } from './menu';
  import SearchBox from './SearchBox.svelte';

  interface Props extends Omit<HTMLSelectAttributes, 'value' | 'onchange'> {
    label: string;
    value: Value;
    /** The values, or a label for each. */
    options: readonly Value[] | Record<Value, string>;
    onchange: (value: Value) => void;
    error?: string;
  }

  let { label, value, options, onchange, error, ...rest }: Props = $props();

  const entries = $derived(
    Array.isArray(options) ? options.map((option: string) => [option, option]) : Object.entries<string>(options),
  );
</script>

{#if entries.length > MOST_LISTED}
  <SearchBox
    {label}
    value={entries.find(([option]) => option === value)?.[1] ?? value}
    items={entries.map(([option, text]) => ({ label: text!, act: () => onchange(option as Value) }))}
    aria-invalid={error !== undefined}
    data-path={rest['data-path']}
    disabled={rest.disabled}
  />
{:else}
  <select
    aria-label={label}
    aria-invalid={error !== undefined}
    {value}
    onchange={(event) => onchange(event.currentTarget.value as Value)}
    {...rest}
  >
    {#each entries as [option, text], index (index)}
      <option value={option}>{text}</option>
    {/each}
  </select>
{/if}
