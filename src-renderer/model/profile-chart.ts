import { COLOURS, type ChartSpec, type Series } from '@shared/charts/spec';
import { interpolate } from '@shared/lists';
import { hasGivenLevel } from '@shared/project/nodes';
import { profileOf } from '@shared/project/profile';
import { routeLength, type Route } from '@shared/project/routes';
import type { Pipe, Project } from '@shared/project/schema';
import type { Units } from '@shared/units/quantities';
import { axisAlong, stationsAlong, wholePipe, type Stretch } from './stations';

function givenLevels(project: Project, stretches: Stretch[], length: number, units: Units): Series[] {
  return stationsAlong(project, stretches)
    .flatMap(({ devices }) => devices)
    .filter((device) => 'elevation' in device)
    .filter(hasGivenLevel)
    .map(({ id, head }) => ({
      label: `Level of ${id}`,
      x: [0, units.shown('length', length)],
      y: [head, head].map((level) => units.shown('length', level)),
      colour: COLOURS.blue,
      dash: [6, 4],
      width: 1,
    }));
}

/** The pipe's axis with its section joints and gauges, the level of any reservoir or tank at its ends, and one section picked out. */
export function profileChart(project: Project, pipe: Pipe, units: Units, selected?: number): ChartSpec {
  const [from, to] = [pipe.from, pipe.to].map((id) => project.nodes.find((node) => node.id === id)!);
  const profile = profileOf(pipe, from!, to!);
  const length = profile.chainage.at(-1)!;
  const shown = (metres: number) => units.shown('length', metres);
  const onAxis = (chainages: number[]) => ({
    x: chainages.map(shown),
    y: chainages.map((at) => shown(interpolate(profile.chainage, profile.elevation, at))),
  });
  const joints = [0];
  for (const section of pipe.sections) joints.push(joints.at(-1)! + section.length);
  const gauges = project.gauges.flatMap((gauge) => {
    if (gauge.pipe === pipe.id) return gauge.chainage ?? 0;
    return gauge.node === pipe.from ? 0 : gauge.node === pipe.to ? length : [];
  });

  const series: Series[] = [];
  const [start, end] = selected === undefined ? [] : joints.slice(selected);
  if (start !== undefined && end !== undefined) {
    const bends = profile.chainage.filter((at) => at > start && at < end);
    series.push({
      label: `Section ${selected! + 1}`,
      ...onAxis([start, ...bends, end]),
      colour: COLOURS.orange,
      width: 5,
    });
  }
  series.push({ label: 'Pipe', ...onAxis(profile.chainage), colour: COLOURS.ink, width: 2.5 });
  series.push(...givenLevels(project, wholePipe(pipe), length, units));
  if (gauges.length > 0) {
    series.push({ label: 'Gauges', ...onAxis(gauges), colour: COLOURS.vermilion, style: 'points', width: 3 });
  }
  if (joints.length > 2) {
    series.push({ label: 'Joints', ...onAxis(joints.slice(1, -1)), colour: COLOURS.grey, style: 'points', width: 1 });
  }
  return {
    title: `Profile of ${pipe.id}`,
    xLabel: units.heading(`Chainage from ${pipe.from}`, 'length'),
    yLabel: units.heading('Elevation', 'length'),
    series,
  };
}

/** The axis of all the pipes of a route, with the levels of the reservoirs on it. */
export function routeChart(project: Project, route: Route, units: Units): ChartSpec {
  const axes = route.legs.map((leg) => axisAlong(project, leg));
  const shown = (key: 'distance' | 'elevation') =>
    axes.flatMap((axis) => axis[key].map((metres) => units.shown('length', metres)));
  return {
    title: `Profile along ${route.label}`,
    xLabel: units.heading(`Distance from ${route.source}`, 'length'),
    yLabel: units.heading('Elevation', 'length'),
    series: [
      { label: 'Pipe', x: shown('distance'), y: shown('elevation'), colour: COLOURS.ink, width: 2.5 },
      ...givenLevels(project, route.legs, routeLength(route), units),
    ],
  };
}
