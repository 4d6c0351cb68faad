import { drawingOf, type Drawing } from '@shared/map/drawing';
import { distance, lengthOf, pointAlong } from '@shared/map/geometry';
import type { Pipe, Point, Project } from '@shared/project/schema';
import { nodeCalled, readable } from './drafts';

// How a pipe or a link is drawn. None of it has a part in the calculation.

type Branch = Pick<Pipe, 'from' | 'to' | 'vertices'>;

export const shifted = ([x, y]: Point, [across, up]: Point): Point => [x + across, y + up];

export const offsetFrom = (start: Point, end: Point): Point => [end[0] - start[0], end[1] - start[1]];

/** From its first node through its corners to its last; nothing if an end has no position. */
export function courseOf(project: Project, branch: Branch): Point[] | undefined {
  const [start, end] = [branch.from, branch.to].map((id) => nodeCalled(project, id).position);
  return start && end && [start, ...(readable(branch).vertices ?? []), end];
}

/** The point at a share of the drawn length, and the corners on each side of it. */
export function cutCourse(course: Point[], share: number): { before: Point[]; point: Point; after: Point[] } {
  const corners = course.slice(1, -1);
  let left = share * lengthOf(course);
  const passed = corners.filter((corner, index) => (left -= distance(course[index]!, corner)) > 0).length;
  return { before: corners.slice(0, passed), point: pointAlong(course, share).at, after: corners.slice(passed) };
}

export function setCorners(branch: Branch, corners: Point[]): void {
  if (corners.length > 0) branch.vertices = corners;
  else delete branch.vertices;
}

/** The field to spread into a new node: none, in a project that is laid out automatically. */
export const placedAt = (position: Point | undefined): { position?: Point } => (position ? { position } : {});

/** Stores the places that the automatic layout gave, so that they stay as the network changes. */
export function pinLayout(project: Project, { nodes }: Drawing): void {
  for (const { index, at, automatic } of nodes) if (automatic) project.nodes[index]!.position = at;
}

/** In a project that has been drawn, gives each new node a free place beside those that it is joined to. */
export function placeNewNodes(project: Project): void {
  const model = readable(project);
  if (model.nodes.some(({ position }) => position)) pinLayout(project, drawingOf(model));
}
