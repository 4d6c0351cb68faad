import { shortcutOf } from '@shared/menus';
import { commands } from './registry.svelte';

const ON_MAC = navigator.userAgent.includes('Macintosh');

/** A shortcut as this system's keyboard names it. */
export const keysText = (shortcut: string): string => (ON_MAC ? shortcut.replace('Ctrl', 'Cmd') : shortcut);

/** The page obeys every shortcut itself, in both hosts. One that is disabled does not reach the browser either. */
export function obeyShortcut(event: KeyboardEvent): void {
  // On a Mac, Control with a letter moves about in text.
  if (event.isComposing || (ON_MAC && event.ctrlKey)) return;
  const pressed = shortcutOf(event);
  const command = commands.all.find(({ shortcuts }) => shortcuts?.includes(pressed));
  if (!command) return;
  event.preventDefault();
  if (!event.repeat || command.onText) commands.perform(command.id);
}
