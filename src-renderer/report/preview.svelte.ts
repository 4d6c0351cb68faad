import { Cancelled, messageOf } from '@shared/errors';
import type { ExportedFile } from '@shared/ipc/contract';
import { isExcitationPath } from '@shared/project/excitations';
import { onDestroy } from 'svelte';
import { shell } from '../app/shell.svelte';
import { call } from '../host/bridge';
import type { Workspace } from '../workspace/workspace.svelte';
import { openPdf, type OpenPdf } from './pdf-pages';

/** Several boxes are often ticked in a row. */
const MILLISECONDS_TO_SETTLE = 350;

/** The report of the open project, made again after each edit. Create it during set-up. */
export class ReportPreview {
  /** The last that was made, which stays on the screen while the next is. */
  pdf = $state.raw<OpenPdf>();
  error = $state<string>();
  busy = $state(true);
  attempt = $state(0);

  /** The problems of a scenario or a study are told in the report, and do not stop it. */
  readonly obstacle = $derived.by(() =>
    this.workspace.problems.find(({ path }) => {
      const [list, part] = path;
      return list !== 'scenarios' && !isExcitationPath(path) && part !== 'studies' && part !== 'straightRuns';
    }),
  );

  private latest?: Promise<ExportedFile>;

  constructor(private readonly workspace: Workspace) {
    $effect(() => {
      void [workspace.project, shell.settings.units, this.attempt];
      if (this.obstacle) return;
      const superseded = new AbortController();
      this.busy = true;
      this.latest = this.make(superseded.signal);
      this.latest.catch((error: unknown) => {
        if (superseded.signal.aborted) return;
        this.show(undefined);
        this.error = error instanceof Cancelled ? 'the report was cancelled' : messageOf(error);
      });
      return () => superseded.abort();
    });
    onDestroy(() => this.pdf?.close());
  }

  /** The file of the project as it is now, which may still be in the making. */
  file(): Promise<ExportedFile> {
    return this.latest!;
  }

  async tables(): Promise<ExportedFile> {
    return call('reports.tables', await this.request());
  }

  private async request() {
    const { document, id } = this.workspace;
    if (!(await document.saved())) throw new Error('there is no report, as the last edits could not be saved');
    return { projectId: id, settings: shell.settings };
  }

  private async make(superseded: AbortSignal): Promise<ExportedFile> {
    await new Promise((resolve) => setTimeout(resolve, this.latest ? MILLISECONDS_TO_SETTLE : 0));
    if (superseded.aborted) throw new Cancelled();
    const { pdf: file, runs } = await call('reports.preview', await this.request());
    this.workspace.runs = runs;
    const pdf = await openPdf(file.bytes);
    if (superseded.aborted) pdf.close();
    else this.show(pdf);
    return file;
  }

  private show(pdf: OpenPdf | undefined): void {
    this.pdf?.close();
    Object.assign(this, { pdf, error: undefined, busy: false });
  }
}
