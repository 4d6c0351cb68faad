import { MediaQuery } from 'svelte/reactivity';
import { shell } from './shell.svelte';

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

class Theme {
  readonly chosen = $derived(shell.settings.theme ?? 'system');
  /** The root element's `data-theme`, which is set before any other effect runs. */
  readonly shown = $derived(this.chosen === 'system' ? (systemIsDark.current ? 'dark' : 'light') : this.chosen);
}

export const theme = new Theme();
