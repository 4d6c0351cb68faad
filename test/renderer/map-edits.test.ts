import { keysOf, sum } from '@shared/lists';
import { drawingOf } from '@shared/map/drawing';
import { amended, amendmentOf, amendmentSchema } from '@shared/project/amendment';
import { checkDraft, draftProblems } from '@shared/project/check';
import { pack, unpack } from '@shared/ipc/codec';
import { LINK_TYPES } from '@shared/project/links';
import { newLine } from '@shared/project/new-line';
import { NODE_TYPES } from '@shared/project/nodes';
import { byList, pickAll } from '@shared/project/parts';
import { pipeLength } from '@shared/project/profile';
import { inputHashes } from '@main/formats/input-hash';
import fc from 'fast-check';
import { freeze, produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { setOnDevices, setOnSections, setTags } from '../../src-renderer/model/bulk-edits';
import { pinLayout } from '../../src-renderer/model/course';
import { changeType } from '../../src-renderer/model/device-edits';
import { addBranch, followPipeEnds, midway, rename } from '../../src-renderer/model/edits';
import { addInParallel, addTurbine, swapEnds } from '../../src-renderer/model/link-edits';
import { removeParts } from '../../src-renderer/model/remove-parts';
import { withHole } from '../../src-renderer/scenario/bursts';
import { quickEvents } from '../../src-renderer/scenario/quick-events';
import { clipOf, pasteClip } from '../../src-renderer/schematic/clipboard';
import { cutPipe, drawLink, drawPipe, placeNode, putLinkInPipe } from '../../src-renderer/schematic/draw-edits';
import { drawnAlike } from '../../src-renderer/schematic/drawn-alike';
import { drawnScale } from '../../src-renderer/schematic/drawn-scale';
import { moveNodes } from '../../src-renderer/schematic/move-edits';
import { aTown } from '../support/large-networks';
import { example, law } from '../support/lines';
import '../support/seed';

/** Makes an edit as the window does. */
const edited = (project, recipe) =>
  produce(project, (draft) => {
    recipe(draft);
    followPipeEnds(project, draft);
  });
const drawn = (project) => edited(freeze(project, true), (draft) => pinLayout(draft, drawingOf(project)));
const picking = (picked) => ({ ...byList(() => []), ...picked });

/** 500 m of pipe, drawn 100 up and then 100 across. */
const bentLine = () =>
  edited(newLine(), ({ nodes, pipes }) => {
    [nodes[0].position, nodes[1].position] = [
      [0, 0],
      [100, 100],
    ];
    Object.assign(pipes[0], { vertices: [[0, 100]], tag: 'steel' });
  });

describe('on a pipe with a corner', () => {
  test('a cut shares out the length and the corners, and both parts keep the tag', () => {
    const { nodes, pipes } = edited(bentLine(), (draft) => cutPipe(draft, 0, 0.25, 'air-valve'));
    expect(nodes[2]).toMatchObject({ type: 'air-valve', position: [0, 50], elevation: 71.25 });
    expect(pipes.map((pipe) => [pipeLength(pipe), pipe.vertices, pipe.tag])).toEqual([
      [125, undefined, 'steel'],
      [375, [[0, 100]], 'steel'],
    ]);
  });

  test('a valve goes in where it is put, as wide as the pipe', () => {
    const project = edited(bentLine(), (draft) => putLinkInPipe(draft, 0, 'valve', 0.75, 0.1));
    expect(draftProblems(project)).toEqual([]);
    expect(project.nodes.slice(2).map(({ position }) => position.map(Math.round))).toEqual([
      [40, 100],
      [60, 100],
    ]);
    expect(project.links).toMatchObject([{ diameter: 0.5, from: 'J1', to: 'valve-2-out' }]);
  });

  test('the corner moves only with both ends, and the results stay in date', () => {
    const moved = (...nodes) => edited(bentLine(), (draft) => moveNodes(draft, new Set(nodes), [5, 7]));
    expect([moved(0), moved(0, 1)].map(({ pipes }) => pipes[0].vertices)).toEqual([[[0, 100]], [[5, 107]]]);
    expect(inputHashes(moved(0))).toEqual(inputHashes(newLine()));
  });

  test('a copy has its own names and place, and no gauge or law', () => {
    const line = bentLine();
    const project = edited(line, (draft) =>
      pasteClip(draft, clipOf(line, drawingOf(line), picking({ pipes: [0] })), [1050, 50]),
    );
    expect(project.pipes[1]).toEqual({
      ...line.pipes[0],
      id: 'main-2',
      from: 'reservoir-2',
      to: 'valve-2',
      vertices: [[1000, 100]],
    });
    expect([project.gauges, project.scenarios]).toEqual([line.gauges, line.scenarios]);
  });
});

test('a project that has no positions gains none from an edit off the map', () => {
  expect(JSON.stringify(edited(newLine(), (draft) => addBranch(draft, 1)))).not.toContain('position');
});

test('a new pipe is as long as it is drawn only where the others are', () => {
  const sketch = drawn(aTown(60));
  expect(drawnScale(sketch.pipes, drawingOf(sketch))).toBeUndefined();
  const drawing = drawingOf(sketch);
  const surveyed = edited(sketch, ({ pipes }) => {
    for (const {
      index,
      points: [[x0, y0], [x1, y1]],
    } of drawing.pipes)
      pipes[index].sections[0].length = 0.3048 * Math.hypot(x1 - x0, y1 - y0);
  });
  const scale = drawnScale(surveyed.pipes, drawing);
  const {
    id,
    position: [x, y],
  } = surveyed.nodes[5];
  const { pipes } = edited(surveyed, (draft) => {
    placeNode(draft, 'outlet', [x + 1000, y]);
    drawPipe(draft, { from: id, to: 'outlet', corners: [] }, scale);
  });
  expect(pipes.at(-1).sections).toMatchObject([{ length: 304.8, friction: { hazenWilliams: 120 } }]);
});

test('a running pump can be tripped, a shut valve opened, and a burst is sized by its pipe', () => {
  const project = edited(bentLine(), (draft) => {
    for (const type of ['pump', 'valve']) putLinkInPipe(draft, 0, type, 0.5, 0.1);
    draft.links[1].opening = 0;
  });
  const offers = (device) => Object.fromEntries(quickEvents(project, project.scenarios[0], [device]));
  expect(project.links.map((link) => Object.keys(offers(link)))).toEqual([['Trip'], ['Open']]);
  expect(offers(project.nodes[2])).toEqual({ Burst: [{ target: 'J1', burst: law(1, 0, 1.1, 0.125) }] });
  expect(withHole(law(1, 0, 2, 0.05, 3, 0.1), 0.5)).toEqual(law(1, 0, 2, 0.25, 3, 0.5));
});

/** Each takes numbers to choose by, and returns a recipe, or nothing where there is nothing to apply it to. */
function editsOn(project, [a, b, c]) {
  const among = (list = [], number = a) => (list.length > 0 ? number % list.length : -1);
  const [node, other, pipe, link] = [
    among(project.nodes),
    among(project.nodes, b),
    among(project.pipes),
    among(project.links),
  ];
  const [nodeType, linkType] = [NODE_TYPES, LINK_TYPES].map((types) => keysOf(types)[among(keysOf(types), c)]);
  const run = node !== other && {
    from: project.nodes[node].id,
    to: project.nodes[other].id,
    corners: c % 2 ? [[a, b]] : [],
  };
  const some = byList((list) => pickAll(project)[list].filter((index) => (index + b) % (3 + (c % 9)) === 0));
  const hasEvents = (devices) => [...quickEvents(project, project.scenarios[0], devices).values()][0] ?? [];
  const freeId = `name ${a} ${b} ${c} ${JSON.stringify(project).length}`;
  const cuttable = pipe >= 0 && pipeLength(project.pipes[pipe]) > 0.1;
  return {
    place: (draft) => placeNode(draft, nodeType, [a, b]),
    pipe: run && ((draft) => drawPipe(draft, run)),
    link: run && ((draft) => drawLink(draft, linkType, run)),
    cut: cuttable && ((draft) => cutPipe(draft, pipe, b / 1000, nodeType)),
    insert: cuttable && ((draft) => putLinkInPipe(draft, pipe, linkType, b / 1000, (c + 1) / 1000)),
    move: (draft) => moveNodes(draft, new Set(some.nodes), [a, -b]),
    paste: (draft) => pasteClip(draft, clipOf(project, drawingOf(project), some), [a, b]),
    remove: (draft) => removeParts(draft, some),
    branch: node >= 0 && ((draft) => addBranch(draft, node)),
    turbine: node >= 0 && ((draft) => addTurbine(draft, node)),
    twin: link >= 0 && ((draft) => addInParallel(draft, link)),
    swap: link >= 0 && ((draft) => swapEnds(draft, link)),
    retype: node >= 0 && ((draft) => changeType(draft, { list: 'nodes', index: node }, nodeType)),
    rename: node >= 0 && ((draft) => rename(draft, 'nodes', node, freeId)),
    gauge: pipe >= 0 && ((draft) => draft.gauges.push({ id: freeId, ...midway(project.pipes[pipe]) })),
    event: (draft) =>
      draft.scenarios[0].events.push(
        ...hasEvents([...some.nodes.map((at) => project.nodes[at]), ...some.links.map((at) => project.links[at])]),
      ),
    speeds: (draft) => setOnSections(draft, some.pipes, { waveSpeed: 300 + a }),
    tags: (draft) => setTags(draft, some.pipes, c % 2 ? 'zone' : undefined),
    lower: (draft) => setOnDevices(draft, 'nodes', some.nodes, 'elevation', -a),
  };
}

const KEEP_LENGTH = ['place', 'link', 'cut', 'insert', 'move', 'turbine', 'twin', 'retype', 'speeds', 'tags', 'lower'];
/** What a half-drawn network may still lack. */
const UNFINISHED = /not connected|no source of head|at least one pipe/;

test('any sequence of edits leaves references whole and every node placed, and is saved as it stands', () => {
  const starts = [newLine(), example('rising-main-protected'), example('soulom-c4'), aTown(30)].map(drawn);
  const numbers = fc.array(fc.nat(1000), { minLength: 3, maxLength: 3 });
  const step = fc.tuple(fc.constantFrom(...Object.keys(editsOn(starts[0], [0, 0, 0]))), numbers);
  fc.assert(
    fc.property(fc.constantFrom(...starts), fc.array(step, { maxLength: 25, size: 'max' }), (start, steps) => {
      let [project, saved] = [start, structuredClone(start)];
      for (const [name, chosen] of steps) {
        const before = project;
        project = edited(before, editsOn(before, chosen)[name] || (() => {}));
        expect(draftProblems(project).filter(({ message }) => !UNFINISHED.test(message))).toEqual([]);
        expect(project.nodes.every(({ position }) => position?.every(Number.isFinite))).toBe(true);
        if (KEEP_LENGTH.includes(name))
          expect(sum(project.pipes, pipeLength)).toBeCloseTo(sum(before.pipes, pipeLength), 5);
        if (drawnAlike(before, project)) expect(drawingOf(project)).toEqual(drawingOf(before));
        saved = checkDraft(
          freeze(amended(saved, amendmentSchema.parse(unpack(pack(amendmentOf(before, project))))), true),
        );
        expect(saved).toEqual(project);
        expect(inputHashes(saved)).toEqual(inputHashes(structuredClone(project)));
      }
    }),
  );
});

test('a hash is as the runs in older archives have it', () => {
  expect(inputHashes(drawn(newLine()))).toEqual(['a73d6bf1c531e48bbe68c2ed0c7ab800cd29e6c6a70949442ece908534f58d87']);
});

test('saving one edit of a town sends that part alone', () => {
  const town = drawn(aTown(2000));
  const after = edited(town, (draft) => void (draft.pipes[700].sections[0].length = 5));
  expect(amendmentOf(town, after)).toMatchObject({
    nodes: [[0, town.nodes.length]],
    pipes: [[0, 700], after.pipes[700], [701, town.pipes.length]],
  });
});
