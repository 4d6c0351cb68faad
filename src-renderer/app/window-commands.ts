import { THEMES } from '@shared/settings';
import type { Command } from '../commands/registry.svelte';
import { call } from '../host/bridge';
import { shell } from './shell.svelte';
import { theme } from './theme.svelte';

const THEME_LABELS = { system: 'Theme of the system', light: 'Light theme', dark: 'Dark theme' };

/** What the window can do whatever it shows. */
export const windowCommands = (): Command[] => [
  ...THEMES.map((name): Command => ({
    id: `theme-${name}`,
    label: THEME_LABELS[name],
    menu: 'View',
    group: 3,
    checked: theme.chosen === name,
    keepsFocus: true,
    run: () => shell.changeSettings({ theme: name }),
  })),
  {
    id: 'cancel-jobs',
    label: 'Cancel the running jobs',
    menu: 'Run',
    group: 2,
    enabled: shell.busy,
    run: () => Promise.all(shell.jobs.map(({ id }) => call('jobs.cancel', { id }))),
  },
];
