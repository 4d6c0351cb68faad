import FlatQueue from 'flatqueue';
import { sum } from '../../lists';
import { conditionsOf, type Conditions } from '../../physics/fluid';
import { boreArea, sectionWaveSpeed } from '../../physics/wave-speed';
import type { Element } from '../elements';
import type { ProjectNode } from '../nodes';
import { indexById } from '../parts';
import { waysFrom, type Way } from '../routes';
import type { Project } from '../schema';

/** The quickest way from some node to this one. */
export interface Waterway {
  end: ProjectNode;
  travelTime: number;
  /** Σ L/(g·A). */
  inertia: number;
}

const FREE_SURFACES: readonly Element['type'][] = ['reservoir', 'tank', 'surge-tank', 'air-vessel'];

export const hasFreeSurface = ({ type }: ProjectNode): boolean => FREE_SURFACES.includes(type);

/** Searches a checked project by the time that a wave takes. */
export class Waterways {
  readonly conditions: Conditions;
  private readonly leaving: (node: string) => Way[];
  private readonly indexes: ReadonlyMap<string, number>;

  constructor(private readonly project: Project) {
    this.conditions = conditionsOf(project);
    this.leaving = waysFrom(project);
    this.indexes = indexById(project.nodes);
  }

  /** Dijkstra's search, nearest first. It stops at each node that `ends`, and passes no machine or shut valve, nor the link `closed`. */
  *from(start: string, ends: (node: ProjectNode) => boolean, closed?: string): Generator<Waterway> {
    const { project, conditions } = this;
    const reached = new Set<string>();
    const queue = new FlatQueue<Omit<Waterway, 'end'> & { id: string }>();
    queue.push({ id: start, travelTime: 0, inertia: 0 }, 0);
    for (let here = queue.pop(); here; here = queue.pop()) {
      const { id, travelTime, inertia } = here;
      if (reached.has(id)) continue;
      reached.add(id);
      const end = project.nodes[this.indexes.get(id)!]!;
      yield { end, travelTime, inertia };
      for (const { branch, end: next } of ends(end) ? [] : this.leaving(id)) {
        if ('type' in branch) {
          const shut = branch.id === closed || 'ratedSpeed' in branch || ('opening' in branch && branch.opening === 0);
          if (!shut) queue.push({ ...here, id: next }, travelTime);
          continue;
        }
        const { sections } = branch;
        const crossing = sum(
          sections,
          (each) => each.length / sectionWaveSpeed(each, conditions, project.waveSpeedFormula)!,
        );
        const added = sum(sections, (each) => each.length / (conditions.gravity * boreArea(each.diameter)));
        queue.push({ id: next, travelTime: travelTime + crossing, inertia: inertia + added }, travelTime + crossing);
      }
    }
  }

  nearest(start: string, ends: (node: ProjectNode) => boolean, closed?: string): Waterway | undefined {
    for (const way of this.from(start, ends, closed)) if (ends(way.end)) return way;
    return undefined;
  }
}
