import { draftProblems } from '@shared/project/check';
import { knobsOf } from '@shared/project/design/knobs';
import { elementsOf } from '@shared/project/elements';
import { rangeProblem } from '@shared/project/fields';
import { produce } from 'immer';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addStudy, duplicateStudy, removeStudy } from '../../src-renderer/studies/edits';
import { roundTripOf, slowestPeriodOf } from '../../src-renderer/studies/periods';
import { likelyRange } from '../../src-renderer/studies/ranges';
import { studyStarters } from '../../src-renderer/studies/starters';

const FOLDER = 'resources/examples';
const names = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.json') ? file.slice(0, -5) : []));
const example = (name) => JSON.parse(readFileSync(`${FOLDER}/${name}.json`, 'utf8'));
const startersOf = (project, question) => studyStarters(project, 0).filter((each) => each.question === question);
const withStudy = (project, starter) => produce(project, (draft) => addStudy(draft, starter));

describe.each(names)('in the example %s', (name) => {
  const project = example(name);

  test('every starter, added twice, leaves a project with no problem', () => {
    const count = studyStarters(project, 0).length;
    expect(count).toBeGreaterThanOrEqual(2);
    for (let at = 0; at < count; at++) {
      const once = withStudy(project, studyStarters(project, 0)[at]);
      expect(draftProblems(withStudy(once, studyStarters(once, 0)[at]))).toEqual([]);
    }
  });

  test('every parameter gets a rising range that it can take', () => {
    const targets = [...new Map(elementsOf(project).map(({ id, type }) => [type, { target: id }])).values()];
    for (const owner of [{}, { pipe: project.pipes[0].id, section: 1 }, ...targets]) {
      for (const knob of knobsOf(project, 0, owner)) {
        const { from, to } = likelyRange(project, 0, { ...owner, field: knob.field }, knob);
        expect(from, knob.field).toBeLessThan(to);
        expect(rangeProblem(knob, from) ?? rangeProblem(knob, to), knob.field).toBeUndefined();
      }
    }
  });
});

test.each([
  ['soulom-c4', ['closure', 'timing', 'sweep', 'uncertainty', 'law']],
  ['hydropower', ['tank', 'closure', 'flywheel', 'timing', 'sweep', 'uncertainty', 'law']],
  ['rising-main-protected', ['vessel', 'flywheel', 'timing', 'sweep', 'uncertainty']],
])('%s is asked only what fits it', (name, questions) => {
  expect(new Set(studyStarters(example(name), 0).map(({ question }) => question))).toEqual(new Set(questions));
});

test('the time scales are 2L/a and the period of the rigid column', () => {
  const project = example('hydropower');
  project.pipes[1].sections.forEach((section) => (section.waveSpeed = 1000));
  expect(roundTripOf(project)).toBeCloseTo(2 * (4000 / 1200 + 420 / 1000), 9);
  const tunnelArea = (Math.PI * 3.2 ** 2) / 4;
  expect(slowestPeriodOf(project)).toBeCloseTo(2 * Math.PI * Math.sqrt((4000 * 40) / (9.80665 * tunnelArea)), 6);
});

test('a closure is sized only in the scenarios that close', () => {
  const project = example('soulom-c4');
  const opening = [
    [0, 0],
    [5, 1],
  ];
  project.scenarios.push({ id: 'opening', duration: 8, events: [{ target: 'nozzle', opening }] });
  expect(startersOf(project, 'closure').map(({ study }) => study.scenarios)).toEqual([['56-4']]);
});

test('a flywheel starts from the estimate where the model gives no inertia', () => {
  const project = example('rising-main');
  delete project.links[0].inertia;
  const { from, to } = startersOf(project, 'flywheel')[0].study.parameter;
  // Thorley's fits for 81 kW at 1,480 rpm: 0.81 kg·m² for the pump and 1.60 for the motor.
  expect(from).toBeCloseTo(2.4, 1);
  expect(to / from).toBeCloseTo(100, 6);
});

test('a start and a shutdown are offered once, and timed over a whole swing of the tank', () => {
  const project = example('hydropower');
  const [starter] = startersOf(project, 'timing');
  expect(starter.scenario.events[0].opening.map(([, opening]) => opening)).toEqual([0, 1, 1, 0]);
  expect(starter.study).toMatchObject({ measure: 'tank.highestLevel', parameter: { field: 'manoeuvre2.start' } });
  expect(starter.study.parameter.to - starter.study.parameter.from).toBeGreaterThan(slowestPeriodOf(project));
  expect(startersOf(withStudy(project, starter), 'timing').map(({ scenario }) => scenario)).toEqual([undefined]);
});

test('a turbine’s best closure takes its governor’s time, within the project’s overspeed', () => {
  const project = example('hydropower');
  const overspeed = project.design.limits.normal.overspeed.value;
  expect(startersOf(project, 'law')[0].study).toMatchObject({ target: 'unit', closingTime: 7, overspeed });
});

test('a copy takes a free name, and deleting the last study leaves the project as it was', () => {
  const project = example('soulom-c4');
  const twice = produce(withStudy(project, startersOf(project, 'sweep')[0]), (draft) => duplicateStudy(draft, 0));
  expect(twice.design.studies.map(({ id }) => id)).toEqual(['sweep', 'sweep-2']);
  expect(produce(twice, (draft) => [1, 0].forEach((index) => removeStudy(draft, index)))).toEqual(project);
});
