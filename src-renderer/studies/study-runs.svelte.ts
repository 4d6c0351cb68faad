import type { StoredStudy, StudyResult } from '@shared/design/study-types';
import { Cancelled, messageOf } from '@shared/errors';
import { clamp } from '@shared/lists';
import type { Project } from '@shared/project/schema';
import { tick, untrack } from 'svelte';
import { shell } from '../app/shell.svelte';
import { call } from '../host/bridge';
import type { Workspace } from '../workspace/workspace.svelte';

const MILLISECONDS_BETWEEN_LOOKS = { least: 1000, most: 10_000 };
/** A large result is slow to fetch and draw, so it is looked at less often: for at most this share of the time. */
const SHARE_OF_TIME = 0.1;

/** A study's stored result, and its run. It lasts while the workspace is open, so the user need not wait on the view. */
export class StudyRun {
  /** Null where there is no result, and undefined until that is known. */
  stored = $state.raw<StoredStudy | null>();
  error = $state<string>();
  /** Started from this window, and not yet ended. */
  awaited = $state(false);

  /** The project that `stored.current` speaks of. */
  private judged = $state.raw<Project>();
  private looks = 0;
  private watchers = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly study: string,
  ) {}

  get running(): boolean {
    return this.awaited || this.stored?.running === true;
  }

  /** False from an edit until the archive has said whether the result still holds. */
  get isJudged(): boolean {
    return this.judged === this.workspace.project;
  }

  /** The result, if it is whole and known to be of the project as it stands. */
  get final(): StudyResult | undefined {
    return this.isJudged && this.stored?.current && this.stored.result.whole ? this.stored.result : undefined;
  }

  private get request() {
    return { projectId: this.workspace.id, study: this.study };
  }

  /** Keeps `stored` up to date. Call it in an effect, which then starts again at each edit, and return what it returns. */
  watch(): () => void {
    const { project } = this.workspace;
    let watching = true;
    const follow = async () => {
      await this.look(project);
      const { least, most } = MILLISECONDS_BETWEEN_LOOKS;
      for (let cost = 0; watching;) {
        await new Promise((resolve) => setTimeout(resolve, clamp(cost / SHARE_OF_TIME, least, most)));
        const began = performance.now();
        if (watching && this.running) await this.look().then(tick);
        cost = performance.now() - began;
      }
    };
    this.watchers++;
    void untrack(follow);
    return () => {
      watching = false;
      this.watchers--;
    };
  }

  async start(): Promise<void> {
    [this.awaited, this.error] = [true, undefined];
    if (!this.stored?.current) this.stored = null;
    try {
      if (!(await this.workspace.document.saved()))
        throw new Error('nothing was run, as the last edits could not be saved');
      const { result } = await call('studies.run', this.request);
      if (this.watchers === 0 && result.whole) shell.tell(`Study “${this.study}” has finished.`);
    } catch (error) {
      if (!(error instanceof Cancelled)) this.error = messageOf(error);
      if (this.error && this.watchers === 0) shell.tell(`Study “${this.study}” failed: ${this.error}`, true);
    }
    await this.look();
    this.awaited = false;
  }

  stop(): Promise<void> {
    return shell.attempt(async () => {
      await call('studies.stop', this.request);
      await this.look();
    });
  }

  export(sheet?: string): Promise<void> {
    return shell.save(call('studies.export', { ...this.request, sheet, settings: shell.settings }));
  }

  private async look(project = this.workspace.project): Promise<void> {
    const look = ++this.looks;
    const saved = await this.workspace.document.saved();
    try {
      const stored = await call('studies.load', this.request);
      if (look === this.looks) [this.stored, this.judged] = [stored, saved ? project : undefined];
    } catch (error) {
      if (look === this.looks) [this.stored, this.error] = [null, messageOf(error)];
    }
  }
}

const runs = new WeakMap<Workspace, Record<string, StudyRun>>();

export function studyRunOf(workspace: Workspace, study: string): StudyRun {
  if (!runs.has(workspace)) runs.set(workspace, Object.create(null));
  return (runs.get(workspace)![study] ??= new StudyRun(workspace, study));
}
