<script lang="ts">
  import { shell } from '../app/shell.svelte';
  import FormRow from '../ui/FormRow.svelte';
  import Select from '../ui/Select.svelte';

  const csv = $derived(shell.settings.csv);
</script>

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
