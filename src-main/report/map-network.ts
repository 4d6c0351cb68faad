import { clamp } from '@shared/lists';
import { PLAIN_COLOUR, type ColourScale, type MapColours } from '@shared/map/colouring';
import type { Drawing, MapElement, MapLine } from '@shared/map/drawing';
import { boundsOf, overlap, pointAlong } from '@shared/map/geometry';
import type { Point } from '@shared/project/schema';
import type { MapFrame } from './map-frame';
import { dot, lines, placeNames, SYMBOLS, type SymbolName } from './map-marks';

export const ROUTE_COLOUR = '#dcdfe3';
/** Up to these many nodes in view, each has its name, and each a dot. */
const MOST_NODES = { named: 25, dotted: 300 };
/** More of one symbol than this would hide the pipes, so it is then left off the map and its legend. */
const MOST_SYMBOLS = 80;

export interface MapSpec {
  drawing: Drawing;
  scale: ColourScale;
  colours: MapColours;
  /** The nodes and links that an event drives. */
  targets: ReadonlySet<string>;
  /** The pipes to shade. */
  route: ReadonlySet<string>;
  extreme: { at: Point; words: string };
}

/** A flagged pipe is thicker, and more so for the graver flag, so that it shows without its colour. */
export const flagStroke = (stroke: number, gravity: number) => stroke + 1.1 * (1 + gravity);

function symbolOf({ type }: MapElement): SymbolName | undefined {
  if (type === 'reservoir' || type === 'tank') return 'Reservoir or tank';
  if (type === 'pump' || type === 'pelton' || type === 'francis') return 'Pump or turbine';
  return type === 'junction' ? undefined : 'Other device';
}

/** The places on the map of each symbol in use, in the order of drawing. */
export function symbolGroups({ drawing, targets }: MapSpec): [SymbolName, Point[]][] {
  const groups = Map.groupBy([...drawing.nodes, ...drawing.links], (element) =>
    targets.has(element.id) ? 'Event' : symbolOf(element),
  );
  const placeOf = (element: MapElement) => (element.kind === 'node' ? element.at : pointAlong(element.points, 0.5).at);
  return (['Other device', 'Reservoir or tank', 'Pump or turbine', 'Event'] as const).flatMap((name) => {
    const group = groups.get(name);
    return group && group.length <= MOST_SYMBOLS ? [[name, group.map(placeOf)]] : [];
  });
}

/** What the frame shows, with one path for each colour: a shape for each pipe would take far longer to print. */
export function paintNetwork(spec: MapSpec, { shown, size, toPage }: MapFrame): string {
  const { drawing, scale, colours, route } = spec;
  const pipes = drawing.pipes.filter(({ bounds }) => overlap(bounds, shown));
  const nodes = drawing.nodes.filter(({ at }) => overlap(boundsOf([at]), shown));
  const trace = (some: MapLine[] = []) => some.map(({ points }) => points.map(toPage));
  const stroke = clamp(20 / Math.sqrt(pipes.length), 0.65, 2.2);
  const byColour = Map.groupBy(pipes, ({ index }) => colours.pipes?.[index]);
  const names = () =>
    placeNames(
      nodes.map(({ id }) => id),
      nodes.map(({ at }) => toPage(at)),
      size,
    );
  return [
    lines(trace(pipes.filter(({ id }) => route.has(id))), ROUTE_COLOUR, 2 * stroke + 4),
    lines(trace(drawing.links), PLAIN_COLOUR, stroke / 2),
    ...scale.colours.map((colour) => lines(trace(byColour.get(colour)), colour, stroke)),
    ...scale.flags.map(({ colour }, gravity) =>
      lines(trace(byColour.get(colour)), colour, flagStroke(stroke, gravity)),
    ),
    ...(nodes.length <= MOST_NODES.dotted ? nodes : []).map(({ at, index }) =>
      dot(toPage(at), stroke, `fill="${colours.nodes?.[index] ?? PLAIN_COLOUR}" stroke="white" stroke-width="0.4"`),
    ),
    ...symbolGroups(spec).flatMap(([name, places]) => places.map((at) => SYMBOLS[name](toPage(at)))),
    ...(nodes.length <= MOST_NODES.named ? names() : []),
  ].join('');
}
