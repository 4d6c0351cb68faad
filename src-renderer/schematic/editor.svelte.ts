import { drawingOf, keyOf, type Drawing, type MapElement } from '@shared/map/drawing';
import type { Viewport } from '@shared/map/viewport';
import { byList, PART_LISTS, type Part, type Picked } from '@shared/project/parts';
import type { Point, Project } from '@shared/project/schema';
import { pinLayout, shifted } from '../model/course';
import { removeParts } from '../model/remove-parts';
import type { Recipe } from '../workspace/document.svelte';
import type { Workspace } from '../workspace/workspace.svelte';
import { clipOf, centreOf, pasteClip, type Clip } from './clipboard';
import { drawnAlike } from './drawn-alike';
import { drawnScale } from './drawn-scale';
import type { Tool } from './tools';

/** How far a copy lies from its original, in pixels. */
const COPY_OFFSET = 30;

/** It outlasts the view and the project, so that parts can be carried from one project to another. */
let clipboard: Clip | undefined;

export const partOf = ({ kind, index }: MapElement): Part => ({ list: `${kind}s`, index });

export const pickedOf = (elements: MapElement[]): Picked =>
  byList((list) => elements.filter(({ kind }) => list === `${kind}s`).map(({ index }) => index));

/** The state of the map's editor, and its commands. Its gestures are in `drawing-gestures` and `select-gestures`. */
export class MapEditor {
  tool = $state<Tool>('select');
  /** The pipe or link that is being drawn. */
  started = $state.raw<{ from: string; corners: Point[] }>();
  /** Where the pointer is on the map, while it is over it. */
  pointer = $state.raw<Point>();
  /** Two corners of the box that is being dragged. */
  box = $state.raw<[Point, Point]>();
  /** What a drag shows, until its end makes one edit of it. */
  preview = $state.raw<{ of: Drawing; shows: Drawing }>();
  /** As last painted. */
  view!: Viewport;

  private drawn?: Project;
  private readonly toDraw = $derived.by(() => {
    const { project } = this.workspace;
    return this.drawn && drawnAlike(this.drawn, project) ? this.drawn : (this.drawn = project);
  });
  readonly drawing = $derived(drawingOf(this.toDraw));
  readonly shown = $derived(this.preview?.of === this.drawing ? this.preview.shows : this.drawing);
  readonly scale = $derived.by(() => drawnScale(this.workspace.project.pipes, this.drawing));
  readonly selectedKeys = $derived.by(() => {
    const { picked } = this.workspace.selection;
    return PART_LISTS.flatMap((list) => picked[list].map((index) => keyOf(this.drawing[list][index]!)));
  });
  /** The one selected pipe or link, whose corners can be dragged. */
  readonly line = $derived.by(() => {
    const { only } = this.workspace.selection;
    return only && only.list !== 'nodes' ? this.shown[only.list][only.index] : undefined;
  });
  /** An undo may have taken the node away. */
  readonly origin = $derived.by(() => this.started && this.drawing.nodes.find(({ id }) => id === this.started!.from));

  constructor(readonly workspace: Workspace) {}

  take(tool: Tool): void {
    [this.tool, this.started] = [tool, undefined];
  }

  /** Steps back: from the pipe under way, then from the tool, then from the selection. */
  escape(): void {
    if (this.origin) this.started = undefined;
    else if (this.tool !== 'select') this.take('select');
    else this.workspace.selection.set({});
  }

  /** Neither the other nodes nor the view may move because of an edit. */
  edit(label: string, recipe: Recipe): void {
    const { drawing, workspace } = this;
    workspace.mapCamera = this.view;
    workspace.restructure(label, (draft) => {
      pinLayout(draft, drawing);
      recipe(draft);
    });
  }

  remove(): void {
    const { picked, count } = this.workspace.selection;
    if (count > 0) this.edit('Delete', (draft) => removeParts(draft, picked));
  }

  copy(): void {
    clipboard = this.clip() ?? clipboard;
  }

  paste(): void {
    if (clipboard) this.add('Paste', clipboard, this.pointer ?? this.view.centre);
  }

  duplicate(): void {
    const [clip, offset] = [this.clip(), COPY_OFFSET / this.view.scale];
    if (clip) this.add('Duplicate', clip, shifted(centreOf(clip), [offset, -offset]));
  }

  private clip(): Clip | undefined {
    const { project, selection } = this.workspace;
    return selection.count > 0 ? clipOf(project, this.drawing, selection.picked) : undefined;
  }

  private add(label: string, clip: Clip, centre: Point): void {
    const before: Project = this.workspace.project;
    this.edit(label, (draft) => pasteClip(draft, clip, centre));
    this.workspace.selection.set(byList((list) => clip[list].map((_, at) => (before[list]?.length ?? 0) + at)));
    this.take('select');
  }
}
