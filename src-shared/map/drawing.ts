import type { ElementType } from '../project/elements';
import type { Pipe, Point, Project } from '../project/schema';
import { boundsOf, distance, pointBetween, type Bounds } from './geometry';
import { layOut, type Ends } from './layout';

interface Shape {
  id: string;
  /** In the project's list of its kind, and in the drawing's. */
  index: number;
}

export interface MapNode extends Shape {
  kind: 'node';
  type: ElementType;
  at: Point;
  /** The node has no position of its own. */
  automatic: boolean;
}

export interface MapLine extends Shape, Ends {
  kind: 'pipe' | 'link';
  /** Of a link. */
  type?: ElementType;
  /** From end to end. Empty where an end names no node, as it may while a project is edited. */
  points: Point[];
  bounds: Bounds;
}

export type MapElement = MapNode | MapLine;

/** A project as it lies on the map. It is never changed in place. */
export interface Drawing {
  nodes: MapNode[];
  pipes: MapLine[];
  links: MapLine[];
  bounds: Bounds;
  /** The usual length of a pipe on the map. */
  step: number;
}

export type Mapped = Pick<Project, 'nodes' | 'pipes' | 'links'>;
type Branch = Pick<Pipe, 'id' | 'from' | 'to' | 'vertices'> & { type?: ElementType };

/** Lines that would hide each other bow out by this share of their length. */
const BOW = 0.3;

/** A pipe may have the name of a node, so a selection holds these keys. */
export const keyOf = ({ kind, id }: Pick<MapElement, 'kind' | 'id'>) => `${kind} ${id}`;

export const pointsOf = (element: MapElement): Point[] => (element.kind === 'node' ? [element.at] : element.points);

export const elementsOn = ({ nodes, links, pipes }: Drawing): MapElement[] => [...nodes, ...links, ...pipes];

const keyed = new WeakMap<Drawing, Map<string, MapElement>>();

export function elementByKey(drawing: Drawing, key: string): MapElement | undefined {
  if (!keyed.has(drawing)) keyed.set(drawing, new Map(elementsOn(drawing).map((each) => [keyOf(each), each])));
  return keyed.get(drawing)!.get(key);
}

export function drawingOf({ nodes: specs, pipes, links = [] }: Mapped): Drawing {
  const indexOf = new Map(specs.map(({ id }, index) => [id, index]));
  const endsOf = ({ from, to }: Branch): Ends => ({ from: indexOf.get(from) ?? -1, to: indexOf.get(to) ?? -1 });
  const joined = [...pipes, ...links].map(endsOf).filter(({ from, to }) => from >= 0 && to >= 0);
  const { positions, step } = layOut(specs, joined);
  const nodes = specs.map(({ id, type, position }, index): MapNode => {
    return { kind: 'node', id, index, type, at: positions[index]!, automatic: !position };
  });

  const straightLines = new Map<number, number>();
  function cornersOf({ from, to }: Ends): Point[] {
    const [first, second] = [Math.min(from, to), Math.max(from, to)];
    const pair = first * nodes.length + second;
    const earlier = straightLines.get(pair) ?? 0;
    straightLines.set(pair, earlier + 1);
    if (earlier === 0) return [];
    const [start, end] = [positions[first]!, positions[second]!];
    const aside = Math.ceil(earlier / 2) * (earlier % 2 ? BOW : -BOW) * (distance(start, end) || BOW * step);
    return (from === first ? [0.25, 0.75] : [0.75, 0.25]).map((share) => pointBetween(start, end, share, aside));
  }
  const lineOf = (kind: MapLine['kind']) => (branch: Branch, index: number) => {
    const { id, type, vertices } = branch;
    const ends = endsOf(branch);
    const [start, end] = [positions[ends.from], positions[ends.to]];
    const points = start && end ? [start, ...(vertices?.length ? vertices : cornersOf(ends)), end] : [];
    return { kind, id, index, type, ...ends, points, bounds: boundsOf(points) };
  };
  const lines = { pipes: pipes.map(lineOf('pipe')), links: links.map(lineOf('link')) };
  const corners = [...lines.pipes, ...lines.links].flatMap(({ points }) => points.slice(1, -1));
  return { nodes, ...lines, bounds: boundsOf([...positions, ...corners]), step };
}

/**
 * The drawing with some nodes shifted, cheaply enough for each move of a drag: the rest is shared, and the bounds stay.
 * A line whose two ends move takes its corners along.
 */
export function withNodesMoved(drawing: Drawing, moved: ReadonlySet<number>, [dx, dy]: Point): Drawing {
  const shift = ([x, y]: Point): Point => [x + dx, y + dy];
  const follow = (line: MapLine): MapLine => {
    const [start, end] = [moved.has(line.from), moved.has(line.to)];
    if (!start && !end) return line;
    const moves = (at: number) => (at === 0 ? start : at === line.points.length - 1 ? end : start && end);
    const points = line.points.map((point, at) => (moves(at) ? shift(point) : point));
    return { ...line, points, bounds: boundsOf(points) };
  };
  return {
    ...drawing,
    nodes: drawing.nodes.map((node) => (moved.has(node.index) ? { ...node, at: shift(node.at) } : node)),
    pipes: drawing.pipes.map(follow),
    links: drawing.links.map(follow),
  };
}

/** A run's stored inputs, laid out as the open project now is wherever their names match. */
export function withPlacesOf(stored: Mapped, open: Mapped): Mapped {
  const positions = new Map(open.nodes.map(({ id, position }) => [id, position]));
  function cornered<Line extends Branch>(lines: Line[], now: Line[]): Line[] {
    const byId = new Map(now.map((line) => [line.id, line]));
    return lines.map((line) => {
      const same = byId.get(line.id);
      return same?.from === line.from && same.to === line.to ? { ...line, vertices: same.vertices } : line;
    });
  }
  return {
    nodes: stored.nodes.map((node) => ({ ...node, position: positions.get(node.id) ?? node.position })),
    pipes: cornered(stored.pipes, open.pipes),
    links: cornered(stored.links ?? [], open.links ?? []),
  };
}
