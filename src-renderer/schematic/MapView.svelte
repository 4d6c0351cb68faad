<script lang="ts">
  import { PART_LISTS, pickOne } from '@shared/project/parts';
  import type { MapElement } from '@shared/map/drawing';
  import { untrack } from 'svelte';
  import SelectionInspector from '../inspector/SelectionInspector.svelte';
  import MapLegend from '../map/MapLegend.svelte';
  import NetworkMap from '../map/NetworkMap.svelte';
  import { PIPE_FIGURES } from '../model/pipe-figures';
  import SearchBox from '../ui/SearchBox.svelte';
  import Select from '../ui/Select.svelte';
  import ViewLayout from '../ui/ViewLayout.svelte';
  import { useWorkspace } from '../workspace/workspace.svelte';
  import { bandedScale, withProblems } from './colours';
  import { drawByClick, drawByDrag } from './drawing-gestures';
  import DrawnLength from './DrawnLength.svelte';
  import { MapEditor } from './editor.svelte';
  import { paintOverlay } from './overlay';
  import { selectByClick, selectByDrag, toggleCorner } from './select-gestures';
  import { obeyKey } from './shortcuts';
  import ToolPalette from './ToolPalette.svelte';
  import { toolHint, toolLabel } from './tools';

  const COLOURINGS = { plain: 'No colours', waveSpeed: 'By wave speed', bore: 'By bore' };

  const workspace = useWorkspace();
  const { project, selection, units } = $derived(workspace);
  const editor = new MapEditor(workspace);
  const selecting = $derived(editor.tool === 'select');
  const selectedKeys = $derived(new Set(editor.selectedKeys));
  let map: ReturnType<typeof NetworkMap>;
  let header: HTMLElement;
  let hover = $state.raw<MapElement>();

  let colouring = $state<keyof typeof COLOURINGS>('plain');
  const coloured = $derived.by(() => {
    if (colouring === 'plain') return undefined;
    const { label, quantity, of } = PIPE_FIGURES[colouring];
    const values = project.pipes.map((pipe) => of(pipe, workspace));
    const scale = bandedScale(label, quantity, values, units);
    return { scale, pipes: values.map((value) => (value === undefined ? undefined : scale.colourOf(value))) };
  });
  const colours = $derived(withProblems(coloured?.pipes ?? [], workspace.problems));

  const findable = $derived(
    PART_LISTS.flatMap((list) =>
      editor.drawing[list].map(({ id, index, type }) => ({
        label: id,
        heading: toolLabel(type ?? 'pipe'),
        act() {
          workspace.locate(pickOne({ list, index }));
          document.querySelector<HTMLElement>('canvas[tabindex]')?.focus();
        },
      })),
    ),
  );

  $effect(() => {
    if (!selection.awaited) return;
    selection.awaited = false;
    untrack(() => map.focusOn(selectedKeys));
  });

  const find = () => header.querySelector('input')?.focus();
</script>

<svelte:window onkeydown={(event) => obeyKey(editor, event, { fit: () => map.fit(), find })} />

<ViewLayout>
  <div class="row wrap" bind:this={header}>
    <ToolPalette {editor} />
    <span class="grow"></span>
    <Select label="Colours" value={colouring} options={COLOURINGS} onchange={(next) => (colouring = next)} />
    <SearchBox label="Find by name" placeholder="Find by name" title="Ctrl+F" size={14} items={findable} />
  </div>
  <div class="frame">
    <NetworkMap
      bind:this={map}
      bind:camera={workspace.mapCamera}
      bind:hover
      label="Map of the network"
      drawing={editor.shown}
      {colours}
      selection={selectedKeys}
      cursor={selecting ? undefined : 'crosshair'}
      overlay={(pen, view) => paintOverlay(pen, (editor.view = view), editor)}
      onpress={(pointer) => (selecting ? selectByDrag : drawByDrag)(editor, pointer)}
      onpick={(pointer) => ((selecting ? selectByClick : drawByClick)(editor, pointer), (hover = undefined))}
      ondoublepick={(pointer) => selecting && toggleCorner(editor, pointer)}
      onpoint={(pointer) => (editor.pointer = pointer?.at)}
    >
      {#if project.nodes.length === 0 && selecting}
        <p class="note empty muted">
          Nothing is drawn yet. Take the reservoir above and click to place it, then take <b>Pipe</b> and draw on from it.
        </p>
      {/if}
      {#if hover}<p class="note name clip">{toolLabel(hover.type ?? 'pipe')} <b>{hover.id}</b></p>{/if}
      {#if coloured}<div class="note legend"><MapLegend scale={coloured.scale} /></div>{/if}
    </NetworkMap>
  </div>
  <p class="hint clip">{toolHint(editor.tool, editor.origin !== undefined)}</p>

  {#snippet inspector()}
    <SelectionInspector onremove={() => editor.remove()}>
      {#snippet actions()}
        <button title="Ctrl+D" onclick={() => editor.duplicate()}>Duplicate</button>
      {/snippet}
      {#snippet underLength(index)}<DrawnLength {editor} {index} />{/snippet}
    </SelectionInspector>
  {/snippet}
</ViewLayout>

<style>
  .frame {
    flex: 1 0 0;
    min-height: 240px;
    margin-bottom: -4px;
  }
  .hint {
    margin-bottom: -10px;
  }
  .note {
    position: absolute;
    padding: 2px 8px;
    background: #fffd;
    pointer-events: none;
  }
  .name {
    max-width: 60%;
  }
  .legend {
    bottom: 0;
    padding-top: 6px;
  }
  .empty {
    inset: 40% 25% auto;
    text-align: center;
  }
</style>
