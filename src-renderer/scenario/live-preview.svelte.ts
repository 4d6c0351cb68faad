import { messageOf } from '@shared/errors';
import type { Project } from '@shared/project/schema';
import type { RunResult } from '@shared/results/types';
import { call } from '../host/bridge';
import type { Workspace } from '../workspace/workspace.svelte';

/** Past this, even sending the network and finding its steady state would lag behind the edits. */
const MOST_PIPES = 500;

/** Recomputes a scenario as it is edited. One run is under way at a time, and only the latest edit waits for it. */
export class LivePreview {
  result = $state.raw<RunResult>();
  /** Why there is no result. */
  excuse = $state<string>();
  /** The project that `result` or `excuse` is for. */
  computedFor = $state.raw<Project>();

  private waiting?: Project;
  private busy = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly scenario: number,
  ) {}

  async update(project: Project): Promise<void> {
    this.waiting = project;
    if (this.busy) return;
    this.busy = true;
    while (this.waiting) {
      const next = this.waiting;
      this.waiting = undefined;
      await this.compute(next);
    }
    this.busy = false;
  }

  private async compute(project: Project): Promise<void> {
    try {
      const scenario = project.scenarios[this.scenario]!.id;
      const result = project.pipes.length > MOST_PIPES ? null : await call('runs.preview', { project, scenario });
      this.result = result ?? undefined;
      this.excuse = result ? undefined : 'This scenario is too large to recompute as you edit. Press Run.';
    } catch (error) {
      this.result = undefined;
      this.excuse = messageOf(error);
      this.workspace.noteRefusal(error, project, this.scenario);
    }
    this.computedFor = project;
  }
}
