import type { Conditions } from '../physics/fluid';
import { limitsFor, type ClassLimits } from '../project/design/criteria';
import type { Project } from '../project/schema';
import type { RunResult } from '../results/types';
import { sectionPoints, type SectionPoint } from './section-points';
import { checkedWall, type CheckedWall } from './wall';

/** A case that has a result, with the model as its overrides leave it. */
export interface ComputedCase {
  index: number;
  model: Project;
  result: RunResult;
}

/** What one case does to one section. */
export interface SectionLoad {
  case: number;
  wall: CheckedWall;
  limits: ClassLimits;
  conditions: Conditions;
  points: SectionPoint[];
}

export interface LoadedSection {
  pipe: number;
  section: number;
  start: number;
  end: number;
  loads: SectionLoad[];
}

/** In the order of the model. Scenarios share lengths and elevations, but not grids. */
export function* loadedSections(project: Project, computed: ComputedCase[]): Generator<LoadedSection> {
  const limits = computed.map(({ model }) => limitsFor(project.design?.limits, model.scenarios[0]!.loadClass));
  for (const [pipe, { sections }] of project.pipes.entries()) {
    let end = 0;
    for (const [section, { length }] of sections.entries()) {
      const start = end;
      end += length;
      const loads = computed.map(({ index, model, result }, at) => ({
        case: index,
        wall: checkedWall(model.pipes[pipe]!.sections[section]!, project.design?.wall),
        limits: limits[at]!,
        conditions: result.conditions,
        points: sectionPoints(result.pipes[pipe]!, start, end),
      }));
      yield { pipe, section, start, end, loads };
    }
  }
}
