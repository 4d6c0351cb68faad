import { expect, test } from 'vitest';
import { endToEnd, eventually } from '../support/e2e';
import { pdfPages } from '../support/pdf';

const { start } = endToEnd();
const rowsOf = ({ page }, name) => page.getByRole('table', { name, exact: true }).locator('tbody tr').allInnerTexts();

test('modes open with their answer, excitations are edited and undone, and a bad one does not stop a run', async () => {
  const user = await start();
  const { page } = user;
  await user.button(/Cauterets/).click();
  await user.goTo('Resonance');
  expect(await user.answer('First period')).toBe('1.875 s');
  await page.getByRole('radio', { name: 'Mode 2', exact: true }).click();
  const kinds = async () => (await rowsOf(user, 'Nodes and antinodes')).map((row) => row.split('\t')[0]);
  await eventually(kinds).toEqual(['Node', 'Antinode', 'Node', 'Antinode']);

  await user.button('Excitations').click();
  await user.choose('Add an excitation', 'Governor hunting');
  await eventually(() => user.answer('Excitations too near')).toBe('None');
  await user.type('Period', '1.9');
  await eventually(() => user.answer('Excitations too near')).toBe('1 of 1');
  const [first] = await pdfPages((await user.download('Resonance PDF')).bytes);
  expect(first).toContain('Within 10%: hunting');

  await user.type('Period', '-1');
  await page.getByText('No margin is checked').waitFor();
  await user.button('Periods').click();
  await user.run(1);
  await user.goTo('Resonance');
  await user.button('Go to the field').click();
  await eventually(() => page.evaluate(() => document.activeElement.dataset.path)).toBe('excitations[0].period');
  await user.button('Undo').click();
  await eventually(() => user.answer('Excitations too near')).toBe('1 of 1');
  await user.button('Remove excitation hunting').click();
  await eventually(() => user.answer('Excitations too near')).toBe('Not checked');
});

test('a record’s peaks are matched to the modes, over the response', async () => {
  const user = await start();
  await user.button(/Field test/).click();
  await user.goTo('Resonance');
  await user.button('Response and record').click();
  await user.choose('Record', 'US-C4-2-1 (simulated)');
  await user.button(/arbitrary scale/).waitFor();
  expect((await rowsOf(user, 'Peaks of the record')).slice(0, 3).map((row) => row.split('\t')[2])).toEqual([
    '1',
    '2',
    '3',
  ]);
  expect((await user.download('Peaks CSV')).bytes.toString()).toMatch(/^Frequency \(Hz\),Amplitude \(m\),Mode/);
});

test('a pump’s rated speed is offered as an excitation, once', async () => {
  const user = await start();
  await user.button(/Rising main, protected/).click();
  await user.goTo('Resonance');
  await user.button('Excitations').click();
  await user.button(/^Take from the machines/).click();
  const names = async () => (await rowsOf(user, 'Margins')).map((row) => row.split('\t')[0]);
  await eventually(names).toEqual(['pump-1 shaft', 'pump-1 shaft × 2']);
  expect(await user.button(/^Take from the machines/).count()).toBe(0);
});
