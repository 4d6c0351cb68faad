import { messageOf } from '@shared/errors';
import type { OpenProject } from '@shared/ipc/contract';
import { amendmentOf } from '@shared/project/amendment';
import type { Project } from '@shared/project/schema';
import { freeze, produce } from 'immer';
import { call } from '../host/bridge';
import { followPipeEnds } from '../model/edits';
import { followRemovals } from '../model/references';

export type Recipe = (draft: Project) => void;

/** A labelled change, held as the project on its other side. */
interface Step {
  label: string;
  project: Project;
}

const MOST_STEPS = 500;

/** The open project, with undo and redo. Every change goes to the archive as it is made. */
export class ProjectDocument {
  project: Project;
  inputHashes: string[];
  undoable = $state.raw<Step[]>([]);
  redoable = $state.raw<Step[]>([]);
  pendingSaves = $state(0);
  saveError = $state<string>();

  private lastSave = Promise.resolve();
  /** The project as of the last finished change; `project` runs ahead of it during a drag. */
  private settled: Project;

  constructor(private readonly opened: OpenProject) {
    this.project = $state.raw(freeze(opened.project, true));
    this.inputHashes = $state.raw(opened.inputHashes);
    this.settled = opened.project;
  }

  edit(label: string, recipe: Recipe): void {
    this.tryOut(recipe);
    this.settle(label);
  }

  /** Shows a change without recording it, as for each move of a drag. `settle` makes one step of them all. */
  tryOut(recipe: Recipe): void {
    const before = this.project;
    this.project = produce(before, (draft) => {
      recipe(draft);
      followPipeEnds(before, draft);
      followRemovals(before, draft);
    });
  }

  settle(label: string): void {
    if (this.project === this.settled) return;
    this.undoable = [...this.undoable.slice(1 - MOST_STEPS), { label, project: this.settled }];
    this.redoable = [];
    this.save();
  }

  undo(): void {
    this.travel('undoable', 'redoable');
  }

  redo(): void {
    this.travel('redoable', 'undoable');
  }

  /** Whether the archive holds what is on the screen, once the saves under way have ended. */
  async saved(): Promise<boolean> {
    await this.lastSave;
    return this.saveError === undefined;
  }

  save(): void {
    const { id, lease } = this.opened;
    const { project, settled } = this;
    this.settled = project;
    this.pendingSaves++;
    const saving =
      this.saveError === undefined
        ? call('projects.amend', { id, lease, amendment: amendmentOf(settled, project) })
        : call('projects.save', { id, lease, project });
    this.lastSave = saving
      .then(({ inputHashes }) => {
        this.inputHashes = inputHashes;
        this.saveError = undefined;
      })
      .catch((error: unknown) => void (this.saveError = messageOf(error)))
      .finally(() => this.pendingSaves--);
  }

  private travel(from: 'undoable' | 'redoable', to: 'undoable' | 'redoable'): void {
    const step = this[from].at(-1);
    if (!step) return;
    this[from] = this[from].slice(0, -1);
    this[to] = [...this[to], { label: step.label, project: this.settled }];
    this.project = step.project;
    this.save();
  }
}
