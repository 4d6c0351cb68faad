import { checkProject, draftProblems } from '@shared/project/check';
import { withOverrides } from '@shared/project/design/overrides';
import { pathText } from '@shared/project/place';
import fc from 'fast-check';
import { freeze, produce } from 'immer';
import { expect, test } from 'vitest';
import { changeType } from '../../src-renderer/model/device-edits';
import { rename } from '../../src-renderer/model/edits';
import { followRemovals } from '../../src-renderer/model/references';
import { removeParts } from '../../src-renderer/model/remove-parts';
import { addSectionAfter, removeSection, replaceSections } from '../../src-renderer/model/section-edits';
import { splitPipe } from '../../src-renderer/model/split-pipe';
import { setOverrides } from '../../src-renderer/scenario/edits';
import { overrideChoices } from '../../src-renderer/scenario/override-choices';
import { aLine, example, law, section } from '../support/lines';

const edit = (project, recipe) =>
  produce(freeze(project, true), (draft) => {
    recipe(draft);
    followRemovals(project, draft);
  });
const troubles = (project) => draftProblems(project).map(({ path }) => pathText(path));
const sweepOf = (scenario, axis) => ({ id: 'sweep', type: 'sweep', scenario, axes: [{ from: 0.2, to: 0.9, ...axis }] });

function aPlant() {
  const plant = example('hydropower');
  const tank = { target: 'tank', field: 'area' };
  plant.scenarios[1].overrides = [
    { ...tank, value: 30 },
    { pipe: 'penstock', section: 2, field: 'diameter', value: 2 },
  ];
  const parameter = { ...tank, from: 10, to: 50 };
  plant.design = {
    straightRuns: [{ id: 'steep', pipe: 'penstock', from: 100, to: 300 }],
    studies: [
      sweepOf('acceptance', { pipe: 'penstock', field: 'darcy' }),
      { id: 'worst', type: 'worst-case', scenario: 'rejection', parameter, measure: 'tank.highestLevel' },
      { id: 'size', type: 'sizing', scenarios: ['rejection', 'acceptance'], parameter },
      { id: 'closure', type: 'closure', scenario: 'rejection', target: 'unit', closingTime: 8 },
    ],
  };
  return checkProject(plant);
}

test.each([
  ['nodes', 1, 'tank'],
  ['links', 0, 'unit'],
  ['pipes', 1, 'penstock'],
  ['scenarios', 0, 'rejection'],
  ['scenarios', 1, 'acceptance'],
])('renaming one of the %s (%d, “%s”) is the same as having named it so', (list, index, old) => {
  const plant = aPlant();
  const renamed = edit(plant, (draft) => rename(draft, list, index, 'new.$1'));
  const expected = JSON.stringify(plant).replace(new RegExp(`"${old}(?=[".])`, 'g'), () => '"new.$1');
  expect(renamed).toEqual(JSON.parse(expected));
});

test('a part takes its overrides and straight runs with it; a study of it stays faulty when the name is used again', () => {
  const plant = aPlant();
  const without = edit(plant, (draft) => removeParts(draft, { nodes: [], links: [], pipes: [1] }));
  expect(without.scenarios[1].overrides).toEqual([plant.scenarios[1].overrides[0]]);
  expect(without.design.straightRuns).toEqual([]);
  expect(troubles(edit(without, (draft) => draft.pipes.push(plant.pipes[1])))).toEqual([
    'design.studies[0].axes[0].field',
  ]);

  const fewer = edit(plant, (draft) => (draft.scenarios = plant.scenarios.toSpliced(1, 1)));
  const again = edit(fewer, (draft) => rename(draft, 'scenarios', 1, 'acceptance'));
  expect(troubles(again)).toEqual(['design.studies[0].scenario', 'design.studies[2].scenarios']);
});

/** Sections of 100 m, each known by its wave speed. The third has another bore in the scenario, and in a sweep. */
function aMarkedLine() {
  const third = { pipe: 'top-valve', section: 3, field: 'diameter' };
  const sections = [1, 2, 3, 4].map((at) => section({ length: 100, waveSpeed: 1000 + at }));
  const line = aLine({ sections, overrides: [{ ...third, value: 0.4 }] });
  return checkProject({ ...line, design: { studies: [sweepOf('test', third)] } });
}

test('however sections are added, removed, pasted and split, an override keeps its own or becomes a problem', () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(9), fc.nat(9), fc.integer({ min: 1, max: 7 })), { maxLength: 5 });
  fc.assert(
    fc.property(steps, (plan) => {
      let project = aMarkedLine();
      for (const [kind, whichPipe, whichSection, eighths] of plan) {
        const pipe = whichPipe % project.pipes.length;
        const { sections } = project.pipes[pipe];
        const at = whichSection % sections.length;
        const length = sections.reduce((total, each) => total + each.length, 0);
        const halves = [0, 1].map(() => section({ length: sections[at].length / 2 }));
        project = edit(project, (draft) => {
          if (kind === 0) {
            addSectionAfter(draft, pipe, at);
            draft.pipes[pipe].sections[at + 1].waveSpeed = 1000;
          } else if (kind === 1 && sections.length > 1) removeSection(draft, pipe, at);
          else if (kind === 2) replaceSections(draft, pipe, sections.toSpliced(at, 1, ...halves));
          else splitPipe(draft, pipe, (length * eighths) / 8, 'junction');
        });
      }
      const faults = troubles(project).join();
      const marked = project.pipes.flatMap(({ sections }) => sections).filter(({ waveSpeed }) => waveSpeed === 1003);
      if (marked.length === 0) return void expect(faults).toContain('overrides');
      const sound = project.scenarios[0].overrides.filter(({ section }) => section !== undefined);
      const model = withOverrides({ ...project, scenarios: [{ ...project.scenarios[0], overrides: sound }] }, 0);
      for (const { waveSpeed, diameter } of model.pipes.flatMap(({ sections }) => sections))
        expect(diameter).toBe(waveSpeed === 1003 ? 0.4 : 0.5);
      const { pipe, section: number } = project.design.studies[0].axes[0];
      const varied = project.pipes.find(({ id }) => id === pipe)?.sections[number - 1];
      expect(varied ? [varied] : marked).toEqual(marked);
      expect(varied !== undefined || /overrides|studies/.test(faults)).toBe(true);
    }),
    { numRuns: 200 },
  );
});

test('a split pipe keeps its overrides over its whole length, its loss once, and its straight runs in their places', () => {
  const whole = { pipe: 'top-valve' };
  const overrides = [
    { ...whole, field: 'diameter', value: 0.4 },
    { ...whole, field: 'lossCoefficient', value: 2 },
  ];
  const straightRuns = law(0, 100, 100, 300, 300, 500).map(([from, to]) => ({ id: `at ${from}`, ...whole, from, to }));
  const design = { straightRuns, studies: [sweepOf('test', { ...whole, field: 'darcy' })] };
  const split = edit(checkProject({ ...aLine({ overrides }), design }), (draft) =>
    splitPipe(draft, 0, 250, 'junction'),
  );
  const sections = withOverrides(split, 0).pipes.flatMap((pipe) => pipe.sections);
  expect(sections.map(({ diameter, lossCoefficient }) => [diameter, lossCoefficient])).toEqual([
    [0.4, 2],
    [0.4, undefined],
  ]);
  expect(split.design.straightRuns.map(Object.values)).toEqual([
    ['at 0', 'top-valve', 0, 100],
    ['at 100, part 1', 'top-valve', 100, 250],
    ['at 100, part 2', 'top-valve-2', 0, 50],
    ['at 300', 'top-valve-2', 50, 250],
  ]);
  expect(troubles(split)).toEqual(['design.studies[0].axes[0].field']);
});

test('a field that means something else in a new type becomes a problem, and a device that is put in keeps its laws', () => {
  const line = aLine({ events: [], overrides: [{ target: 'valve', field: 'diameter', value: 0.05 }] });
  line.nodes[1] = { id: 'valve', type: 'leak', elevation: 0, diameter: 0.02 };
  const device = { type: 'outlet', ratedFlow: 0.1, ratedHead: 100 };
  const events = [{ target: 'valve', opening: law(0, 1, 1, 0) }];
  line.scenarios.push({ id: 'other', duration: 4, overrides: [{ target: 'valve', device }], events });
  const retyped = edit(checkProject(line), (draft) => changeType(draft, { list: 'nodes', index: 1 }, 'relief-valve'));
  expect(troubles(retyped)).toEqual(['scenarios[0].overrides[0]']);
  expect(retyped.scenarios[1].events).toEqual(events);
  expect(edit(retyped, (draft) => setOverrides(draft, 1, [])).scenarios[1]).toEqual({
    id: 'other',
    duration: 4,
    events: [],
  });
});

test.each(['hydropower', 'rising-main-protected'])('whatever is chosen in “%s”, a fault shows at its row', (id) => {
  const project = checkProject(example(id));
  for (const { id: target } of [...project.nodes, ...project.links]) {
    for (const { override } of overrideChoices(project, 0, { target })) {
      const faults = troubles(edit(project, (draft) => setOverrides(draft, 0, [override])));
      expect(faults.filter((path) => path !== 'scenarios[0].overrides[0]')).toEqual([]);
    }
  }
});
