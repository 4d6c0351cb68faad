import { ELEMENT_TYPES, type ElementType } from '@shared/project/elements';
import { LINK_TYPES, type LinkType } from '@shared/project/links';
import { NODE_TYPES, type NodeType } from '@shared/project/nodes';

/** What a click on the map does: it selects, draws a pipe, or adds a device of that type. */
export type Tool = 'select' | 'pipe' | ElementType;

/** The tools that have a button, with their keys. */
export const TOOL_KEYS = {
  select: 'S',
  pipe: 'P',
  junction: 'J',
  reservoir: 'R',
  tank: 'T',
  outlet: 'O',
  valve: 'V',
  pump: 'U',
} satisfies Partial<Record<Tool, string>>;

export const isNodeTool = (tool: Tool): tool is NodeType => tool in NODE_TYPES;
export const isLinkTool = (tool: Tool): tool is LinkType => tool in LINK_TYPES;

export const toolLabel = (tool: Tool): string =>
  tool === 'select' ? 'Select' : tool === 'pipe' ? 'Pipe' : ELEMENT_TYPES[tool].label;

export function toolHint(tool: Tool, underWay: boolean): string {
  if (tool === 'select')
    return 'Drag a node to move it, or the map to pan. Shift+click or Shift+drag selects more. Double-click a pipe for a corner.';
  if (underWay)
    return 'Click where it ends: on a node, on a pipe or in the open. Shift+click makes a corner. Esc stops.';
  if (tool === 'pipe') return 'Pipe: click where it starts, on a node, on a pipe or in the open.';
  const action = isNodeTool(tool)
    ? 'click to place one, or click a pipe to split it there'
    : 'click a pipe to put one in it, or click its upstream node and then its downstream node';
  return `${toolLabel(tool)}: ${action}. Esc stops.`;
}
