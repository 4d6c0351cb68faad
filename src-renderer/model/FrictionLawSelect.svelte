<script lang="ts">
  import type { Path } from '@shared/errors';
  import type { Section } from '@shared/project/schema';
  import Select from '../ui/Select.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import { frictionFieldOf, USUAL_FRICTION } from './section-options';

  let { label, path, section }: { label: string; path: Path; section: Section } = $props();

  const workspace = useWorkspace();
</script>

<Select
  {label}
  value={frictionFieldOf(section).key}
  options={{ darcy: 'Darcy f', roughness: workspace.units.heading('Rough.', 'bore'), hazenWilliams: 'Hazen-W. C' }}
  onchange={(kind) => workspace.set('Change friction law', [...path, 'friction'], { [kind]: USUAL_FRICTION[kind] })}
/>
