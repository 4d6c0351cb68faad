import type { ProjectNode } from '@shared/project/nodes';
import { indexById } from '@shared/project/parts';
import type { Project } from '@shared/project/schema';
import { current, isDraft, type Draft } from 'immer';

/** A draft as it stands, only to be read. Searching the draft itself would make a proxy of each part passed. */
export const readable = <Value>(value: Value): Value => (isDraft(value) ? current(value as Draft<Value>) : value);

/** Only to be read. */
export function nodeCalled(project: Project, id: string): ProjectNode {
  const nodes = readable(project.nodes);
  return nodes[indexById(nodes).get(id)!]!;
}
