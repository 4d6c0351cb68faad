<!-- @component Ties the commands to the keyboard, and to the host's menus or else to a bar in the page. -->
<script lang="ts">
  import type { Menus } from '@shared/menus';
  import { bridge } from '../host/bridge';
  import { obeyShortcut } from './keys';
  import MenuBar from './MenuBar.svelte';
  import { commands } from './registry.svelte';

  // As text, so that the host rebuilds its menus only when they differ.
  const described = $derived(JSON.stringify(commands.menus));

  $effect(() => bridge.setMenus?.(JSON.parse(described) as Menus));
  bridge.onMenu((id) => commands.perform(id));
</script>

<svelte:window onkeydowncapture={obeyShortcut} />

{#if !bridge.setMenus}<MenuBar />{/if}
