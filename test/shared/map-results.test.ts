import { CAUTION_COLOUR, colourScale, coloursOf, DANGER_COLOUR } from '@shared/map/colouring';
import { drawingOf } from '@shared/map/drawing';
import { GRID_KEY, gridColours } from '@shared/map/grid-colouring';
import { pointOfPlace } from '@shared/map/readout';
import { envelopeValues, FrameReader } from '@shared/map/run-values';
import { elementsNamed } from '@shared/map/search';
import { routeLength } from '@shared/project/routes';
import { routeBetween } from '@shared/project/shortest-route';
import { byAdjustment, gridSummary, pipeAdjustments } from '@shared/results/grid-summary';
import { SI_UNITS, Units } from '@shared/units/quantities';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { aTown } from '../support/large-networks';
import { aLine, aNetwork, G, junction, link, pipe, reservoir, run, section } from '../support/lines';
import { aPartingLine, aPump } from '../support/plants';

const si = new Units(SI_UNITS, 9810);
const RISE = 500 / G;
const near = (...values) => values.map((value) => expect.closeTo(value, 3));

test.each([
  ['highest', [100, 100 + RISE], 100 + RISE],
  ['lowest', [100, 100 - RISE], 100 - RISE],
  ['rise', [0, RISE], RISE],
  ['drop', [0, RISE], RISE],
])('the %s of a sudden closure is Joukowsky’s', (measure, nodes, ofPipe) => {
  const values = envelopeValues(run(aLine()), measure);
  expect([...values.nodes, ...values.pipes]).toEqual(near(...nodes, ofPipe));
});

test('a frame has at each node what its gauge read then, and a pipe is no higher than its ends', () => {
  const town = aTown(40, { duration: 2 });
  const result = run({ ...town, gauges: town.nodes.map(({ id }) => ({ id, node: id })) });
  const drawing = drawingOf(town);
  const reader = new FrameReader(result, drawing);
  for (const frame of [0, 80, 200]) {
    const { nodes, pipes } = reader.values('pressure', frame);
    expect([...nodes]).toEqual(near(...result.gauges.map(({ head, elevation }) => head[frame] - elevation)));
    expect([...reader.values('change', frame).nodes]).toEqual(
      near(...result.gauges.map(({ head }) => head[frame] - head[0])),
    );
    expect(
      drawing.pipes.filter(({ index, from, to }) => pipes[index] > Math.min(nodes[from], nodes[to]) + 1e-3),
    ).toEqual([]);
  }
});

test('a node that only a pump reaches has no value in the frames, and no colour', () => {
  const project = aPump({}, { duration: 1 });
  const result = run(project);
  const reader = new FrameReader(result, drawingOf(project));
  const { nodes } = coloursOf(reader.values('pressure', 0), colourScale(result, 'pressure', si));
  expect([reader.headsAt(1), nodes[1]]).toEqual([undefined, undefined]);
  expect(reader.headsAt(0)[0]).toBeCloseTo(70, 3);
});

test('the pipes that stand out are those that the run warns of', () => {
  const result = run(
    aTown(120, {
      duration: 3,
      events: [
        {
          target: 'J9-9',
          burst: [
            [0.1, 0],
            [0.11, 0.5],
          ],
        },
      ],
    }),
  );
  const { pipes } = coloursOf(envelopeValues(result, 'lowest'), colourScale(result, 'lowest', si));
  const painted = (...colours) => result.pipes.filter((_, at) => colours.includes(pipes[at])).map(({ id }) => id);
  expect(painted(CAUTION_COLOUR, DANGER_COLOUR)).toEqual(result.warning('below-atmospheric').pipes);
  expect(painted(DANGER_COLOUR)).toEqual(result.warning('below-vapour')?.pipes ?? []);
});

test('a column that parts has the colour of vapour', () => {
  const result = run(aPartingLine({ cavitation: 'gas' }));
  expect(coloursOf(envelopeValues(result, 'lowest'), colourScale(result, 'lowest', si)).pipes).toEqual([DANGER_COLOUR]);
});

test('a pressure takes the band that the legend gives it, in the user’s unit', () => {
  const scale = colourScale(
    run(aTown(40, { duration: 2 })),
    'highest',
    new Units({ system: 'si', pressure: 'bar' }, 1e4),
  );
  expect(scale.label).toBe('Highest pressure (bar gauge)');
  expect(new Set(scale.colours).size).toBe(scale.stops.length + 1);
  for (const [band, bar] of scale.stops.entries()) {
    expect([-1e-6, 1e-6].map((off) => scale.colourOf(10 * bar + off))).toEqual(scale.colours.slice(band, band + 2));
  }
});

test('a place along a pipe follows its corners', () => {
  const line = aLine();
  line.nodes.forEach((node, at) => (node.position = [30 * at, 10 * at]));
  line.pipes[0].vertices = [[0, 10]];
  expect(pointOfPlace(drawingOf(line), run(line), { pipe: 'top-valve', chainage: 250 })).toEqual(near(10, 10));
});

test('a search gives the exact name first, then those that start with it', () => {
  const nodes = ['old-j1', 'J10', 'J1', 'K'].map((id) => junction(id));
  expect(elementsNamed(drawingOf({ nodes, pipes: [] }), ' j1').map(({ id }) => id)).toEqual(['J1', 'J10', 'old-j1']);
});

test('the summary of a grid counts what rounding to whole reaches did', () => {
  // At 10 m a reach: exact, 104 → 100, 26 → 30, 14 → 10, and under half a reach.
  const lengths = [100, 104, 26, 14, 4];
  const nodes = [reservoir('0', 50), ...lengths.map((_, at) => junction(`${at + 1}`))];
  const pipes = lengths.map((length, at) => pipe(`${at}`, `${at + 1}`, section({ length })));
  const result = run(aNetwork(nodes, pipes, { timeStep: 0.01, duration: 0.1 }));
  const tally = (count, length) => ({ count, lengthShare: expect.closeTo(length / 248, 9) });
  expect(gridSummary(result)).toMatchObject({
    lumped: tally(1, 4),
    adjusted: [tally(3, 144), tally(2, 40), tally(1, 14)],
    worst: { id: '3-4', change: expect.closeTo(10 / 14 - 1, 9) },
  });
  expect(byAdjustment(pipeAdjustments(result)).map(({ length }) => length)).toEqual([14, 26, 104, 100, 4]);
  expect(gridColours(pipeAdjustments(result)).pipes).toEqual([...GRID_KEY.colours, CAUTION_COLOUR]);
});

test('a picked route is unbroken, and as short as Floyd and Warshall’s', () => {
  const names = [...'abcdefg'];
  const name = fc.constantFrom(...names);
  fc.assert(
    fc.property(
      fc.array(fc.tuple(name, name, fc.nat(9)), { maxLength: 14, size: 'max' }),
      name,
      name,
      (edges, from, to) => {
        const pipes = edges.flatMap(([a, b, length], id) => (length ? { ...pipe(a, b, section({ length })), id } : []));
        const links = edges.flatMap(([a, b, length], id) => (length ? [] : link('check-valve', a, b, { id })));
        const apart = Object.fromEntries(names.flatMap((a) => names.map((b) => [a + b, a === b ? 0 : Infinity])));
        for (const [a, b, length] of edges) apart[a + b] = apart[b + a] = Math.min(apart[a + b], length);
        for (const via of names)
          for (const pair in apart) apart[pair] = Math.min(apart[pair], apart[pair[0] + via] + apart[via + pair[1]]);

        const route = routeBetween({ nodes: names.map((id) => reservoir(id, 1)), pipes, links }, from, to);
        expect(route ? routeLength(route) : 0).toBe(apart[from + to] === Infinity ? 0 : apart[from + to]);
        for (const { pipe: id, reversed, offset } of route?.legs ?? []) {
          expect(apart[from + edges[id][Number(reversed)]]).toBe(offset);
        }
      },
    ),
  );
});
