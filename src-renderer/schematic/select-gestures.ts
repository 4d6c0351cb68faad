import { withNodesMoved, type Drawing, type MapLine } from '@shared/map/drawing';
import { boundsOf, distance, nearestOn } from '@shared/map/geometry';
import { pickOne } from '@shared/project/parts';
import type { Point } from '@shared/project/schema';
import { elementsWithin } from '../map/hit-test';
import type { MapDrag, MapPointer } from '../map/pointer';
import { cutCourse, offsetFrom, setCorners } from '../model/course';
import { partOf, pickedOf, type MapEditor } from './editor.svelte';
import { moveNodes, nodesHeldBy } from './move-edits';

/** In pixels. Where pipes are drawn shorter than `roomy`, every press is near a node, so only a selected one moves. */
const PIXELS = { corner: 7, roomy: 24 };

const cornersOf = ({ points }: MapLine) => points.slice(1, -1);

function cornerUnder({ line, view }: MapEditor, { pixel }: MapPointer): number {
  return line ? cornersOf(line).findIndex((corner) => distance(view.toScreen(corner), pixel) <= PIXELS.corner) : -1;
}

function reshape(editor: MapEditor, label: string, { kind, index }: MapLine, corners: Point[]): void {
  editor.edit(label, (draft) => setCorners(draft[`${kind}s`]![index]!, corners));
}

/** A drag that shows its effect as it goes, and makes its one edit at the end, unless an undo has come between. */
function previewed(editor: MapEditor, move: (at: Point) => Drawing, end: (at: Point) => void): MapDrag {
  let of: Drawing | undefined;
  const holds = () => (of ??= editor.drawing) === editor.drawing;
  const cancel = () => void (editor.preview = undefined);
  return {
    move({ at }) {
      if (holds()) editor.preview = { of: editor.drawing, shows: move(at) };
    },
    end({ at }) {
      cancel();
      if (holds()) end(at);
    },
    cancel,
  };
}

function dragCorner(editor: MapEditor, line: MapLine, corner: number): MapDrag {
  const list = `${line.kind}s` as const;
  return previewed(
    editor,
    (at) => {
      const points = line.points.with(corner + 1, at);
      return {
        ...editor.drawing,
        [list]: editor.drawing[list].with(line.index, { ...line, points, bounds: boundsOf(points) }),
      };
    },
    (at) => reshape(editor, 'Move a corner', line, cornersOf(line).with(corner, at)),
  );
}

function dragNodes(editor: MapEditor, start: MapPointer): MapDrag {
  const { workspace } = editor;
  const part = partOf(start.element!);
  let held: Set<number> | undefined;
  return previewed(
    editor,
    (at) => {
      // Not at the press: a field that is being typed in has yet to commit to the part that it belongs to.
      if (!held && !workspace.selection.has(part)) workspace.selection.set(pickOne(part));
      held ??= nodesHeldBy(workspace.project, workspace.selection.picked);
      return withNodesMoved(editor.drawing, held, offsetFrom(start.at, at));
    },
    (at) => editor.edit('Move', (draft) => moveNodes(draft, held!, offsetFrom(start.at, at))),
  );
}

function dragBox(editor: MapEditor, start: Point): MapDrag {
  const cancel = () => void (editor.box = undefined);
  return {
    move: ({ at }) => (editor.box = [start, at]),
    end({ at }) {
      cancel();
      editor.workspace.selection.add(pickedOf(elementsWithin(editor.drawing, boundsOf([start, at]))));
    },
    cancel,
  };
}

/** Nothing, where the drag is to pan. */
export function selectByDrag(editor: MapEditor, pointer: MapPointer): MapDrag | undefined {
  if (pointer.event.shiftKey) return dragBox(editor, pointer.at);
  const corner = cornerUnder(editor, pointer);
  if (corner >= 0) return dragCorner(editor, editor.line!, corner);
  const { element } = pointer;
  if (!element) return undefined;
  const roomy = editor.drawing.step * editor.view.scale >= PIXELS.roomy;
  const moves = editor.workspace.selection.has(partOf(element)) || (roomy && element.kind !== 'pipe');
  return moves ? dragNodes(editor, pointer) : undefined;
}

export function selectByClick(editor: MapEditor, pointer: MapPointer): void {
  const { selection } = editor.workspace;
  const { element, event } = pointer;
  if (event.shiftKey || event.ctrlKey || event.metaKey) {
    if (element) selection.toggle(partOf(element));
  } else if (cornerUnder(editor, pointer) < 0) selection.set(element ? pickOne(partOf(element)) : {});
}

/** Takes away the corner under the pointer, or else makes one there. */
export function toggleCorner(editor: MapEditor, pointer: MapPointer): void {
  const { line } = editor;
  if (!line) return;
  const corner = cornerUnder(editor, pointer);
  if (corner >= 0) return reshape(editor, 'Remove a corner', line, cornersOf(line).toSpliced(corner, 1));
  const { before, after } = cutCourse(line.points, nearestOn(line.points, pointer.at).share);
  reshape(editor, 'Add a corner', line, [...before, pointer.at, ...after]);
}
