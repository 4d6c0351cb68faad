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

  const values = $derived((Array.isArray(options) ? options : Object.keys(options)) as Value[]);
  const textOf = (option: Value) => (Array.isArray(options) ? option : (options as Record<Value, string>)[option]);
</script>

{#if values.length > MOST_LISTED}
  <SearchBox
    {label}
    value={textOf(value)}
    items={values.map((option) => ({ label: textOf(option), act: () => onchange(option) }))}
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
    {#each values as option, index (index)}
      <option value={option}>{textOf(option)}</option>
    {/each}
  </select>
{/if}
