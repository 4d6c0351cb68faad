<script lang="ts">
  import { routesOf } from '@shared/project/routes';
  import type { Project } from '@shared/project/schema';
  import { routeBetween } from '@shared/project/shortest-route';
  import Checkbox from '../ui/Checkbox.svelte';
  import FormRow from '../ui/FormRow.svelte';
  import Select from '../ui/Select.svelte';
  import type { Choices } from './choices.svelte';

  let { project, choices }: { project: Project; choices: Choices } = $props();

  const nodes = $derived(project.nodes.map(({ id }) => id));

  function mainEnds(): [string, string] {
    const { source, legs } = routesOf(project)[0]!;
    const { pipe, reversed } = legs.at(-1)!;
    return [source, project.pipes.find(({ id }) => id === pipe)![reversed ? 'from' : 'to']];
  }
</script>

<section class="stack">
  <h3>Route</h3>
  <Checkbox
    label="Through the mode’s largest swing"
    checked={!choices.route}
    onchange={(automatic) => (choices.route = automatic ? undefined : mainEnds())}
  />
  {#if choices.route}
    {@const [from, to] = choices.route}
    <FormRow label="From">
      <Select label="Route from" value={from} options={nodes} onchange={(id) => (choices.route = [id, to])} />
    </FormRow>
    <FormRow label="To" error={routeBetween(project, from, to) ? undefined : 'no pipe lies between these two nodes'}>
      <Select label="Route to" value={to} options={nodes} onchange={(id) => (choices.route = [from, id])} />
    </FormRow>
  {/if}
</section>
