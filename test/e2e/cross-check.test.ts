import { expect, test } from 'vitest';
import { endToEnd, eventually } from '../support/e2e';

const { start } = endToEnd();

test('a run is cross-checked, a method is drawn, its working exports, and the map and Bergeron’s diagram open', async () => {
  const user = await start();
  const { page } = user;
  await user.button(/Cauterets/).click();
  await user.run(1);
  await user.button(/^Measured in 1916, nozzle/).waitFor();

  await user.button('Cross-check').click();
  expect(
    await page
      .getByRole('row', { name: /Joukowsky/ })
      .first()
      .innerText(),
  ).toMatch(/no\s+T = 2.093 s is longer than 2L\/a/);
  await page.getByRole('checkbox', { name: 'Draw Allievi' }).check();
  await user.button('Charts').click();
  expect(await user.button(/^Allievi’s chain/).count()).toBe(2);

  await user.button('Working').click();
  await user.button('De Sparre’s chain').click();
  const { name, bytes } = await user.download('Working as CSV');
  expect(name).toMatch(/de-sparre.csv$/);
  expect(bytes.toString().trim().split('\n')).toHaveLength(await page.getByRole('row').count());

  await user.button('Wave map').click();
  await page
    .getByRole('figure', { name: /Distance-time map/ })
    .locator('canvas')
    .hover({ position: { x: 165, y: 20 } });
  expect(parseFloat((await page.getByText('Here:').innerText()).slice(5))).toBeGreaterThan(50);
  await user.button('Bergeron').click();
  await user.choose('Gauge', 'pau');
  await page.getByRole('figure', { name: 'Bergeron diagram at pau' }).waitFor();
});

test('a scenario’s cross-check follows the model, and says why a branched one has none', async () => {
  const user = await start();
  const openCrossCheck = async () => {
    await user.goTo(/^closure/);
    await user.page.getByText('Cross-check by the classical methods').click();
  };
  await user.button('New line').click();
  await openCrossCheck();
  await user.type('Time of point 2', '0,5');
  await user.page.getByText('A closure in T = 0.5 s').waitFor();
  await user.goTo('Nodes and branches');
  await user.button('Add a pipe from this node').click();
  await openCrossCheck();
  await user.page.getByText('not a line, as two pipes leave the reservoir').waitFor();
});

test('the calculator answers, refuses at the field, and becomes a project with the same surge', async () => {
  const user = await start();
  const valueOf = (name) => user.page.getByRole('row', { name }).getByRole('cell').nth(1).innerText();
  await user.button('Quick calculator').click();
  await user.type('Wave speed', '1250');
  await eventually(() => valueOf(/^Critical time/)).toBe('1.6 s');
  await user.type('Length', '0');
  await user.page.getByText('Must be greater than 0').waitFor();
  await user.type('Length', '1000');
  const surge = await valueOf(/^Surge, shut in/);
  await user.button('Turn into a project').click();
  await user.run(1);
  expect(await user.answer('Largest rise')).toBe(surge);
});

test('the validation page recomputes the cases, shows the shortfalls, and opens an example', async () => {
  const user = await start();
  await user.button('Validation').click();
  const vouvry = user.region('Vouvry, six closures');
  expect(await vouvry.innerText()).toMatch(/27\s+2\d\.\d+\s+±5.4\s+passes[^]*Known shortfall/);
  expect(await user.page.getByText('FAILS').count()).toBe(0);
  await vouvry.getByRole('button', { name: 'Open the example' }).click();
  await user.goTo(/^close-9s/);
  await user.button(/^Measured peak/).waitFor();
});
