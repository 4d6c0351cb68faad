import { extent, median } from 'd3-array';
import { hasGivenLevel, type ProjectNode } from '../project/nodes';
import type { Point } from '../project/schema';
import { distance, pointBetween } from './geometry';

/** The nodes that a pipe or a link joins, by their index. */
export interface Ends {
  from: number;
  to: number;
}

const DEFAULT_STEP = 100;
/** Branches of a tree lie this share of a step apart. */
const ROW = 0.7;

/** The usual length of a pipe on the map, so that what is added matches what is there. */
function stepOf(given: (Point | undefined)[], branches: Ends[]): number {
  const lengths = branches.map(({ from, to }) => (given[from] && given[to] && distance(given[from], given[to])) || NaN);
  const spans = [0, 1].map((axis) => extent(given, (at) => at?.[axis])).map(([low = 0, high = 0]) => high - low);
  return median(lengths) ?? (Math.max(...spans) / Math.sqrt(given.length) || DEFAULT_STEP);
}

/** The bearing that keeps furthest from all of `taken`. */
function freeBearing(taken: number[]): number {
  const sorted = taken.toSorted((a, b) => a - b);
  let best = { gap: 0, bearing: 0 };
  for (const [index, bearing] of sorted.entries()) {
    const gap = (sorted[index + 1] ?? sorted[0]! + 2 * Math.PI) - bearing;
    if (gap > best.gap) best = { gap, bearing: bearing + gap / 2 };
  }
  return best.bearing;
}

class Layout {
  readonly at: (Point | undefined)[];
  readonly step: number;
  private readonly neighbours: number[][];
  private readonly searched = new Set<number>();
  private readonly bridges = new Map<string, number>();

  constructor(
    private readonly given: (Point | undefined)[],
    branches: Ends[],
  ) {
    this.at = [...given];
    this.step = stepOf(given, branches);
    this.neighbours = given.map(() => []);
    for (const { from, to } of branches) {
      this.neighbours[from]!.push(to);
      this.neighbours[to]!.push(from);
    }
  }

  /** The nodes with no place that `root` leads to, nearest first, each with the one before it. */
  private treeFrom(root: number, skipped?: Set<number>): Map<number, number> {
    const parents = new Map([[root, root]]);
    for (const node of parents.keys()) {
      for (const next of this.neighbours[node]!) {
        if (!this.at[next] && !parents.has(next) && !skipped?.has(next)) parents.set(next, node);
      }
    }
    return parents;
  }

  /** Spreads the nodes that lie between `root` and other given nodes along straight lines. */
  bridgeFrom(root: number): void {
    const parents = this.treeFrom(root, this.searched);
    for (const last of parents.keys()) {
      this.searched.add(last);
      const end = this.neighbours[last]!.find((next) => this.given[next] && next !== root);
      if (end === undefined || this.at[last]) continue;
      const chain: number[] = [];
      let start = last;
      for (; !this.at[start]; start = parents.get(start)!) chain.push(start);
      const pair = `${Math.min(start, end)} ${Math.max(start, end)}`;
      const earlier = this.bridges.get(pair) ?? Number(this.neighbours[start]!.includes(end));
      this.bridges.set(pair, earlier + 1);
      for (const [index, node] of chain.entries()) {
        const share = (index + 1) / (chain.length + 1);
        this.at[node] = pointBetween(this.at[end]!, this.at[start]!, share, earlier * ROW * this.step);
      }
    }
  }

  /** Draws a tree away from `root`, with its longest way straight on. Returns how many rows it takes. */
  growFrom(root: number): number {
    const parents = this.treeFrom(root);
    if (parents.size === 1) return 1;
    const twigs = new Map(Array.from(parents.keys(), (node) => [node, { height: 0, rows: 0, row: 0, column: 0 }]));
    const children = Map.groupBy([...parents.keys()].slice(1), (node) => parents.get(node)!);
    for (const node of [...parents.keys()].reverse()) {
      const [twig, parent] = [twigs.get(node)!, twigs.get(parents.get(node)!)!];
      twig.rows ||= 1;
      if (node === root) break;
      parent.rows += twig.rows;
      parent.height = Math.max(parent.height, twig.height + 1);
    }
    const [x, y] = this.at[root]!;
    const around = this.neighbours[root]!.flatMap((next) => (this.at[next] ? [this.at[next]] : []));
    const bearing = freeBearing(around.map((other) => Math.atan2(other[1] - y, other[0] - x)));
    const [cos, sin] = [this.step * Math.cos(bearing), this.step * Math.sin(bearing)];
    for (const [node, below] of children) {
      let { row } = twigs.get(node)!;
      const column = twigs.get(node)!.column + 1;
      for (const child of below.sort((a, b) => twigs.get(b)!.height - twigs.get(a)!.height)) {
        this.at[child] = [x + column * cos + ROW * row * sin, y + column * sin - ROW * row * cos];
        row += Object.assign(twigs.get(child)!, { row, column }).rows;
      }
    }
    return twigs.get(root)!.rows;
  }
}

/** Where the water comes from goes on the left: a level that nothing leads into, then any level, highest first. */
function rootsInOrder(nodes: readonly ProjectNode[], branches: Ends[]): number[] {
  const fed = new Set(branches.map(({ to }) => to));
  const ranks = nodes.map((node, index) => ({
    index,
    rank: (hasGivenLevel(node) ? 0 : 2) + Number(fed.has(index)),
    head: hasGivenLevel(node) ? node.head : 0,
  }));
  return ranks.sort((a, b) => a.rank - b.rank || b.head - a.head).map(({ index }) => index);
}

/** A place for every node: its own where it has one. `step` is the usual length of a pipe on that map. */
export function layOut(nodes: readonly ProjectNode[], branches: Ends[]): { positions: Point[]; step: number } {
  const given = nodes.map(({ position }) => position);
  if (given.every((at) => at !== undefined)) return { positions: given, step: stepOf(given, branches) };
  const layout = new Layout(given, branches);
  const { at, step } = layout;
  const placed = () => [...at.keys()].filter((node) => at[node]);
  for (const node of placed()) layout.bridgeFrom(node);
  for (const node of placed()) layout.growFrom(node);
  const [left = 0] = extent(at, (point) => point?.[0]);
  let [top = step] = extent(at, (point) => point?.[1]);
  for (const root of rootsInOrder(nodes, branches)) {
    if (at[root]) continue;
    at[root] = [left, top - step];
    top -= step + (layout.growFrom(root) - 1) * ROW * step;
  }
  return { positions: at as Point[], step };
}
