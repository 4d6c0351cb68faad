import type { JobStatus } from '@shared/ipc/contract';
import { counted } from '@shared/units/numbers';
import { dialog, type BrowserWindow, type MessageBoxSyncOptions } from 'electron';

const [SAFE, DRASTIC] = [0, 1];

const question = (
  message: string,
  detail: string,
  buttons: [safe: string, drastic: string],
): MessageBoxSyncOptions => ({
  type: 'warning',
  title: 'Bélier',
  message,
  detail,
  buttons,
  defaultId: SAFE,
  cancelId: SAFE,
  noLink: true,
});

/** Asks before the window closes on running jobs or on edits that the archive refused. */
export function guardClosing(window: BrowserWindow, runningJobs: () => JobStatus[]): void {
  let state: 'open' | 'asking' | 'agreed' = 'open';

  async function askAboutJobs(jobs: JobStatus[]): Promise<void> {
    state = 'asking';
    // Not the blocking dialog: the jobs go on, and are archived, while it stands.
    const { response } = await dialog.showMessageBox(
      window,
      question(`Stop ${counted(jobs.length, 'job')} and quit?`, jobs.map(({ label }) => label).join('\n'), [
        'Keep working',
        'Stop and quit',
      ]),
    );
    state = response === DRASTIC ? 'agreed' : 'open';
    if (state === 'agreed') window.close();
  }

  window.on('close', (event) => {
    if (state === 'agreed' || runningJobs().length === 0) return;
    event.preventDefault();
    if (state === 'open') void askAboutJobs(runningJobs());
  });

  // With no listener, a page that objects to being unloaded keeps the window open and says nothing.
  window.webContents.on('will-prevent-unload', (event) => {
    const detail = 'To keep them, stay and export the project file.';
    const asked = question('The last edits could not be saved.', detail, ['Stay', 'Leave without them']);
    if (dialog.showMessageBoxSync(window, asked) === DRASTIC) event.preventDefault();
    else state = 'open';
  });
}

/** A page that has crashed leaves a blank window, while the archive and the jobs live on in this process. */
export function offerToReopen(window: BrowserWindow): void {
  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    const message = reason === 'oom' ? 'The window ran out of memory.' : 'The window stopped unexpectedly.';
    const detail = 'Saved edits and finished runs are in the archive, and jobs go on.';
    const { response } = await dialog.showMessageBox(window, question(message, detail, ['Reopen', 'Quit']));
    if (response === DRASTIC) window.destroy();
    else window.webContents.reload();
  });
}
