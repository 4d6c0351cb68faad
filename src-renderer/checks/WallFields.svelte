<!-- @component What the checks need to know of a wall: of one section, or the defaults of all. -->
<script lang="ts">
  import type { Path } from '@shared/errors';
  import { wallSchema, type wallFields, type WallDefaults } from '@shared/project/design/criteria';
  import { fieldsOf } from '@shared/project/fields';
  import BoundNumber from '../workspace/BoundNumber.svelte';

  let { path, defaults }: { path: Path; defaults?: WallDefaults } = $props();
</script>

{#each fieldsOf(wallSchema) as field (field.key)}
  <BoundNumber
    path={[...path, field.key]}
    field={{ ...field, fallback: defaults?.[field.key as keyof typeof wallFields] ?? field.fallback }}
  />
{/each}
