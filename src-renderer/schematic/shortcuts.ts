import { pickAll } from '@shared/project/parts';
import type { MapEditor } from './editor.svelte';
import { keysOf } from '@shared/lists';
import { TOOL_KEYS } from './tools';

/** Carries out a key's command, unless the key belongs to a field or a dialog. */
export function obeyKey(editor: MapEditor, event: KeyboardEvent, view: { fit(): void; find(): void }): void {
  const { workspace } = editor;
  const key = `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.key.toUpperCase()}`;
  const inField = event.target instanceof Element && event.target.closest('input, select, textarea');
  if (event.altKey || document.querySelector('dialog[open]') || (inField && key !== 'Ctrl+F')) return;
  if (key === 'Ctrl+C' && getSelection()?.toString()) return;
  const commands: Record<string, () => void> = {
    ...Object.fromEntries(keysOf(TOOL_KEYS).map((tool) => [TOOL_KEYS[tool], () => editor.take(tool)])),
    F: view.fit,
    ESCAPE: () => editor.escape(),
    DELETE: () => editor.remove(),
    BACKSPACE: () => editor.remove(),
    'Ctrl+A': () => workspace.selection.set(pickAll(workspace.project)),
    'Ctrl+C': () => editor.copy(),
    'Ctrl+X': () => (editor.copy(), editor.remove()),
    'Ctrl+V': () => editor.paste(),
    'Ctrl+D': () => editor.duplicate(),
    'Ctrl+F': view.find,
  };
  if (!commands[key]) return;
  event.preventDefault();
  commands[key]();
}
