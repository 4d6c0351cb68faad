import { distance, lengthOf } from '@shared/map/geometry';
import { LINK_TYPES, type LinkType } from '@shared/project/links';
import { NODE_TYPES, type NodeType, type ProjectNode } from '@shared/project/nodes';
import { elementsOf } from '@shared/project/elements';
import { indexById } from '@shared/project/parts';
import { pipeLength } from '@shared/project/profile';
import type { Pipe, Point, Project } from '@shared/project/schema';
import { clamp } from '@shared/lists';
import { roundSignificant } from '@shared/units/numbers';
import { least } from 'd3-array';
import { courseOf, setCorners } from '../model/course';
import { setField } from '../model/device-edits';
import { readable } from '../model/drafts';
import { freeElementName, sectionBeside } from '../model/edits';
import { insertLink, starterLink } from '../model/link-edits';
import { splitPipe } from '../model/split-pipe';

// What drawing adds to a draft whose nodes all have positions. Each new part goes at the end of its list.

/** A cut keeps this share of a pipe on each side. */
const LEAST_SHARE = 0.01;
const OPEN_VALVE_LOSS = 0.2;

export interface Run {
  from: string;
  to: string;
  corners: Point[];
}

/** The first that is free of P1, P2 and so on. */
function numberedName(parts: { id: string }[], letter: string): string {
  const taken = indexById(parts);
  let number = 1;
  while (taken.has(`${letter}${number}`)) number++;
  return `${letter}${number}`;
}

/** Junctions are many, so their names are short. */
function nodeName(project: Project, type: NodeType): string {
  const model = readable(project);
  return type === 'junction'
    ? numberedName([...elementsOf(model), ...model.gauges], 'J')
    : freeElementName(model, type);
}

/** It takes the elevation of the nearest node. */
export function placeNode(project: Project, type: NodeType, position: Point): void {
  const nearest = least(readable(project.nodes), (node) => distance(node.position!, position));
  const elevation = nearest?.elevation ?? 0;
  const id = nodeName(project, type);
  project.nodes.push({ id, type, elevation, ...NODE_TYPES[type].starter(elevation), position } as ProjectNode);
}

/** A valve is as wide as its pipe: one rated for another would throttle it, or not bite until it was nearly shut. */
function fitLastLink(project: Project, bore: number): void {
  const link = project.links!.at(-1)!;
  if (!('lossCoefficient' in LINK_TYPES[link.type].schema.shape)) return;
  setField(link, 'diameter', bore);
  setField(link, 'lossCoefficient', OPEN_VALVE_LOSS);
}

export function drawLink(project: Project, type: LinkType, { from, to, corners }: Run): void {
  const link = starterLink(project, type, from, to);
  setCorners(link, corners);
  (project.links ??= []).push(link);
  fitLastLink(project, sectionBeside(project, [from, to]).diameter);
}

/** Made like its neighbour. `scale` is in metres for a unit of the map, if the drawing is to scale. */
export function drawPipe(project: Project, { from, to, corners }: Run, scale?: number): void {
  const drawn = lengthOf(courseOf(project, { from, to, vertices: corners })!);
  const length = scale && drawn > 0 ? roundSignificant(drawn * scale, 4) : undefined;
  const sections = [sectionBeside(project, [from, to], length)];
  const pipe: Pipe = { id: numberedName(readable(project.pipes), 'P'), from, to, sections };
  setCorners(pipe, corners);
  project.pipes.push(pipe);
}

/** The two parts share the true length as they share the drawn one. Returns the index of the second. */
export function cutPipe(project: Project, index: number, share: number, type: NodeType): number {
  const chainage = clamp(share, LEAST_SHARE, 1 - LEAST_SHARE) * pipeLength(project.pipes[index]!);
  return splitPipe(project, index, roundSignificant(chainage, 4), type, nodeName(project, type));
}

/** Between two new junctions, facing the way of the pipe. `span` is the share of the pipe that it is drawn over. */
export function putLinkInPipe(project: Project, index: number, type: LinkType, share: number, span: number): void {
  const width = Math.min(span, 1 / 3);
  const start = clamp(share - width / 2, width / 2, 1 - 1.5 * width);
  const rest = cutPipe(project, index, start, 'junction');
  insertLink(project, type, { list: 'pipes', index: rest, end: 'from' }, width / (1 - start));
  fitLastLink(project, project.pipes[rest]!.sections[0]!.diameter);
}
