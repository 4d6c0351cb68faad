import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { endToEnd } from '../support/e2e';
import { epanetHeads } from '../support/epanet';

const { start } = endToEnd();
const VILLAGE = readFileSync('resources/examples/val-fleuri.inp', 'utf8');

test('an EPANET file is imported at an hour, runs without a ripple, and is exported again', async () => {
  const user = await start();
  const offer = (text) =>
    user.page
      .locator('input[type=file]')
      .setInputFiles({ name: 'village.inp', mimeType: 'text/plain', buffer: Buffer.from(text) });

  await offer(VILLAGE.replace('C3   Mairie', 'C3   Nowhere'));
  await user.button('Import').click();
  expect(await user.page.getByRole('alert').innerText()).toContain('village.inp, line 33: undefined node Nowhere');
  await user.button('Cancel').click();

  await offer(VILLAGE);
  await user.type('Hour', '7');
  await user.button('Import').click();
  expect(await user.page.getByRole('list', { name: 'Assumed or simplified' }).innerText()).toContain('at hour 7');
  await user.button('Open the project').click();
  await user.run(1);
  expect(await user.answer('Largest rise')).toBe('0.00 m');

  await user.goTo('Project and fluid');
  await user.button('Export for EPANET').click();
  const { name, bytes } = await user.download('Save');
  const [expected, exported] = [await epanetHeads(VILLAGE, 7), await epanetHeads(bytes)];
  expect(name).toBe('village.inp');
  for (const [id, head] of expected) expect(exported.get(id)).toBeCloseTo(head, 2);
});
