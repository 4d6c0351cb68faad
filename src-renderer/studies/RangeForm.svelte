<!-- @component A parameter that a study varies, and its range in the user's units. -->
<script lang="ts">
  import type { Path } from '@shared/errors';
  import type { Knob } from '@shared/project/design/knobs';
  import type { Parameter } from '@shared/project/design/parameter';
  import { axisSchema, type Axis } from '@shared/project/design/studies';
  import { fieldOf } from '@shared/project/fields';
  import { pathText } from '@shared/project/place';
  import { sentence } from '../app/shell.svelte';
  import ParameterPicker from '../design/ParameterPicker.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import BoundNumber from '../workspace/BoundNumber.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import { likelyRange, ownValue } from './ranges';
  import { knobIn, type Staged } from './staged';
  import { axisOver } from './starters';

  interface Props {
    path: Path;
    label: string;
    staged: Staged;
    /** An axis of a sweep also has its points. */
    axis?: boolean;
    onremove?: () => void;
  }

  let { path, label, staged, axis, onremove }: Props = $props();

  const workspace = useWorkspace();
  const range = $derived(workspace.get<Axis>(path)!);
  const knob = $derived(knobIn(staged, range));
  const quantity = $derived(knob?.quantity ?? 'number');
  const own = $derived(knob && ownValue(staged.model, range, knob));
  const error = $derived(workspace.problemAt([...path, 'field']));

  function choose(parameter: Parameter, chosen: Knob) {
    const fresh = likelyRange(staged.model, staged.index, parameter, chosen);
    const { points } = range;
    workspace.set('Change a parameter', path, axis ? { ...axisOver(fresh), ...(points && { points }) } : fresh);
  }
</script>

<section class="stack" aria-label={label}>
  <div class="row">
    <h3 class="grow">{label}</h3>
    {#if onremove}<button class="link" onclick={onremove}>Remove</button>{/if}
  </div>
  <ParameterPicker
    project={workspace.project}
    scenario={staged.index}
    parameter={range}
    {label}
    {error}
    path={pathText([...path, 'field'])}
    onchange={choose}
  />
  {#if error}<p class="error">{sentence(error)}</p>{/if}
  {#if own !== undefined}
    <p class="hint">
      {knob?.value === undefined ? 'Estimated at' : 'The model has'}
      {quantity === 'pressure' ? workspace.units.gauge(own) : workspace.units.format(quantity, own)}.
      {knob?.help ? `${knob.help}.` : ''}
    </p>
  {/if}
  <BoundNumber path={[...path, 'from']} field={{ label: 'From', quantity }} />
  <BoundNumber path={[...path, 'to']} field={{ label: 'To', quantity }} />
  {#if axis}
    <BoundNumber path={[...path, 'points']} field={fieldOf(axisSchema, 'points')} />
    <Checkbox
      label="In equal ratios"
      help="A logarithmic axis"
      checked={range.logarithmic ?? false}
      onchange={(checked) => workspace.set('Change the spacing', [...path, 'logarithmic'], checked || undefined)}
    />
  {/if}
</section>

<style>
  /* Side by side, the lists would cut their long names. */
  section :global(.wrap > :is(select, input)) {
    min-width: 100%;
  }
</style>
