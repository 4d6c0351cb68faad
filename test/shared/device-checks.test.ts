import { checkProject } from '@shared/project/check';
import { ELEMENT_TYPES } from '@shared/project/elements';
import { LINK_TYPES } from '@shared/project/links';
import { movesByItself } from '@shared/project/nodes';
import { expect, test } from 'vitest';
import { aNetwork, example, junction, law, link, pipe, reservoir, run } from '../support/lines';

test.each(Object.keys(ELEMENT_TYPES))(
  'a new %s runs as it stands, and stays still unless it moves by itself',
  (type) => {
    const fields = { id: 'it', type, ...ELEMENT_TYPES[type].starter(0) };
    const project =
      type in LINK_TYPES
        ? aNetwork(
            [reservoir('top', 100), junction('a'), reservoir('end', 60)],
            [pipe('top', 'a')],
            {},
            { links: [link(type, 'a', 'end', fields)] },
          )
        : aNetwork([reservoir('top', 100), { elevation: 0, ...fields }], [pipe('top', 'it')]);
    project.pipes[0].sections[0].friction.darcy = 0.02;
    expect(run(project).extremes.surge.rise >= 1e-6).toBe(movesByItself(fields));
  },
);

const valve = (fields) => (p) => (p.links[1] = link('valve', 'sump', 'station', { id: 'pump-2', ...fields }));
const tank = (fields) => (p) => (p.nodes[2] = { id: 'knoll', type: 'surge-tank', elevation: 48, ...fields });
const when = (trigger) => (p) => (p.scenarios[0].events[0].when = trigger);

test.each([
  [
    (p) => (p.links[0].to = 'staton'),
    'links[0].to (link "pump-1"): there is no node "staton"; did you mean "station"?',
  ],
  [(p) => (p.links[0].id = 'knoll'), '"knoll" is also a node'],
  [(p) => (p.links[0].type = 'surge-tank'), 'stands at a node, so it goes in "nodes"'],
  [(p) => (p.nodes[1].type = 'pump'), 'joins two nodes, so it goes in "links"'],
  [(p) => (p.links[0].headCurve = law(0.1, 60, 0.05, 70)), 'headCurve[1][0] (link "pump-1"): flow must rise'],
  [(p) => (p.links[0].headCurve = [[0.1, 60], [0.2]]), 'a row must be [flow, head]'],
  [(p) => (p.links[0].suter = Array.from({ length: 9 }, (_, at) => [45 * at, 1, 1])), 'near 0.5 at the rated point'],
  [valve({}), 'give a kv or a cv'],
  [valve({ kv: 1, cv: 1 }), 'not both'],
  [valve({ kv: 1, curvePoints: law(0, 0, 100, 100) }), 'stroke must be at most 1'],
  [valve({ kv: 1, curvePoints: law(0, 0.02, 1, 1) }), 'or the valve never shuts'],
  [(p) => (p.scenarios[0].events[0].power = law(0, 1, 60, 0)), 'for a ramp, use speed'],
  [(p) => (p.scenarios[0].events[0].power = law(1, 0)), 'one point does not switch'],
  [valve({ kv: 1, curvePoints: law(0, 0, 0.5, 1, 1, 0.5) }), 'must not fall as the valve opens'],
  [tank({}), 'give an area, or a table'],
  [tank({ area: 1, inflowLoss: 3 }), 'throttleDiameter (node "knoll"): is needed'],
  [tank({ area: 1, crest: 40 }), 'must be above the floor'],
  [(p) => (p.scenarios[0].events[0].speed = law(0, 1)), 'takes one law in an event'],
  [(p) => (p.scenarios[0].events[1].target = 'pump-1'), 'already has a law'],
  [when({ watch: 'level', at: 'knoll', above: 1 }), 'nothing called "knoll" has a level'],
  [when({ watch: 'flow', at: 'pump-2' }), 'exactly one of above and below'],
  [
    (p) => Object.assign(p.pipes[0].sections[0], { thickness: undefined, waveSpeed: 400, creep: law(1, 1e-10) }),
    'creeps needs a thickness',
  ],
])('bad device %# gets its place and cause', (change, message) => {
  const project = example('rising-main');
  change(project);
  expect(() => checkProject(project)).toThrow(message);
});
