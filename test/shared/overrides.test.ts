import { calibrate } from '@main/engine/calibration/calibrate';
import { estimate } from '@main/engine/estimate/estimate';
import { findResonance } from '@main/engine/frequency/resonance';
import { draftNetwork } from '@main/formats/epanet/write-network';
import { inputHashes } from '@main/formats/input-hash';
import { computeScan } from '@main/jobs/compute-scan';
import { runReport } from '@main/report/run-report';
import { checkProject, draftProblems } from '@shared/project/check';
import { knobsOf } from '@shared/project/design/knobs';
import { applyOverrides } from '@shared/project/design/overrides';
import { elementsOf } from '@shared/project/elements';
import { expect, test } from 'vitest';
import {
  aLine,
  aNetwork,
  example,
  junction,
  largestGap,
  law,
  link,
  run,
  section,
  withScenario,
} from '../support/lines';
import { pdfPages } from '../support/pdf';
import { aTank, runOf } from '../support/plants';
import { recordOf } from '../support/records';

const short = (id, duration = 3) => withScenario(example(id), { duration, observations: undefined });
const overridden = (project, ...overrides) => checkProject(withScenario(project, { overrides }));
function edited(project, edit) {
  const copy = structuredClone(project);
  edit(copy);
  return checkProject(copy);
}
/** Without the clock, and what tells of the overrides. */
const bare = (result) => ({ ...result, solveSeconds: 0, createdAt: '', changes: undefined });

const vessel = { type: 'air-vessel', gasVolume: 0.5, totalVolume: 2 };

test.each([
  ['a level', 'hydropower', [{ target: 'lake', field: 'head', value: 505 }], (p) => (p.nodes[0].head = 505)],
  [
    'a field of a part',
    'hydropower',
    [{ target: 'unit', field: 'governor.closingTime', value: 5 }],
    (p) => (p.links[0].governor.closingTime = 5),
  ],
  ['a part out', 'hydropower', [{ target: 'unit', field: 'governor', out: true }], (p) => delete p.links[0].governor],
  [
    'a tank out',
    'hydropower',
    [{ target: 'tank', out: true }],
    (p) => (p.nodes[1] = { id: 'tank', type: 'junction', elevation: 465 }),
  ],
  [
    'a vessel in, then resized',
    'rising-main-protected',
    [
      { target: 'knoll', device: vessel },
      { target: 'knoll', field: 'size', value: 4 },
    ],
    (p) => (p.nodes[2] = { id: 'knoll', elevation: 48, ...vessel, gasVolume: 1, totalVolume: 4 }),
  ],
  [
    'a flag and a choice',
    'rising-main-protected',
    [
      { target: 'pump-1', field: 'checkValve', value: false },
      { target: 'pump-2', field: 'characteristic', value: 'Mixed' },
    ],
    (p) => ((p.links[0].checkValve = false), (p.links[1].characteristic = 'mixed')),
  ],
  [
    'one section’s wall, and every section’s friction',
    'soulom-c4',
    [
      { pipe: 'main', section: 3, field: 'thickness', value: 0.03 },
      { pipe: 'main', field: 'darcy', value: 0.03 },
    ],
    (p) => {
      p.pipes[0].sections[2].thickness = 0.03;
      for (const each of p.pipes[0].sections) each.friction = { darcy: 0.03 };
    },
  ],
  ['the fluid', 'soulom-c4', [{ field: 'temperature', value: 40 }], (p) => (p.fluid = { ...p.fluid, temperature: 40 })],
  [
    'a law',
    'vouvry',
    [
      { target: 'nozzle', field: 'manoeuvre.time', value: 4 },
      { target: 'nozzle', field: 'lawFactor', value: 0.5 },
    ],
    (p) => (p.scenarios[0].events[0].opening = law(0, 0.5, 4, 0)),
  ],
])('overriding %s gives the run and the hash of the model edited by hand', (_, id, overrides, edit) => {
  const [project, byHand] = [overridden(short(id), ...overrides), edited(short(id), edit)];
  const [made, expected] = [runOf(project), runOf(byHand)];
  expect(bare(made.result)).toEqual(bare(expected.result));
  expect([made.inputHash, inputHashes(project)[0]]).toEqual([expected.inputHash, expected.inputHash]);
  expect(made.inputHash).not.toBe(inputHashes(checkProject(short(id)))[0]);
  expect(made.result.changes).toHaveLength(overrides.length);
});

test('estimates, modes, scans, fits and EPANET files are those of the model edited by hand', () => {
  const line = aLine({ sections: [section({ friction: { darcy: 0.02 } })], opening: law(0, 1, 0.3, 0), duration: 6 });
  const swaying = withScenario(line, {
    events: [{ target: 'valve', opening: law(0, 0.5), sine: { amplitude: 0.05, frequency: 0.5 } }],
  });
  const trace = recordOf(line, { samples: 600, delay: 0.5 });
  const fitOf = (project) => calibrate(project, [{ name: 'r', trace, datum: 'head', gauge: 'valve' }], ['waveSpeed']);
  const tools = [
    [line, (project) => estimate(project)],
    [line, (project) => findResonance(project, 0, { count: 2 })],
    [line, (project) => draftNetwork(project, 0).text.replace(/\[TITLE][^[]*/, '')],
    [line, (project) => ({ ...fitOf(project), project: undefined })],
    [swaying, (project) => computeScan(project, 0, { target: 'valve', from: 0.4, to: 0.5, points: 2 })],
  ];
  for (const [project, tool] of tools) {
    const outcome = (subject) => bare({ ...Object(tool(subject)) });
    const made = outcome(
      overridden(project, { target: 'top', field: 'head', value: 120 }, { field: 'waveSpeedFactor', value: 0.9 }),
    );
    const byHand = edited(project, (p) => ((p.nodes[0].head = 120), (p.pipes[0].sections[0].waveSpeed = 900)));
    expect(made).toEqual(outcome(byHand));
    expect(made).not.toEqual(outcome(checkProject(project)));
  }
});

test('overrides touch neither the base model nor another scenario', () => {
  const base = checkProject(example('hydropower'));
  const project = edited(base, (p) => (p.scenarios[1].overrides = [{ target: 'tank', field: 'area', value: 30 }]));
  const before = structuredClone(project);
  const [hashes, own] = [inputHashes(base), inputHashes(project)];
  expect(own.map((hash, at) => hash === hashes[at])).toEqual([true, false, true]);
  expect(project).toEqual(before);
});

test('a link that is out is bypassed with no loss, and a pump that is out stands shut', () => {
  const line = aLine({ sections: [section({ friction: { darcy: 0.02 } })], timeStep: 0.01 });
  const [top, valve] = line.nodes;
  const pipes = [{ ...line.pipes[0], from: 'joint' }];
  const links = [link('orifice', 'top', 'joint', { diameter: 0.1 })];
  const throttled = aNetwork([top, junction('joint'), valve], pipes, line.scenarios[0], { links });
  const { gauge } = run(overridden(throttled, { target: 'orifice', out: true }));
  expect(largestGap(gauge('valve').head, run(line).gauge('valve').head)).toBeLessThan(1e-3);

  const station = short('rising-main-protected');
  const alone = edited(station, (p) => (p.links.pop(), p.scenarios[0].events.pop()));
  const idle = run(overridden(station, { target: 'pump-2', out: true }));
  expect(idle.node('station').minHead).toBeCloseTo(run(alone).node('station').minHead, 3);
});

test.each(['hydropower', 'rising-main-protected', 'soulom-c4', 'toulouse-clack'])(
  'every knob of “%s” reads back what it was set to',
  (id) => {
    const project = checkProject(example(id));
    const { id: first } = project.pipes[0];
    const targets = elementsOf(project).map((element) => ({ target: element.id }));
    for (const owner of [{}, { pipe: first }, { pipe: first, section: 1 }, ...targets]) {
      for (const { field, value, set } of knobsOf(project, 0, owner).filter((knob) => !/Factor$/.test(knob.field))) {
        const wanted = 0.9 * (value || 0.01);
        const again = knobsOf(set(wanted), 0, owner).find((knob) => knob.field === field);
        expect(again.value, field).toBeCloseTo(wanted, 9);
      }
    }
  },
);

test.each([
  [{ target: 'tnak', field: 'area', value: 1 }, /no node or link "tnak"; did you mean "tank"/],
  [{ target: 'tank', field: 'aera', value: 1 }, /did you mean "area"/],
  [{ target: 'tank', field: 'area', value: -1 }, /area must be greater than 0/],
  [{ target: 'tank', field: 'area', value: '5' }, /area must be a number/],
  [{ target: 'tank', field: 'elevation', value: 1 }, /has no "elevation"/],
  [{ target: 'tank', field: 'crest', value: 400 }, /with this, node "tank", crest: must be above the floor/],
  [{ target: 'tank', pipe: 'tunnel', out: true }, /not both/],
  [{ target: 'tank', device: { ...vessel, elevation: 3 } }, /takes its elevation from "tank"/],
  [{ target: 'tank', device: { type: 'air-vessel' } }, /gasVolume/],
  [{ target: 'tank', value: 1 }, /needs its field/],
  [{ target: 'tank' }, /exactly one of/],
  [{ target: 'unit', field: 'opening', value: 0.5 }, /a law sets the opening/],
  [{ pipe: 'penstock', section: 3, field: 'diameter', value: 1 }, /has no section 3/],
  [{ pipe: 'penstock', out: true }, /needs a target/],
])('the override %j is refused at its own row', (faulty, message) => {
  const sound = { target: 'lake', field: 'head', value: 501 };
  const draft = withScenario(checkProject(example('hydropower')), { overrides: [sound, faulty, sound] });
  expect(draftProblems(draft).map(({ path }) => path)).toEqual([['scenarios', 0, 'overrides', 1]]);
  expect(() => checkProject(draft)).toThrow(message);
});

test('a law’s problem keeps its place when the law before it goes with its device, which is checked too', () => {
  const project = withScenario(short('rising-main-protected'), { overrides: [{ target: 'pump-1', out: true }] });
  project.scenarios[0].events[1].power = law(1, 1, 2, 0);
  expect(draftProblems(project)[0].path.slice(0, 4)).toEqual(['scenarios', 0, 'events', 1]);
  project.scenarios[0].events[0] = { target: 'pump-1', opening: law(0, 1) };
  expect(() => checkProject(project)).toThrow(/events\[0\].*takes a law for power or speed/);
});

test('a device that is put in says which demand it stops', () => {
  const project = withScenario(aTank(), { events: [], overrides: [{ target: 'end', device: vessel }] });
  expect(applyOverrides(checkProject(project), 0).changes).toEqual([
    'Air vessel at “end” (gas volume 0.5 m³, total volume 2 m³) in place of the junction, and its demand of 0.2 m³/s stops',
  ]);
});

test('a run’s report lists its overrides once, in the user’s units', async () => {
  const made = runOf(overridden(aLine({ head: 30.48 }), { target: 'top', field: 'head', value: 60.96 }));
  const text = (await pdfPages(await runReport(made, { system: 'us', pressure: 'psi' }))).join(' ');
  expect(text.match(/Head of “top”: [^,]*, in place of \S+ \w+/g)).toEqual([
    'Head of “top”: 200.0 ft, in place of 100.0 ft',
  ]);
});
