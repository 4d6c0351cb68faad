<script lang="ts">
  import { identifier } from '@shared/project/fields';
  import { commonValue, setTags } from '../model/bulk-edits';
  import FormRow from '../ui/FormRow.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';

  let { indexes }: { indexes: number[] } = $props();

  const workspace = useWorkspace();
  const { value = '', mixed } = $derived(commonValue(indexes, (index) => workspace.project.pipes[index]!.tag));

  function commit(text: string) {
    const tag = text.trim() || undefined;
    const refusal = identifier.optional().safeParse(tag).error?.issues[0]?.message;
    if (refusal) return `a tag ${refusal}`;
    workspace.document.edit('Change tag', (draft) => setTags(draft, indexes, tag));
  }
</script>

<FormRow label="Tag" help="A word to select pipes by, such as their material or their zone">
  <TextInput label="Tag" {value} placeholder={mixed ? 'mixed' : undefined} oncommit={commit} />
</FormRow>
