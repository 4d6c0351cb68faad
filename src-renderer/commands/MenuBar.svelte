<!-- @component The menus, for a host that has none of its own. Its keys are those of the ARIA menubar pattern. -->
<script lang="ts">
  import type { MenuEntry } from '@shared/menus';
  import { tick } from 'svelte';
  import { keysText } from './keys';
  import { commands } from './registry.svelte';

  let bar: HTMLElement;
  let current = $state(0);
  let open = $state(false);
  /** A command acts on what had the focus before the menu took it. */
  let before: Element | null = null;

  const entries = () => [...bar.querySelectorAll<HTMLElement>('[role="menu"] button')];
  const title = () => bar.querySelectorAll<HTMLElement>('[aria-haspopup]')[current];

  async function turnTo(index: number, opened: boolean) {
    if (!bar.contains(document.activeElement)) before = document.activeElement;
    current = (index + commands.menus.length) % commands.menus.length;
    title()?.focus();
    open = opened;
    await tick();
    entries()[0]?.focus();
  }

  function leave() {
    title()?.focus();
    open = false;
    if (before instanceof HTMLElement) before.focus();
    before = null;
  }

  function choose({ id, enabled }: MenuEntry) {
    if (!enabled) return;
    leave();
    commands.perform(id);
  }

  function focusEntry(index: (now: number) => number) {
    const all = entries();
    if (open) all.at(index(all.indexOf(document.activeElement as HTMLElement)) % all.length)?.focus();
    else void turnTo(current, true);
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey) return;
    // The map takes plain keys from the whole window.
    event.stopPropagation();
    const action = {
      ArrowLeft: () => turnTo(current - 1, open),
      ArrowRight: () => turnTo(current + 1, open),
      ArrowDown: () => focusEntry((now) => now + 1),
      ArrowUp: () => focusEntry((now) => now - 1),
      Home: () => focusEntry(() => 0),
      End: () => focusEntry(() => -1),
      Escape: leave,
    }[event.key];
    if (!action) return;
    event.preventDefault();
    void action();
  }

  function onfocusout({ relatedTarget }: FocusEvent) {
    if (!bar.contains(relatedTarget as Node | null)) open = false;
  }

  commands.offer(() => [
    {
      id: 'menus',
      label: 'Menu bar',
      menu: 'Go',
      group: 9,
      shortcuts: ['F10'],
      keepsFocus: true,
      run: () => turnTo(0, true),
    },
  ]);
</script>

<div class="bar" role="region" aria-label="Menus">
  <div bind:this={bar} role="menubar" tabindex="-1" aria-label="Menus" {onkeydown} {onfocusout}>
    {#each commands.menus as { name, groups }, index (name)}
      {@const shown = open && index === current}
      <div class="holder" role="none">
        <button
          class="quiet"
          role="menuitem"
          aria-haspopup="menu"
          aria-expanded={shown}
          tabindex={index === current ? 0 : -1}
          onmousedown={(event) => event.preventDefault()}
          onclick={() => (shown ? leave() : turnTo(index, true))}
          onpointerenter={() => open && turnTo(index, true)}
        >
          {name}
        </button>
        {#if shown}
          <div role="menu" aria-label={name}>
            {#each groups as group, place (place)}
              {#if place > 0}<hr />{/if}
              {#each group as entry (entry.id)}
                <button
                  class="quiet row"
                  role={entry.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
                  tabindex="-1"
                  aria-checked={entry.checked}
                  aria-disabled={!entry.enabled}
                  aria-keyshortcuts={entry.shortcuts[0]?.replace('Ctrl', 'Control')}
                  onmousedown={(event) => event.preventDefault()}
                  onpointermove={({ currentTarget }) => currentTarget.focus()}
                  onclick={() => choose(entry)}
                >
                  <span class="tick" aria-hidden="true">{entry.checked ? '✓' : ''}</span>
                  <span class="grow clip">{entry.label}</span>
                  <span class="hint" aria-hidden="true">{keysText(entry.shortcuts[0] ?? '')}</span>
                </button>
              {/each}
            {/each}
          </div>
        {/if}
      </div>
    {/each}
  </div>
  <button class="quiet hint" onclick={() => commands.perform('palette')}>Go to or do… {keysText('Ctrl+K')}</button>
</div>

<style>
  .bar {
    display: flex;
    justify-content: space-between;
    padding: 0 6px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  [role='menubar'] {
    display: flex;
  }
  .holder {
    position: relative;
  }
  button {
    min-height: 24px;
    padding-block: 0;
  }
  [role='menu'] {
    position: absolute;
    z-index: 20;
    width: max-content;
    min-width: 220px;
    max-width: 480px;
    max-height: 90vh;
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--surface);
    box-shadow: 0 4px 16px var(--shadow);
  }
  [role='menu'] button {
    width: 100%;
    text-align: left;
  }
  [role='menu'] .hint {
    padding-left: 20px;
  }
  [role='menubar'] button:is([aria-expanded='true'], .row:focus) {
    background: var(--accent-soft);
  }
  [aria-disabled='true'] {
    color: var(--muted);
    opacity: 0.7;
    cursor: default;
  }
  .tick {
    width: 12px;
  }
  hr {
    margin: 4px 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
