<script lang="ts">
  import type { MenuCommand, OpenProject } from '@shared/ipc/contract';
  import CalculatorPage from '../estimates/CalculatorPage.svelte';
  import ValidationPage from '../estimates/ValidationPage.svelte';
  import { bridge } from '../host/bridge';
  import ImportDialog from '../records/ImportDialog.svelte';
  import { library } from '../records/library.svelte';
  import { linkedTo } from '../records/record-editor.svelte';
  import RecordsPane from '../records/RecordsPane.svelte';
  import StartPage from '../start/StartPage.svelte';
  import ToolPage from '../start/ToolPage.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import JobList from '../workspace/JobList.svelte';
  import { Workspace } from '../workspace/workspace.svelte';
  import WorkspaceWindow from '../workspace/WorkspaceWindow.svelte';
  import { shell } from './shell.svelte';
  import { theme } from './theme.svelte';
  import UnitPicker from './UnitPicker.svelte';

  let workspace = $state.raw<Workspace>();

  let page = $state<'start' | 'calculator' | 'validation' | 'records'>('start');

  const open = (opened: OpenProject) => (workspace = new Workspace(opened));

  /** A field commits when it loses the focus. */
  function commitTyping() {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  }

  async function leave() {
    const unsaved = workspace && !(await workspace.document.saved());
    if (unsaved && !(await shell.confirm('The last edits could not be saved. Leave without them?', 'Leave'))) return;
    workspace = undefined;
    page = 'start';
    library.selected = undefined;
  }

  function perform(command: MenuCommand) {
    if (command === 'undo' || command === 'redo') return workspace?.document[command]();
    commitTyping();
    void (command === 'run' ? workspace?.run() : leave());
  }

  function onkeydown(event: KeyboardEvent) {
    if (!(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]')) return;
    const commands: Record<string, MenuCommand> = { z: event.shiftKey ? 'redo' : 'undo', y: 'redo', enter: 'run' };
    const command = commands[event.key.toLowerCase()];
    // While text is being typed, undo belongs to that text.
    const typing = event.target instanceof HTMLElement && event.target.dataset.typing === 'true';
    if (!command || (typing && command !== 'run')) return;
    event.preventDefault();
    perform(command);
  }

  function ondrop(event: DragEvent) {
    event.preventDefault();
    library.startImport([...(event.dataTransfer?.files ?? [])]);
  }

  function showRecords() {
    if (workspace) workspace.show({ kind: 'records' });
    else page = 'records';
  }

  bridge.onMenu(perform);
  $effect.pre(() => void (document.documentElement.dataset.theme = theme.shown));
</script>

<svelte:window {onkeydown} {ondrop} ondragover={(event) => event.preventDefault()} onbeforeunload={commitTyping} />

{#await shell.start() then}
  {#if workspace}
    {#key workspace}
      <WorkspaceWindow {workspace} onleave={() => perform('start-page')} />
    {/key}
  {:else if page === 'calculator'}
    <CalculatorPage onopen={open} onleave={leave} />
  {:else if page === 'records'}
    <ToolPage title="Records" onleave={leave} filled>
      {#snippet tools()}<JobList /><UnitPicker />{/snippet}
      <RecordsPane />
    </ToolPage>
  {:else if page === 'validation'}
    <ValidationPage onopen={open} onleave={leave} />
  {:else}
    <StartPage onopen={open} ontool={(tool) => (page = tool)} />
  {/if}
{/await}

{#if library.importing}
  <ImportDialog
    batch={library.importing}
    complete={(details) => (workspace ? linkedTo(workspace, details) : details)}
    onimported={showRecords}
  />
{/if}

{#if shell.message}
  <div class="message row" class:stays={shell.message.stays} role={shell.message.stays ? 'alert' : 'status'}>
    <p class="grow">{shell.message.text}</p>
    <button class="quiet" aria-label="Dismiss" onclick={() => (shell.message = undefined)}>×</button>
  </div>
{/if}

{#if shell.question}
  {@const { text, action, answer } = shell.question}
  <Dialog title={action} onclose={() => answer(false)}>
    <p>{text}</p>
    {#snippet actions()}
      <button class="primary" onclick={() => answer(true)}>{action}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .message {
    position: fixed;
    bottom: 44px;
    left: 50%;
    translate: -50%;
    max-width: 720px;
    padding: 6px 6px 6px 14px;
    border: 1px solid var(--accent);
    border-radius: 6px;
    background: var(--accent-soft);
    box-shadow: 0 4px 16px #0002;
  }
  .stays {
    border-color: var(--danger);
    background: var(--danger-soft);
  }
</style>
