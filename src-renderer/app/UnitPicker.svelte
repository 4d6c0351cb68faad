<script lang="ts">
  import { keysOf } from '@shared/lists';
  import { FLOW_UNITS, PRESSURE_UNITS } from '@shared/units/quantities';
  import Select from '../ui/Select.svelte';
  import { shell } from './shell.svelte';

  const FLOW_SYMBOLS = Object.fromEntries(keysOf(FLOW_UNITS).map((key) => [key, FLOW_UNITS[key].symbol]));

  const units = $derived(shell.settings.units);
</script>

<span class="muted">Units</span>
<Select
  label="Unit system"
  value={units.system}
  options={{ si: 'SI', us: 'US' }}
  onchange={(system) => shell.changeSettings({ units: { system, pressure: system === 'si' ? 'm' : 'psi' } })}
/>
<span class="muted">Pressure</span>
<Select
  label="Pressure unit"
  value={units.pressure}
  options={PRESSURE_UNITS}
  onchange={(pressure) => shell.changeSettings({ units: { ...units, pressure } })}
/>
<span class="muted">Flow</span>
<Select
  label="Flow unit"
  value={units.flow ?? (units.system === 'si' ? 'm3/s' : 'cfs')}
  options={FLOW_SYMBOLS as Record<keyof typeof FLOW_UNITS, string>}
  onchange={(flow) => shell.changeSettings({ units: { ...units, flow } })}
/>
