import { interpolate } from '@shared/lists';
import { freeName } from '@shared/project/fields';
import { NODE_TYPES, type NodeType, type ProjectNode } from '@shared/project/nodes';
import { endTolerance, pipeLength, profileOf } from '@shared/project/profile';
import type { Pipe, Point, Project, Section } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import { courseOf, cutCourse, placedAt, setCorners } from './course';
import { nodeCalled, readable } from './drafts';
import { copyOf, freeElementName } from './edits';
import { followSplit } from './section-edits';
import { isSmall } from './size';

/** A cut this close to a joint or a bend, in metres, is at it. */
const SAME_PLACE = 1e-6;

const tidy = (metres: number) => roundSignificant(metres, 12);

export function canSplitAt(pipe: Pipe, chainage: number): boolean {
  const length = pipeLength(pipe);
  return chainage > endTolerance(Math.abs(length)) && chainage < length - endTolerance(Math.abs(length));
}

function cutSections(sections: Section[], chainage: number): [Section[], Section[]] {
  const [before, after]: [Section[], Section[]] = [[], []];
  let left = chainage;
  for (const section of sections) {
    if (left <= SAME_PLACE) after.push(section);
    else if (left >= section.length - SAME_PLACE) before.push(section);
    else {
      const rest = { ...copyOf(section), length: tidy(section.length - left) };
      // A local loss is at the start of its section.
      delete rest.lossCoefficient;
      before.push({ ...section, length: tidy(left) });
      after.push(rest);
    }
    left -= section.length;
  }
  return [before, after];
}

/**
 * Cuts a pipe in two at a new node, which goes at the end of the list. The line keeps its shape and its gauges.
 * Returns the index of the second part.
 */
export function splitPipe(
  project: Project,
  index: number,
  chainage: number,
  type: NodeType,
  id = freeElementName(project, type),
): number {
  const pipe = project.pipes[index]!;
  const [from, to] = [pipe.from, pipe.to].map((id) => nodeCalled(project, id));
  const axis = profileOf(pipe, from!, to!);
  const elevation = tidy(interpolate(axis.chainage, axis.elevation, chainage));
  const [before, after] = cutSections(pipe.sections, chainage);
  const rest: Pipe = { id: freeName(readable(project.pipes), pipe.id), from: id, to: pipe.to, sections: after };
  if (pipe.tag !== undefined) rest.tag = pipe.tag;
  const course = courseOf(project, pipe);
  const cut = course && cutCourse(course, chainage / pipeLength(pipe));
  setCorners(pipe, cut?.before ?? []);
  setCorners(rest, cut?.after ?? []);
  if (pipe.profile) {
    const points = axis.chainage.map((at, point): Point => [at, axis.elevation[point]!]);
    const beyond = points.filter(([at]) => at > chainage + SAME_PLACE);
    rest.profile = [[0, elevation], ...beyond.map(([at, height]): Point => [tidy(at - chainage), height])];
    pipe.profile = [...points.filter(([at]) => at < chainage - SAME_PLACE), [chainage, elevation]];
  }
  for (const gauge of project.gauges) {
    if (gauge.pipe !== pipe.id || gauge.chainage! <= chainage) continue;
    gauge.pipe = rest.id;
    // A shorter pipe allows less past its end.
    gauge.chainage = tidy(Math.min(gauge.chainage! - chainage, pipeLength(rest)));
  }
  const passed = pipe.sections.length - after.length;
  followSplit(project, { pipe: pipe.id, rest: rest.id, chainage, kept: before.length, passed });
  Object.assign(pipe, { to: id, sections: before });
  // A short list keeps the order of the line. In a long one, moving every later pipe would take time and help no one.
  const restIndex = isSmall(project) ? index + 1 : project.pipes.length;
  project.pipes.splice(restIndex, 0, rest);
  project.nodes.push({
    id,
    type,
    elevation,
    ...NODE_TYPES[type].starter(elevation),
    ...placedAt(cut?.point),
  } as ProjectNode);
  return restIndex;
}
