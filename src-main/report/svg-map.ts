import { clamp } from '@shared/lists';
import { PLAIN_COLOUR, type ColourScale, type MapColours } from '@shared/map/colouring';
import type { Drawing, MapElement, MapLine } from '@shared/map/drawing';
import { pointAlong } from '@shared/map/geometry';
import type { Point } from '@shared/project/schema';
import { INK } from './blocks';
import { frameOf, type MapFrame } from './map-frame';
import { mapLegend, type LegendEntry } from './map-legend';
import { callout, dot, lines, placeNames, SYMBOLS, type SymbolName } from './map-marks';
import { svgOf } from './svg';

const ROUTE_COLOUR = '#dcdfe3';
/** Up to these many nodes, each has its name, and each a dot. */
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

function symbolOf({ type }: MapElement): SymbolName | undefined {
  if (type === 'reservoir' || type === 'tank') return 'Reservoir or tank';
  if (type === 'pump' || type === 'pelton' || type === 'francis') return 'Pump or turbine';
  return type === 'junction' ? undefined : 'Other device';
}

/** The places of each symbol in use, in the order of drawing. */
function symbolPlaces({ drawing, targets }: MapSpec, view: MapFrame): [SymbolName, Point[]][] {
  const groups = Map.groupBy([...drawing.nodes, ...drawing.links], (element) =>
    targets.has(element.id) ? 'Event' : symbolOf(element),
  );
  const placeOf = (element: MapElement) =>
    view.toPage(element.kind === 'node' ? element.at : pointAlong(element.points, 0.5).at);
  return (['Other device', 'Reservoir or tank', 'Pump or turbine', 'Event'] as const).flatMap((name) => {
    const group = groups.get(name);
    return group && group.length <= MOST_SYMBOLS ? [[name, group.map(placeOf)]] : [];
  });
}

const strokeSample = (label: string, colour: string, width: number): LegendEntry => ({
  label,
  sample: ([x, y]) => lines([[-5, 5].map((shift): Point => [x + shift, y])], colour, width),
});

/** A network as vectors, in points, no taller than its shape needs. The legend goes below, and adds to the height. */
export function svgMap(spec: MapSpec, width: number, mostHeight: number): string {
  const { drawing, scale, colours, route, extreme } = spec;
  const { nodes, pipes, links } = drawing;
  const view = frameOf(drawing, width, mostHeight);
  const { height } = view.size;
  const trace = (some: MapLine[]) => some.map(({ points }) => points.map((point) => view.toPage(point)));
  const stroke = clamp(24 / Math.sqrt(pipes.length), 0.65, 2.2);
  // A flagged pipe is thicker, so that it shows without its colour.
  const strokeOf = (colour: string) =>
    stroke * (1 + 0.5 * (1 + scale.flags.findIndex((flag) => flag.colour === colour)));
  const byColour = Map.groupBy(pipes, ({ index }) => colours.pipes?.[index]);
  const flags = scale.flags.filter(({ colour }) => byColour.has(colour) || colours.nodes?.includes(colour));
  const places = nodes.map(({ at }) => view.toPage(at));
  const symbols = symbolPlaces(spec, view);
  const legend = mapLegend(
    scale,
    [
      ...flags.map(({ label, colour }) => strokeSample(label, colour, Math.max(1.5, strokeOf(colour)))),
      ...symbols.map(([label]) => ({ label, sample: SYMBOLS[label] })),
      strokeSample('Route charted', ROUTE_COLOUR, 5),
    ],
    width,
    height,
  );
  const parts = [
    `<rect x="0.3" y="0.3" width="${width - 0.6}" height="${height - 0.6}" fill="none" stroke="${INK.rule}" stroke-width="0.6"/>`,
    lines(trace(pipes.filter(({ id }) => route.has(id))), ROUTE_COLOUR, 2 * stroke + 4),
    lines(trace(links), PLAIN_COLOUR, stroke / 2),
    ...[...scale.colours, ...flags.map(({ colour }) => colour)].map((colour) =>
      lines(trace(byColour.get(colour) ?? []), colour, strokeOf(colour)),
    ),
    ...(nodes.length <= MOST_NODES.dotted ? places : []).map((at, node) =>
      dot(at, stroke, `fill="${colours.nodes?.[node] ?? PLAIN_COLOUR}" stroke="white" stroke-width="0.4"`),
    ),
    ...symbols.flatMap(([name, all]) => all.map(SYMBOLS[name])),
    ...(nodes.length <= MOST_NODES.named
      ? placeNames(
          nodes.map(({ id }) => id),
          places,
          view.size,
        )
      : []),
    callout(view.toPage(extreme.at), extreme.words, view.size, places),
    legend.svg,
  ];
  return svgOf(parts, width, height + legend.height);
}
