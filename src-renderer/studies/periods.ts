import { sum } from '@shared/lists';
import { conditionsOf } from '@shared/physics/fluid';
import { boreArea } from '@shared/physics/wave-speed';
import { indexById } from '@shared/project/parts';
import { routesOf, type Route } from '@shared/project/routes';
import type { Pipe, Project } from '@shared/project/schema';
import { routeBetween } from '@shared/project/shortest-route';
import { reservoirsFromHighest } from '@shared/project/static-levels';
import { travelTimeOf } from '../model/pipe-figures';

// Rough time scales of a model. They only set the ranges that a study is first offered with.

const USUAL_EXPONENT = 1.2;

function pipesAlong({ pipes }: Project, route?: Route): Pipe[] {
  return (route?.legs ?? []).map(({ pipe }) => pipes[indexById(pipes).get(pipe)!]!);
}

/** 2L/a along the longest route, or a second while the model does not say enough. */
export function roundTripOf(project: Project): number {
  const setting = { project, conditions: conditionsOf(project) };
  const time = 2 * sum(pipesAlong(project, routesOf(project)[0]), (pipe) => travelTimeOf(pipe, setting));
  return time > 0 && time < Infinity ? time : 1;
}

/** Of the slowest swing: a rigid column between the highest reservoir and a tank or a vessel, or else 4L/a. */
export function slowestPeriodOf(project: Project): number {
  const { gravity, atmosphericPressure, specificWeight } = conditionsOf(project);
  const top = reservoirsFromHighest(project)[0];
  const periods = project.nodes.flatMap((node) => {
    if (!top || (node.type !== 'surge-tank' && node.type !== 'air-vessel')) return [];
    const absoluteHead = top.head - node.elevation + atmosphericPressure / specificWeight;
    const storage =
      node.type === 'surge-tank'
        ? (node.area ?? node.areas?.[0]?.[1] ?? 0)
        : node.gasVolume / ((node.exponent ?? USUAL_EXPONENT) * absoluteHead);
    const sections = pipesAlong(project, routeBetween(project, top.id, node.id)).flatMap((pipe) => pipe.sections);
    const inertance = sum(sections, ({ length, diameter }) => length / (gravity * boreArea(diameter)));
    return 2 * Math.PI * Math.sqrt(storage * inertance);
  });
  return Math.max(2 * roundTripOf(project), ...periods.filter(Number.isFinite));
}
