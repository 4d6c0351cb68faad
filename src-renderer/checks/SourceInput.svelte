<script lang="ts">
  import type { Path } from '@shared/errors';
  import { MOST_SOURCE_CHARACTERS } from '@shared/project/design/criteria';
  import { pathText } from '@shared/project/place';
  import TextInput from '../ui/TextInput.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';

  interface Props {
    path: Path;
    label: string;
    placeholder: string;
    readonly?: boolean;
  }

  let { path, ...rest }: Props = $props();

  const workspace = useWorkspace();
  const value = $derived(workspace.get<string>(path) ?? '');

  function commit(typed: string) {
    const text = typed.trim();
    if (text.length > MOST_SOURCE_CHARACTERS)
      return `a source may have ${MOST_SOURCE_CHARACTERS} characters at most, and this has ${text.length}`;
    workspace.set('Change a source', path, text || undefined);
  }
</script>

<TextInput {value} title={value} data-path={pathText(path)} oncommit={commit} {...rest} />
