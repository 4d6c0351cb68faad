import type { CaseOutcome } from '@shared/design/assessment';
import type { Run } from '@shared/ipc/contract';
import type { Project } from '@shared/project/schema';
import { call } from '../host/bridge';
import { Latest } from '../host/latest.svelte';
import type { Workspace } from '../workspace/workspace.svelte';
import { batchOf } from './batch.svelte';

/** The project with the hashes that belong to it. During a save they lag behind, and there is none. */
export function savedState({ document }: Workspace): { project: Project; inputHashes: string[] } | undefined {
  const { project, inputHashes, pendingSaves, saveError } = document;
  return pendingSaves === 0 && saveError === undefined ? { project, inputHashes } : undefined;
}

/** The first problem of the model or of its limits. A scenario's own problem fails that scenario only. */
export const obstacleToChecks = (workspace: Workspace) => workspace.obstacleTo(-1);

/** The runs last asked for, kept from one view to the next. */
const loaded = new WeakMap<Workspace, Record<number, Promise<Run>>>();

export interface Cases {
  project: Project;
  outcomes: CaseOutcome[];
}

/** Each scenario with its newest up-to-date run, kept in step with the project. Create it during set-up. */
export function watchCases(workspace: Workspace): Latest<Cases> {
  const { failures } = batchOf(workspace);
  return new Latest(() => {
    if (obstacleToChecks(workspace) || workspace.document.saveError) return undefined;
    const saved = savedState(workspace);
    // The last answer stays on the screen until the save has ended, which asks again.
    if (!saved) return new Promise<Cases>(() => {});
    const [before, now] = [loaded.get(workspace), {} as Record<number, Promise<Run>>];
    loaded.set(workspace, now);
    const outcomes = saved.project.scenarios.map(async ({ id: scenario }, index): Promise<CaseOutcome> => {
      const hash = saved.inputHashes[index]!;
      const id = workspace.runs.find(({ inputHash }) => inputHash === hash)?.id;
      if (id === undefined) return { scenario, failure: failures.get(hash) };
      return { scenario, run: await (now[id] ??= before?.[id] ?? call('runs.load', { id })) };
    });
    return Promise.all(outcomes).then((each) => ({ project: saved.project, outcomes: each }));
  });
}
