<!-- @component Picks the whole model, a node or a link, a pipe, or one of its sections. -->
<script lang="ts">
  import type { Owner } from '@shared/project/design/parameter';
  import { ELEMENT_TYPES, elementsOf } from '@shared/project/elements';
  import type { Project } from '@shared/project/schema';
  import Select from '../ui/Select.svelte';

  interface Props {
    project: Project;
    owner: Owner;
    onchange: (owner: Owner) => void;
    /** Tells this picker's lists from another's, for screen readers. */
    label: string;
  }

  let { project, owner, onchange, label }: Props = $props();

  const keyOf = ({ target, pipe }: Owner) =>
    target !== undefined ? `target ${target}` : pipe !== undefined ? `pipe ${pipe}` : 'model';

  const listed: Record<string, string> = $derived(
    Object.fromEntries([
      ['model', 'Whole model'],
      ...elementsOf(project).map(({ id, type }) => [keyOf({ target: id }), `${ELEMENT_TYPES[type].label} ${id}`]),
      ...project.pipes.map(({ id }) => [keyOf({ pipe: id }), `Pipe ${id}`]),
    ]),
  );
  const chosen = $derived(keyOf(owner));
  const owners = $derived(chosen in listed ? listed : { [chosen]: `${owner.target ?? owner.pipe} (gone)`, ...listed });
  const count = $derived(project.pipes.find(({ id }) => id === owner.pipe)?.sections.length ?? 0);
  const sections: Record<string, string> = $derived({
    0: 'Every section',
    ...Object.fromEntries(Array.from({ length: count }, (_, at) => [at + 1, `Section ${at + 1}`])),
    ...((owner.section ?? 0) > count && { [owner.section!]: `Section ${owner.section} (gone)` }),
  });

  function choose(key: string) {
    const [kind] = key.split(' ', 1) as ['model' | 'target' | 'pipe'];
    onchange(kind === 'model' ? {} : { [kind]: key.slice(kind.length + 1) });
  }
</script>

<Select label="{label}: part" options={owners} value={chosen} onchange={choose} />
{#if count > 1 || owner.section !== undefined}
  <Select
    label="{label}: section"
    options={sections}
    value={String(owner.section ?? 0)}
    onchange={(at) => onchange({ pipe: owner.pipe, ...(at !== '0' && { section: Number(at) }) })}
  />
{/if}
