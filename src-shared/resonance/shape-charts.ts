import { bisectRight } from 'd3-array';
import { COLOURS, rangeOf, type ChartSpec, type Series } from '../charts/spec';
import { sequentialColours, type ColourKey, type MapColours } from '../map/colouring';
import type { Route } from '../project/routes';
import type { Units } from '../units/quantities';
import { marksOf, shapeAlong, swingOf, type ShapeMark, type ShapePoint } from './shape';
import type { ModalModel } from './study';
import type { Mode, Resonance } from './types';
import { seconds } from './wording';

export const SHAPE_VIEWS = { profile: 'On the profile', plain: 'Amplitude' };
export type ShapeView = keyof typeof SHAPE_VIEWS;

/** A shape has no size of its own. It is drawn as this share of the profile's height, and no less than so many metres. */
const DRAWN = { share: 0.25, least: 5 };

export interface DrawnShape {
  chart: ChartSpec;
  marks: ShapeMark[];
  /** The head at a phase of the swing, in radians. */
  at(phase: number): Series;
}

export function drawShape(model: ModalModel, index: number, route: Route, view: ShapeView, units: Units): DrawnShape {
  const mode = model.resonance.modes[index]!;
  const points = shapeAlong(model, mode, route);
  const marks = marksOf(points);
  const [lowest, highest] = rangeOf([points.map(({ elevation }) => elevation)]);
  const size = Math.max(DRAWN.least, DRAWN.share * (highest - lowest));
  const curve = <Point extends ShapePoint | ShapeMark>(list: Point[], swing: (point: Point) => number) => ({
    x: list.map(({ distance }) => units.shown('length', distance)),
    y: list.map((point) =>
      view === 'plain' ? swing(point) : units.shown('length', point.elevation + size * swing(point)),
    ),
  });
  const marked = (kind: ShapeMark['kind'], label: string, colour: string): Series[] => {
    const found = marks.filter((mark) => mark.kind === kind);
    const height = ({ swing }: ShapeMark) => (kind === 'node' ? 0 : swing);
    return found.length > 0 ? [{ label, ...curve(found, height), colour, style: 'points', width: 2 }] : [];
  };
  // As paths, curves that are not to scale give no reading under the pointer.
  const style = view === 'profile' ? 'path' : 'line';
  const reach: Omit<Series, 'x' | 'y'> = {
    label: 'Reach of the swing',
    colour: COLOURS.sky,
    dash: [4, 3],
    width: 1.2,
    style,
  };
  const label = view === 'profile' ? 'Swing of head, not to scale' : 'Swing of head';
  const series: Series[] = [
    ...marked('node', 'Node', COLOURS.ink),
    ...marked('antinode', 'Antinode', COLOURS.vermilion),
    { label, ...curve(points, ({ inPhase }) => inPhase), colour: COLOURS.blue, width: 2, style },
    ...[1, -1].map((side) => ({ ...reach, ...curve(points, (point) => side * swingOf(point)) })),
  ];
  if (view === 'profile') series.push({ label: 'Pipe', ...curve(points, () => 0), colour: COLOURS.ink, width: 2.5 });
  return {
    marks,
    chart: {
      title: `Mode ${index + 1}, ${seconds(mode.period)}${mode.grows ? ', GROWS' : ''}, along ${route.label}`,
      xLabel: units.heading(`Distance from ${route.source}`, 'length'),
      yLabel: view === 'profile' ? units.heading('Elevation', 'length') : 'Swing over the largest',
      series,
    },
    at: (phase) => ({
      label: 'Now',
      ...curve(points, ({ inPhase, ahead }) => inPhase * Math.cos(phase) - ahead * Math.sin(phase)),
      colour: COLOURS.green,
      width: 2,
      style,
    }),
  };
}

const STOPS = [5, 20, 40, 60, 80];

export const SWING_KEY: ColourKey = {
  label: 'Swing of head (% of the largest)',
  stops: STOPS,
  colours: sequentialColours(STOPS.length + 1),
  flags: [],
};

/** The largest swing in each pipe. */
export function pipeSwings({ stations }: Resonance, { shape }: Mode): number[] {
  return stations.map(({ offset, chainage }) =>
    chainage.reduce(
      (most, _, at) => Math.max(most, Math.hypot(shape.inPhase[offset + at]!, shape.ahead[offset + at]!)),
      0,
    ),
  );
}

export function swingColours(swings: number[]): MapColours {
  return { pipes: swings.map((swing) => SWING_KEY.colours[bisectRight(STOPS, 100 * swing)]) };
}
