import { MENU_NAMES, type MenuName, type Menus } from '@shared/menus';
import { untrack } from 'svelte';
import { shell } from '../app/shell.svelte';

export interface Command {
  id: string;
  label: string;
  menu: MenuName;
  /** A menu lists its groups in rising order, with a line between them. */
  group: number;
  /** As `shortcutOf` writes them. A browser keeps Ctrl+N, T, W, Q and Tab for itself. */
  shortcuts?: string[];
  /** True if left out. */
  enabled?: boolean;
  checked?: boolean;
  /** What it does instead to text that is being typed. */
  onText?: 'undo' | 'redo';
  /** It only shows something, so the field that has the focus keeps it, and what was typed there. */
  keepsFocus?: boolean;
  /** If it fails, the user is told why. */
  run: () => unknown;
}

/** A field commits when it loses the focus. */
export function commitTyping(): void {
  if (document.activeElement instanceof HTMLElement && isTyping()) document.activeElement.blur();
}

const isTyping = () => document.activeElement?.matches('[data-typing="true"], textarea') ?? false;

/** Everything that the menus, the shortcuts and the palette can do. */
class Registry {
  private sources = $state.raw<(() => Command[])[]>([]);

  readonly all = $derived(
    this.sources
      .flatMap((source) => source())
      .toSorted((a, b) => MENU_NAMES.indexOf(a.menu) - MENU_NAMES.indexOf(b.menu) || a.group - b.group),
  );

  readonly menus: Menus = $derived(
    [...Map.groupBy(this.all, ({ menu }) => menu)].map(([name, listed]) => ({
      name,
      groups: [...Map.groupBy(listed, ({ group }) => group).values()].map((group) =>
        group.map(({ id, label, enabled = true, checked, shortcuts = [] }) => ({
          id,
          label,
          enabled,
          checked,
          shortcuts,
        })),
      ),
    })),
  );

  /** Offers commands for as long as the calling component lives. They follow whatever state `source` reads. */
  offer(source: () => Command[]): void {
    $effect(() => {
      this.sources = [...untrack(() => this.sources), source];
      return () => (this.sources = this.sources.filter((each) => each !== source));
    });
  }

  perform(id: string): void {
    const command = this.all.find((each) => each.id === id);
    const inDialog = document.querySelector('dialog[open]') !== null;
    if (command?.onText && (inDialog || isTyping())) return void document.execCommand(command.onText);
    if (!command || command.enabled === false || (inDialog && id !== 'help')) return;
    if (!command.keepsFocus) commitTyping();
    void shell.attempt(async () => command.run());
  }
}

export const commands = new Registry();
