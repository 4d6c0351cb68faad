<script lang="ts">
  import { distinct, keysOf } from '@shared/lists';
  import { ELEMENT_TYPES } from '@shared/project/elements';
  import ActionMenu from '../ui/ActionMenu.svelte';
  import DeviceIcon from '../ui/DeviceIcon.svelte';
  import type { MapEditor } from './editor.svelte';
  import { isNodeTool, TOOL_KEYS, toolLabel, type Tool } from './tools';

  const KEYS: Partial<Record<Tool, string>> = TOOL_KEYS;

  let { editor }: { editor: MapEditor } = $props();

  const others = keysOf(ELEMENT_TYPES)
    .filter((type) => !KEYS[type])
    .map((type) => ({
      label: toolLabel(type),
      heading: isNodeTool(type) ? 'At a node' : 'Between two nodes',
      act() {
        editor.take(type);
        // The list would otherwise keep the keys, Esc among them.
        (document.activeElement as HTMLElement | null)?.blur();
      },
    }));
</script>

<div class="row" role="toolbar" aria-label="Tools">
  {#each distinct<Tool>([...keysOf(TOOL_KEYS), editor.tool]) as tool (tool)}
    <button
      class="quiet row"
      aria-label={toolLabel(tool)}
      aria-pressed={tool === editor.tool}
      title={KEYS[tool] ? `${toolLabel(tool)} (${KEYS[tool]})` : toolLabel(tool)}
      onclick={() => editor.take(tool)}
    >
      {#if tool === 'select' || tool === 'pipe'}{toolLabel(tool)}{:else}<DeviceIcon type={tool} size={20} />{/if}
    </button>
  {/each}
  <ActionMenu label="More" items={others} />
</div>

<style>
  div {
    gap: 2px;
  }
  button[aria-pressed='true'],
  button[aria-pressed='true']:hover:enabled {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
