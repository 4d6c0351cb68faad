import { TASKS } from '@main/jobs/tasks';
import { expect, test } from 'vitest';
import { aLine } from '../support/lines';

test('the window’s response reaches an excitation past the tenth mode', () => {
  const highest = (excitations) => {
    const project = { ...aLine(), excitations };
    const input = { project, scenario: project.scenarios[0].id, request: { source: 'valve' } };
    return TASKS.response(input, () => {}).frequency.at(-1);
  };
  // The tenth mode of the shut line is at 9.5 Hz.
  expect(highest([])).toBeCloseTo(1.05 * 9.5, 6);
  expect(highest([{ id: 'shaft', type: 'shaft', speed: 60 * 15 }])).toBeCloseTo(1.05 * 15, 6);
});
