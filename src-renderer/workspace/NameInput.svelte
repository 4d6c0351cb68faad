<!-- @component The id of an element. Renaming it carries along everything that refers to it. -->
<script lang="ts">
  import { isPartList } from '@shared/project/parts';
  import { nameRefusal, rename, type NamedList } from '../model/edits';
  import TextInput from '../ui/TextInput.svelte';
  import { useWorkspace } from './workspace.svelte';

  let { list, index, label = 'Name' }: { list: NamedList; index: number; label?: string } = $props();

  const workspace = useWorkspace();

  function commit(text: string) {
    const id = text.trim();
    const refusal = nameRefusal(workspace.project, list, index, id);
    if (refusal) return refusal;
    if (isPartList(list)) workspace.selection.followRename(list, workspace.project[list]![index]!.id, id);
    workspace.document.edit('Rename', (draft) => rename(draft, list, index, id));
  }
</script>

<TextInput
  {label}
  value={workspace.project[list]?.[index]?.id ?? ''}
  data-path="{list}[{index}].id"
  oncommit={commit}
/>
