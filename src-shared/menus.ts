import { z } from 'zod';

export const MENU_NAMES = ['File', 'Edit', 'View', 'Go', 'Run', 'Help'] as const;
export type MenuName = (typeof MENU_NAMES)[number];

const entrySchema = z.object({
  id: z.string(),
  label: z.string(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
  /** As `shortcutOf` writes them. The menu shows the first. */
  shortcuts: z.array(z.string()),
});

/** The menus as they stand, each in groups that a line parts. */
export const menusSchema = z.array(z.object({ name: z.enum(MENU_NAMES), groups: z.array(z.array(entrySchema)) }));

export type MenuEntry = z.infer<typeof entrySchema>;
export type Menus = z.infer<typeof menusSchema>;

type KeyPress = Record<'key' | 'code', string> & Record<'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey', boolean>;

/** Such as "Ctrl+Shift+P", where Ctrl is also the Command key. */
export function shortcutOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  // A layout without Latin letters goes by the key's place.
  const named = /^[ -~]+$/.test(key) ? key : (/^Key(.)$/.exec(code)?.[1] ?? key);
  // Some layouts need Shift for a sign, as the French one does for "/".
  const shifted = shiftKey && /^[a-z]/i.test(named);
  const name = named.length === 1 ? named.toUpperCase() : named;
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shifted && 'Shift', name].filter(Boolean).join('+');
}
