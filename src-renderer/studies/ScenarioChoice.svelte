<!-- @component The scenarios that a size must pass. With all of them ticked, those added later count too. -->
<script lang="ts">
  import type { Path } from '@shared/errors';
  import { distinct } from '@shared/lists';
  import { pathText } from '@shared/project/place';
  import { sentence } from '../app/shell.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';

  let { path }: { path: Path } = $props();

  const workspace = useWorkspace();
  const ids = $derived(workspace.project.scenarios.map(({ id }) => id));
  const chosen = $derived(workspace.get<string[]>(path) ?? ids);
  const error = $derived(workspace.problemAt(path));

  function tick(id: string, checked: boolean) {
    const next = ids.filter((each) => (each === id ? checked : chosen.includes(each)));
    workspace.set('Choose the scenarios', path, next.length === ids.length ? undefined : next);
  }
</script>

<section class="stack" aria-label="Scenarios to pass">
  <h3>Scenarios to pass</h3>
  {#each distinct([...ids, ...chosen]) as id (id)}
    <Checkbox
      label={ids.includes(id) ? id : `${id} (gone)`}
      checked={chosen.includes(id)}
      data-path={pathText(path)}
      onchange={(checked) => tick(id, checked)}
    />
  {/each}
  {#if error}<p class="error">{sentence(error)}</p>{/if}
</section>
