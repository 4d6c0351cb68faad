<script lang="ts">
  import { lawColumns } from '@shared/paste/columns';
  import { drivenField, fieldValue } from '@shared/project/elements';
  import type { LawField } from '@shared/project/devices/device-type';
  import { movesByItself } from '@shared/project/nodes';
  import { describeCondition } from '@shared/results/fired-events';
  import { roundSignificant } from '@shared/units/numbers';
  import { deviceAt, placeOfDevice } from '../model/device-edits';
  import PointTable from '../model/PointTable.svelte';
  import { isSmall } from '../model/size';
  import ActionMenu from '../ui/ActionMenu.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Select from '../ui/Select.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ViewLayout from '../ui/ViewLayout.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import BurstSizes from './BurstSizes.svelte';
  import ConditionForm from './ConditionForm.svelte';
  import { duplicateScenario } from './edits';
  import { lawStarters, type LawStarter } from './law-starters';
  import LawPlot from './LawPlot.svelte';
  import PresetForm from './PresetForm.svelte';
  import PreviewPanel from './PreviewPanel.svelte';
  import ScanPanel from './ScanPanel.svelte';
  import ScenarioForm from './ScenarioForm.svelte';
  import SineForm from './SineForm.svelte';

  const MOST_TABS = 6;
  const MEANINGS: Partial<Record<LawField, string>> = {
    power: '1 is on and 0 is off. With no power, the pump runs down on its inertia.',
    speed: 'A share of the rated speed, while the pump has power.',
    load: 'A share of the rated power. The grid holds the speed until the load first moves.',
    burst: 'The diameter of a round hole to the air, with a discharge coefficient of 0.6.',
  };

  let { index }: { index: number } = $props();

  const workspace = useWorkspace();
  const { project, units, document } = $derived(workspace);
  const scenario = $derived(project.scenarios[index]!);
  const eventsPath = $derived(['scenarios', index, 'events']);
  const laws = $derived.by(() => {
    return scenario.events.map((event, at) => {
      const target = deviceAt(project, placeOfDevice(project, event.target));
      const field = drivenField(target, event);
      const name = `${field.label} of ${target.id}${event.when ? ', on a condition' : ''}`;
      const lead = event.when && !event.repeat ? fieldValue(target, field) : undefined;
      return { event, target, field, name, lead, points: event[field.key]!, path: [...eventsPath, at, field.key] };
    });
  });
  const selfActing = $derived(project.nodes.some(movesByItself));
  const starters = $derived.by(() => {
    const { timed, conditional } = lawStarters(project, scenario);
    const item = (heading: string) => (starter: LawStarter) => ({
      heading,
      label: starter.label,
      act: () => add(starter),
    });
    return [...timed.map(item('By the clock')), ...conditional.map(item('On a condition, over the law that is there'))];
  });

  let picked = $derived(workspace.sought[2] === 'events' ? Number(workspace.sought[3]) : 0);
  const selected = $derived(Math.min(picked, laws.length - 1));
  const law = $derived(laws[selected]);
  const lawNames: Record<string, string> = $derived(Object.fromEntries(laws.map(({ name }, at) => [at, name])));

  function add({ events }: LawStarter) {
    workspace.set('Add a law', eventsPath, [...scenario.events, ...events]);
    picked = scenario.events.length - 1;
  }

  function duplicate() {
    document.edit('Duplicate a scenario', (draft) => duplicateScenario(draft, index));
    workspace.show({ kind: 'scenario', index: project.scenarios.length - 1 });
  }

  function extend(points: number[][]): number[][] {
    const [time = 0, value = 0] = points.at(-1) ?? [];
    return [...points, [roundSignificant(time + (time / 4 || 1), 6), value]];
  }
</script>

<ViewLayout>
  <div class="row">
    <h1 class="grow">Scenario {scenario.id}</h1>
    <button onclick={duplicate}>Duplicate</button>
    <button
      disabled={project.scenarios.length === 1}
      onclick={() => workspace.set('Delete a scenario', ['scenarios'], project.scenarios.toSpliced(index, 1))}
    >
      Delete
    </button>
  </div>
  <div class="row">
    {#if laws.length > MOST_TABS}
      <Select label="Law" options={lawNames} value={String(selected)} onchange={(at) => (picked = Number(at))} />
    {:else if law}
      <Tabs label="Laws" options={lawNames} bind:value={() => String(selected), (at) => (picked = Number(at))} />
    {/if}
    <span class="hint grow">
      {law
        ? laws.length > 2
          ? ''
          : 'Drag a point; double-click to add one.'
        : selfActing
          ? 'This scenario has no law: its devices move by themselves.'
          : 'Nothing happens in this scenario yet: add a law.'}
    </span>
    <ActionMenu label="Add a law" items={starters} long={!isSmall(project)} />
  </div>
  {#if law}
    {@const { key } = law.field}
    {#if law.event.when}
      <p>
        Waits for {describeCondition(law.event.when, units)}.
        {#if law.lead !== undefined}<span class="hint">It leads from the value of that moment, drawn dashed.</span>{/if}
      </p>
    {/if}
    {#if MEANINGS[key] && law.field.quantity !== 'rotation'}<p class="hint">{MEANINGS[key]}</p>{/if}
    {#if key === 'opening' && law.target.type !== 'valve' && law.target.type.endsWith('-valve')}
      <p class="hint">The valve goes on regulating, but opens no further than this.</p>
    {/if}
    {#if key === 'burst'}<BurstSizes path={law.path} junction={law.target.id} points={law.points} />{/if}
    <LawPlot
      points={law.points}
      repeat={law.event.repeat}
      sine={law.event.sine}
      lead={law.lead}
      timeLabel={law.event.when ? 'Time from its start' : 'Time'}
      field={law.field}
      {units}
      onchange={(points) => document.tryOut((draft) => (draft.scenarios[index]!.events[selected]![key] = points))}
      onsettle={(label) => document.settle(label)}
    />
  {/if}
  <PreviewPanel scenario={index} />
  <ScanPanel scenario={index} />

  {#snippet inspector()}
    <section class="stack" aria-label="Scenario">
      <h3>Scenario</h3>
      <ScenarioForm {index} />
    </section>
    {#if law}
      {@const { path, field, points, event, target, lead } = law}
      <section class="stack" aria-label="Condition">
        <ConditionForm path={path.slice(0, -1)} {scenario} {event} {target} />
      </section>
      {#if field.key !== 'power' || event.sine}
        <section class="stack" aria-label="Sine">
          <SineForm path={path.slice(0, -1)} {event} {field} duration={scenario.duration} />
        </section>
      {/if}
      <section class="stack" aria-label="Preset">
        <h3>Preset</h3>
        {#key `${selected} ${law.name}`}
          <PresetForm {points} {field} {units} {lead} onapply={(next) => workspace.set('Apply a preset', path, next)} />
        {/key}
      </section>
      <section class="stack" aria-label="Points">
        <h3>Points</h3>
        <PointTable
          {path}
          label="Law points"
          columns={lawColumns(field.label, field.quantity, workspace.conditions.specificWeight)}
          {extend}
          fewest={1}
        />
        <Checkbox
          label="Repeat the law"
          checked={event.repeat ?? false}
          onchange={(checked) => workspace.set('Repeat the law', path.with(-1, 'repeat'), checked || undefined)}
        />
        <button onclick={() => workspace.set('Remove a law', eventsPath, scenario.events.toSpliced(selected, 1))}>
          Remove this law
        </button>
      </section>
    {/if}
  {/snippet}
</ViewLayout>
