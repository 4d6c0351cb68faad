import { expect, test } from 'vitest';
import { endToEnd, eventually } from '../support/e2e';

const { start } = endToEnd();

test('a cock is swept from its scenario, exported, and marked out of date by an edit', async () => {
  const { button, goTo, type, region, download } = await start();
  await button(/Toulouse rotating cock/).click();
  await goTo('fundamental');
  await type('Sweep from', '2.688');
  await type('Sweep to', '3.488');
  await type('Sweep points', '3');
  await button('Sweep').click();
  const text = () => region('Speed sweep').innerText();
  await eventually(text).toMatch(/Largest swing: 3[12]\.\d\d m at “cock”, at 3.088 Hz/);
  expect(await text()).not.toContain('Out of date');
  expect((await download('Sweep CSV')).bytes.toString()).toContain('3.088,1.544,');
  await type('Duration', '10');
  await eventually(text).toContain('Out of date');
});
