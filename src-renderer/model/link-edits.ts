import { conditionsOf } from '@shared/physics/fluid';
import { startingTimePerInertia } from '@shared/project/device-figures';
import { branchesOf } from '@shared/project/elements';
import { LINK_TYPES, type LinkOfType, type LinkType, type ProjectLink } from '@shared/project/links';
import type { Project } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import { courseOf, cutCourse, placedAt, placeNewNodes, setCorners } from './course';
import { changeType, drawsOf, placeOfDevice } from './device-edits';
import { nodeCalled, readable } from './drafts';
import {
  copyOf,
  forgetElement,
  freeElementName,
  moveAttachments,
  removeNode,
  removeStranded,
  triggersOn,
} from './edits';
import { referencesOf } from './references';

// Each new link goes at the end of the list.

export type End = 'from' | 'to';

export interface BranchEnd {
  list: 'pipes' | 'links';
  index: number;
  end: End;
}

/** A usual mechanical starting time of a generating set, in seconds. */
const STARTING_TIME = 8;

const STEMS: Partial<Record<LinkType, string>> = {
  francis: 'turbine',
  'pressure-reducing-valve': 'prv',
  'pressure-sustaining-valve': 'psv',
  'flow-control-valve': 'fcv',
};

export function starterLink(project: Project, type: LinkType, from: string, to: string): ProjectLink {
  const id = freeElementName(project, STEMS[type] ?? type);
  return { id, type, from, to, ...LINK_TYPES[type].starter(0) } as ProjectLink;
}

/** The twin of "pump-2" is "pump-3", not "pump-2-2". */
function twinOf(project: Project, link: ProjectLink): ProjectLink {
  const stem = link.id.replace(/(?<=.)-\d+$/, '');
  return { ...copyOf(link), id: freeElementName(project, stem, true) };
}

/** Puts a link between a branch's end and its node, facing the way of the branch, with a junction between the two. */
export function insertLink(project: Project, type: LinkType, { list, index, end }: BranchEnd, drawnShare = 0.25): void {
  const branch = project[list]![index]!;
  const node = nodeCalled(project, branch[end]);
  const course = courseOf(project, branch);
  const cut = course && cutCourse(course, end === 'from' ? drawnShare : 1 - drawnShare);
  const alike = 'type' in branch && branch.type === type;
  const link = alike ? twinOf(project, branch) : starterLink(project, type, node.id, node.id);
  const joint = freeElementName(project, `${link.id}-${end === 'from' ? 'out' : 'in'}`);
  [link.from, link.to] = end === 'from' ? [node.id, joint] : [joint, node.id];
  branch[end] = joint;
  if (cut) setCorners(branch, end === 'from' ? cut.after : cut.before);
  setCorners(link, (end === 'from' ? cut?.before : cut?.after) ?? []);
  project.nodes.push({ id: joint, type: 'junction', elevation: node.elevation, ...placedAt(cut?.point) });
  (project.links ??= []).push(link);
}

export function addInParallel(project: Project, index: number): void {
  const twin = twinOf(project, project.links![index]!);
  // With no corners of its own, the map sets it apart.
  setCorners(twin, []);
  project.links!.push(twin);
}

export function swapEnds(project: Project, index: number): void {
  const link = project.links![index]!;
  [link.from, link.to] = [link.to, link.from];
  link.vertices?.reverse();
}

/** A turbine from the node to a new reservoir. It takes the place, and the rating, of an outlet or a Pelton there. */
export function addTurbine(project: Project, nodeIndex: number): void {
  const node = project.nodes[nodeIndex]!;
  const { elevation } = node;
  const tailwater = freeElementName(project, 'tailwater');
  const turbine = starterLink(project, 'francis', node.id, tailwater) as LinkOfType<'francis'>;
  if ('ratedFlow' in node) {
    if (node.ratedFlow > 0 && node.ratedHead > 0) {
      Object.assign(turbine, { ratedFlow: node.ratedFlow, ratedHead: node.ratedHead });
      turbine.inertia = roundSignificant(STARTING_TIME / startingTimePerInertia(turbine, conditionsOf(project)), 2);
    }
    changeType(project, placeOfDevice(project, node.id), 'junction');
  }
  project.nodes.push({ id: tailwater, type: 'reservoir', elevation, head: elevation });
  (project.links ??= []).push(turbine);
  placeNewNodes(project);
}

function takeOut(project: Project, index: number): ProjectLink {
  forgetElement(project, 'links', project.links![index]!.id);
  const [link] = project.links!.splice(index, 1);
  if (project.links!.length === 0) delete project.links;
  return link!;
}

/** Leaves a gap. A node that nothing reaches any more goes too. */
export function removeLink(project: Project, index: number): void {
  const { from, to } = takeOut(project, index);
  removeStranded(project, [from, to]);
}

/** The end of a link that is a bare junction, so that it can be merged into the other end; the one with no gauge first. */
export function spareEnd(project: Project, index: number): End | undefined {
  const link = project.links![index]!;
  const ends = [link.from, link.to];
  const joining = branchesOf(readable(project)).filter(({ from, to }) => ends.includes(from) && ends.includes(to));
  if (joining.length > 1 || link.from === link.to) return undefined;
  const spare = (['to', 'from'] as const).filter((end) => {
    const node = nodeCalled(project, link[end]);
    const driven = project.scenarios.some(({ events }) => events.some(({ target }) => target === node.id));
    const named = referencesOf(project).some(({ target }) => target === node.id);
    return node.type === 'junction' && drawsOf(node).length === 0 && !driven && !named;
  });
  return spare.find((end) => !project.gauges.some(({ node }) => node === link[end])) ?? spare[0];
}

/** The reverse of `insertLink`, for a link that has a `spareEnd`. */
export function removeLinkAndJoin(project: Project, index: number): void {
  const spare = spareEnd(project, index)!;
  const link = takeOut(project, index);
  const [gone, kept] = spare === 'to' ? [link.to, link.from] : [link.from, link.to];
  moveAttachments(project, gone, kept);
  for (const when of triggersOn(project, 'nodes', gone)) when.at = kept;
  removeNode(project, gone);
}
