import { remembered } from '../remembered';
import type { Project } from './schema';

/** The lists that make the network, and that may be long. */
export const PART_LISTS = ['nodes', 'pipes', 'links'] as const;
export type PartList = (typeof PART_LISTS)[number];
export type BranchList = Exclude<PartList, 'nodes'>;

export interface Part {
  list: PartList;
  index: number;
}

/** Some of a network's parts, by their places in its lists. */
export type Picked = Record<PartList, number[]>;

export function byList<Value>(valueOf: (list: PartList) => Value): Record<PartList, Value> {
  return { nodes: valueOf('nodes'), pipes: valueOf('pipes'), links: valueOf('links') };
}

export const isPartList = (key: unknown): key is PartList => PART_LISTS.some((list) => list === key);

export const pickOne = ({ list, index }: Part): Picked => byList((each) => (each === list ? [index] : []));

export const pickAll = (project: Project): Picked => byList((list) => [...(project[list] ?? []).keys()]);

export const indexById = remembered((list: readonly { id: string }[]) => {
  const indexes = new Map<string, number>();
  for (let index = 0; index < list.length; index++) indexes.set(list[index]!.id, index);
  return indexes as ReadonlyMap<string, number>;
});
