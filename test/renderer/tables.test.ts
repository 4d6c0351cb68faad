import { conditionsOf } from '@shared/physics/fluid';
import { SI_UNITS, Units } from '@shared/units/quantities';
import { expect, test } from 'vitest';
import { columnsOf } from '../../src-renderer/tables/columns';
import { rowsOf } from '../../src-renderer/tables/query';
import { itemsMatching } from '../../src-renderer/ui/menu';

const pipe = (id, diameter, tag?) => ({
  id,
  from: 'a',
  to: 'b',
  tag,
  sections: [{ length: 10, diameter, waveSpeed: 1000, friction: { darcy: 0.02 } }],
});
const project = { nodes: [], pipes: [pipe('P10', 0.3048, 'iron'), pipe('P9', 0.1), pipe('Q1', 0.15, 'PVC')] };
const columns = columnsOf('pipes', project, conditionsOf({}));

function names(query, choice = SI_UNITS) {
  return rowsOf(3, columns, { filters: {}, ...query }, new Units(choice, 9810)).map((row) => project.pipes[row].id);
}

test.each([
  [{ Name: 'p' }, ['P10', 'P9']],
  [{ Name: '*1' }, ['Q1']],
  [{ Bore: '150' }, ['Q1']],
  [{ Bore: '>150' }, ['P10']],
  [{ Bore: '<= 150' }, ['P9', 'Q1']],
  [{ Bore: '100..200', Tag: 'pvc' }, ['Q1']],
  [{ Bore: 'wide' }, []],
])('the filter %o leaves %o', (filters, expected) => expect(names({ filters })).toEqual(expected));

test('a filter is in the units that are shown', () => {
  expect(names({ filters: { Bore: '12' } }, { system: 'us', pressure: 'psi' })).toEqual(['P10']);
});

test('names sort as they are counted, and empty cells go last either way', () => {
  expect(names({ sort: { label: 'Name', descending: false } })).toEqual(['P9', 'P10', 'Q1']);
  expect(names({ sort: { label: 'Tag', descending: true } })).toEqual(['Q1', 'P10', 'P9']);
});

test('a search takes its words in any order, and whole words lead', () => {
  const items = ['Burst of 312', 'Demand of 12', 'Burst of 12'].map((label) => ({ label }));
  expect(itemsMatching(items, '12 burst').map(({ label }) => label)).toEqual(['Burst of 12', 'Burst of 312']);
});
