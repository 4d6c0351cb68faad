import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawingOf, withNodesMoved, withPlacesOf } from '@shared/map/drawing';
import { Viewport } from '@shared/map/viewport';
import { elementAt, elementsWithin } from '../../src-renderer/map/hit-test';
import { aTown, aTree } from '../support/large-networks';
import { junction, reservoir } from '../support/lines';

const joining = (...pairs) =>
  pairs.map(([from, to], index) => ({ id: `${from}${to}${index}`, from, to, sections: [] }));
const placed = (id, x, y) => ({ ...junction(id), position: [x, y] });
const placesOf = (project) => Object.fromEntries(drawingOf(project).nodes.map(({ id, at }) => [id, at]));

test('a pumping main comes out as a straight line from its sump', () => {
  const nodes = [reservoir('top', 90), junction('b'), junction('a'), reservoir('sump', 0)];
  const links = [{ id: 'pump', type: 'pump', from: 'sump', to: 'a' }];
  expect(placesOf({ nodes, pipes: joining('ab', ['b', 'top']), links })).toEqual({
    sump: [0, 0],
    a: [100, 0],
    b: [200, 0],
    top: [300, 0],
  });
});

test('no two pipes of a tree cross', () => {
  const { pipes } = drawingOf(aTree(6, 1));
  const side = ([a, b], c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
  const straddles = (p, q) => side(p, q[0]) * side(p, q[1]) < 0;
  const crossing = pipes.filter((p) =>
    pipes.some((q) => straddles(p.points, q.points) && straddles(q.points, p.points)),
  );
  expect([pipes.length, crossing]).toEqual([63, []]);
});

test('nodes between two given ones are spread between them, and a spur points away from the rest', () => {
  const nodes = [placed('a', 0, 0), junction('b'), junction('c'), placed('d', 0, 30), junction('e')];
  const at = placesOf({ nodes, pipes: joining('ab', 'bc', 'cd', 'de') });
  expect([at.b, at.c]).toEqual([10, 20].map((y) => [0, expect.closeTo(y)]));
  expect(at.e).toEqual([expect.closeTo(0), expect.toSatisfy((y) => y > 30)]);
});

test('any network gets a place for each node, and keeps those that it gave', () => {
  const position = fc.option(fc.tuple(fc.integer({ min: -5, max: 5 }), fc.nat(5)), { nil: undefined, freq: 2 });
  const pairs = fc.array(fc.tuple(fc.nat(12), fc.nat(12)), { maxLength: 25 });
  fc.assert(
    fc.property(fc.array(position, { maxLength: 12 }), pairs, (positions, ends) => {
      const nodes = positions.map((position, index) => ({ ...junction(String(index)), position }));
      const pipes = joining(...ends.map((pair) => pair.map(String)));
      const drawn = drawingOf({ nodes, pipes }).nodes.map(({ at }) => at);
      expect(drawn.flat().filter(Number.isFinite)).toHaveLength(2 * nodes.length);
      expect(positions.map((given, node) => given ?? drawn[node])).toEqual(drawn);
      const bare = drawingOf({ nodes: nodes.map(({ id }) => junction(id)), pipes });
      expect(new Set(bare.nodes.map(({ at }) => String(at))).size).toBe(nodes.length);
    }),
  );
});

test('pipes in parallel do not hide each other, whichever way they run', () => {
  const { pipes } = drawingOf({ nodes: [placed('a', 0, 0), placed('b', 10, 0)], pipes: joining('ab', 'ba', 'ab') });
  expect(pipes.map(({ points }) => points[1][1])).toEqual([0, 3, -3]);
});

test('moved nodes take their pipes along, as if drawn afresh', () => {
  const pipes = joining('ab', 'bc');
  const before = drawingOf({ nodes: [placed('a', 0, 0), placed('b', 5, 0), placed('c', 9, 1)], pipes });
  const after = drawingOf({ nodes: [placed('a', 0, 0), placed('b', 6, 2), placed('c', 10, 3)], pipes });
  expect(withNodesMoved(before, new Set([1, 2]), [1, 2]).pipes).toEqual(after.pipes);
});

test('a run is drawn where the open project has its nodes, and keeps those that are gone', () => {
  const stored = { nodes: [junction('a'), placed('b', 1, 1), placed('c', 2, 2)], pipes: joining('ab', 'bc') };
  const open = { nodes: [placed('b', 7, 7), placed('a', 5, 5)], pipes: joining('ab') };
  expect(placesOf(withPlacesOf(stored, open))).toEqual({ a: [5, 5], b: [7, 7], c: [2, 2] });
});

test.each([
  [4e6, 5e3],
  [43.3, 1e-3],
])('a map at %d that spans %d fills its frame, with y upwards', (origin, span) => {
  const bounds = { left: origin, bottom: origin, right: origin + span, top: origin + span };
  const view = Viewport.fitting(bounds, { width: 400, height: 220 }, 10, 0);
  expect(view.toScreen([origin, origin])).toEqual([expect.closeTo(100), expect.closeTo(210)]);
  expect(view.toMap([300, 10])).toEqual([1, 1].map(() => expect.closeTo(origin + span, 7)));
});

test('the index finds what a walk along every pipe finds', () => {
  const drawing = drawingOf(aTown(60));
  const coordinate = fc.integer({ min: -100, max: 1000 });
  fc.assert(
    fc.property(coordinate, coordinate, (x, y) => {
      const away = ([px, py]) => Math.hypot(px - x, py - y);
      const walk = ({ points: [a, b] }) =>
        Math.min(...Array.from({ length: 201 }, (_, i) => away(a.map((v, axis) => v + (i / 200) * (b[axis] - v)))));
      const nearest = Math.min(...drawing.pipes.map(walk));
      const found = elementAt(drawing, [x, y], 20);
      if (drawing.nodes.some(({ at }) => away(at) <= 20)) expect(found.kind).toBe('node');
      else if (found) expect(walk(found)).toBeLessThan(Math.min(20, nearest) + 0.5);
      else expect(nearest).toBeGreaterThan(20);

      const inside = ([px, py]) => px >= 0 && px <= x && py >= 0 && py <= y;
      expect(elementsWithin(drawing, { left: 0, bottom: 0, right: x, top: y })).toEqual([
        ...drawing.nodes.filter(({ at }) => inside(at)),
        ...drawing.pipes.filter(({ points }) => points.every(inside)),
      ]);
    }),
  );
});
