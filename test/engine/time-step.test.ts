import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { example, run } from '../support/lines';

const scenarios = readdirSync('resources/examples')
  .filter((file) => file.endsWith('.json'))
  .flatMap((file) => {
    const id = file.replace('.json', '');
    return example(id).scenarios.map((scenario) => [id, scenario.id]);
  });

test.each(scenarios)('the automatic step of %s, %s, is within half a percent of one four times finer', (id, name) => {
  const project = example(id);
  const scenario = project.scenarios.find((each) => each.id === name);
  Object.assign(scenario, { friction: 'steady', cavitation: 'none', timeStep: undefined });
  const automatic = run(project, name);
  scenario.timeStep = automatic.timeStep / 4;
  const [coarse, fine] = [automatic.nodes[1], run(project, name).nodes[1]];
  for (const extreme of ['maxHead', 'minHead']) {
    const swing = Math.max(fine.maxHead - fine.initialHead, fine.initialHead - fine.minHead);
    expect(Math.abs(coarse[extreme] - fine[extreme])).toBeLessThan(0.005 * swing);
  }
});
