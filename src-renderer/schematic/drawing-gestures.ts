import type { MapLine } from '@shared/map/drawing';
import { lengthOf, nearestOn } from '@shared/map/geometry';
import { ELEMENT_TYPES, type ElementType } from '@shared/project/elements';
import type { LinkType } from '@shared/project/links';
import type { NodeType } from '@shared/project/nodes';
import type { PartList } from '@shared/project/parts';
import { pipeLength } from '@shared/project/profile';
import type { Project } from '@shared/project/schema';
import type { MapDrag, MapPointer } from '../map/pointer';
import { setCorners } from '../model/course';
import { cutPipe, drawLink, drawPipe, placeNode, putLinkInPipe } from './draw-edits';
import type { MapEditor } from './editor.svelte';
import { isLinkTool, isNodeTool } from './tools';

/** How long a link is drawn in a pipe, in pixels. */
const LINK_PIXELS = 44;

const adding = (type: ElementType) => `Add: ${ELEMENT_TYPES[type].label.toLowerCase()}`;

/** A pipe whose length is impossible cannot be shared out. */
function pipeUnder({ workspace }: MapEditor, { element }: MapPointer): MapLine | undefined {
  return element?.kind === 'pipe' && pipeLength(workspace.project.pipes[element.index]!) > 0 ? element : undefined;
}

/** Stores the bow that sets a pipe apart from its twin, and gives the share of it at which the pointer is. */
function aimAt(draft: Project, pipe: MapLine, { at }: MapPointer): number {
  setCorners(draft.pipes[pipe.index]!, pipe.points.slice(1, -1));
  return nearestOn(pipe.points, at).share;
}

/** Makes a node under the pointer, in the pipe if there is one, and returns its name. */
function makeNode(editor: MapEditor, draft: Project, type: NodeType, pointer: MapPointer): string {
  const pipe = pipeUnder(editor, pointer);
  if (pipe) cutPipe(draft, pipe.index, aimAt(draft, pipe, pointer), type);
  else placeNode(draft, type, pointer.at);
  return draft.nodes.at(-1)!.id;
}

function selectLast({ workspace }: MapEditor, list: PartList): void {
  workspace.selection.set({ [list]: [workspace.project[list]!.length - 1] });
}

/** The name of the node under the pointer, which is made if there is none. */
function nodeAt(editor: MapEditor, type: NodeType, pointer: MapPointer): string {
  const { element } = pointer;
  if (element?.kind === 'node') {
    editor.workspace.selection.set({ nodes: [element.index] });
    return element.id;
  }
  editor.edit(adding(type), (draft) => makeNode(editor, draft, type, pointer));
  selectLast(editor, 'nodes');
  return editor.workspace.project.nodes.at(-1)!.id;
}

function putInLine(editor: MapEditor, type: LinkType, pipe: MapLine, pointer: MapPointer): void {
  const span = LINK_PIXELS / editor.view.scale / lengthOf(pipe.points);
  editor.edit(adding(type), (draft) => putLinkInPipe(draft, pipe.index, type, aimAt(draft, pipe, pointer), span));
  selectLast(editor, 'links');
}

/** Ends the branch under way. A pipe that ends at a junction starts the next, if `goOn` is set. */
function finish(editor: MapEditor, pointer: MapPointer, goOn: boolean): void {
  const { tool, scale, started, origin } = editor;
  const { element } = pointer;
  const node = element?.kind === 'node' ? element : undefined;
  editor.started = undefined;
  if (!started || !origin || node?.id === started.from) return;
  let to = '';
  editor.edit(isLinkTool(tool) ? adding(tool) : 'Draw a pipe', (draft) => {
    to = node?.id ?? makeNode(editor, draft, 'junction', pointer);
    if (isLinkTool(tool)) drawLink(draft, tool, { ...started, to });
    else drawPipe(draft, { ...started, to }, scale);
  });
  selectLast(editor, tool === 'pipe' ? 'pipes' : 'links');
  if (goOn && tool === 'pipe' && (node?.type ?? 'junction') === 'junction') editor.started = { from: to, corners: [] };
}

export function drawByClick(editor: MapEditor, pointer: MapPointer): void {
  const { tool, started, origin } = editor;
  const pipe = pipeUnder(editor, pointer);
  if (pointer.element?.kind === 'link') return;
  if (isNodeTool(tool)) nodeAt(editor, tool, pointer);
  else if (origin && pointer.event.shiftKey)
    editor.started = { from: origin.id, corners: [...started!.corners, pointer.at] };
  else if (origin) finish(editor, pointer, true);
  else if (isLinkTool(tool) && pipe) putInLine(editor, tool, pipe, pointer);
  else editor.started = { from: nodeAt(editor, 'junction', pointer), corners: [] };
}

/** A pipe or a link can also be pulled out of a node. */
export function drawByDrag(editor: MapEditor, { element }: MapPointer): MapDrag | undefined {
  if (isNodeTool(editor.tool) || editor.origin || element?.kind !== 'node') return undefined;
  return {
    move({ at }) {
      editor.started ??= { from: element.id, corners: [] };
      editor.pointer = at;
    },
    end: (pointer) => finish(editor, pointer, false),
    cancel: () => (editor.started = undefined),
  };
}
