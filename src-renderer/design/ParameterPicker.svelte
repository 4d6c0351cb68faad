<!-- @component Picks a number of the model, as a scenario has it: first whose it is, then which. -->
<script lang="ts">
  import { knobsOf, type Knob } from '@shared/project/design/knobs';
  import { modelOf } from '@shared/project/design/overrides';
  import { ownerOf, type Owner, type Parameter } from '@shared/project/design/parameter';
  import type { Project } from '@shared/project/schema';
  import Select from '../ui/Select.svelte';
  import OwnerPicker from './OwnerPicker.svelte';

  interface Props {
    project: Project;
    /** Its index. Its overrides and its laws decide what can be set. */
    scenario: number;
    parameter: Parameter;
    onchange: (parameter: Parameter, knob: Knob) => void;
    /** Tells this picker's lists from another's, for screen readers. */
    label?: string;
    /** What is wrong with the parameter. It marks the list; the caller says it. */
    error?: string;
    /** The `data-path` by which a problem leads here. */
    path?: string;
  }

  let { project, scenario, parameter, onchange, label = 'Parameter', error, path }: Props = $props();

  const model = $derived(modelOf(project, scenario));
  const owner = $derived(ownerOf(parameter));
  const knobs = $derived(knobsFor(owner));
  const options: Record<string, string> = $derived({
    ...(!knobs.some(({ field }) => field === parameter.field) && {
      [parameter.field]: `${parameter.field} (cannot be set)`,
    }),
    ...Object.fromEntries(knobs.map((knob) => [knob.field, knob.label])),
  });

  function knobsFor(whose: Owner): Knob[] {
    const found = knobsOf(model, scenario, whose);
    return typeof found === 'string' ? [] : found;
  }

  function choose(whose: Owner, field: string) {
    const offered = knobsFor(whose);
    const knob = offered.find((each) => each.field === field) ?? offered[0];
    if (knob) onchange({ ...whose, field: knob.field }, knob);
  }
</script>

<div class="row wrap">
  <OwnerPicker project={model} {owner} {label} onchange={(whose) => choose(whose, parameter.field)} />
  <Select
    label="{label}: field"
    {options}
    {error}
    value={parameter.field}
    data-path={path}
    onchange={(field) => choose(owner, field)}
  />
</div>

<style>
  div {
    gap: 4px;
  }
  div > :global(:is(select, input)) {
    flex: 1 1 130px;
  }
</style>
