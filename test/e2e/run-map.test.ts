import { expect, test } from 'vitest';
import { archiveRun } from '../support/archived-run';
import { endToEnd, eventually } from '../support/e2e';
import { aTown } from '../support/large-networks';
import { run } from '../support/lines';

const { start, scratch } = endToEnd();
const town = aTown(200, { duration: 3 });

async function openTown(file, change?) {
  const { result } = archiveRun(scratch(file), town, change);
  const user = await start(scratch(file));
  await user.button(/^Town/).click();
  await user.goTo(/^Run 1/);
  async function find(name) {
    await user.field('Find by name').fill(name);
    await user.field('Find by name').press('Enter');
  }
  return { ...user, result, find, map: user.page.getByLabel('Map of the run') };
}

test('a network opens on its map, where a node gives its history and two give a route', async () => {
  const { page, map, find, button, choose, region, result } = await openTown('map.sqlite');
  await region('Map')
    .getByText(`Highest ${result.extremes.highest.pressure.toFixed(2)} m gauge`)
    .waitFor();
  await choose('Pressure unit', 'bar');
  await region('Map').getByText('Highest pressure (bar gauge)').waitFor();
  await choose('Pressure unit', 'm');

  // A search brings the node to the middle.
  await find('j5-6');
  const { minHead, maxHead, elevation } = result.nodes.find(({ id }) => id === 'J5-6');
  const [lowest, highest] = [minHead, maxHead].map((head) => (head - elevation).toFixed(2));
  const history = page.getByRole('figure', { name: 'Pressure at “J5-6”' });
  await history.getByText(`From ${lowest} to ${highest} m gauge`).waitFor();
  expect(await history.innerText()).not.toMatch(/Coarse/);
  await map.hover();
  await eventually(() => page.getByRole('tooltip').innerText()).toMatch(
    new RegExp(`J5-6”\nHighest\n${highest} m gauge`),
  );

  const picture = () =>
    region('Map')
      .locator('canvas')
      .nth(1)
      .evaluate((canvas) => canvas.toDataURL());
  await button('Over time').click();
  const atRest = await picture();
  await button('Play').click();
  await region('Map').getByText('t = 3 s').waitFor();
  expect(await picture()).not.toBe(atRest);

  await button('Pick a route').click();
  await map.click();
  await find('R0-0');
  await page.getByRole('figure', { name: 'Piezometric head along J5-6 → R0-0' }).waitFor();
  await button('Charts').click();
  await page.getByRole('figure', { name: 'Piezometric head along J5-6 → R0-0' }).waitFor();
});

test('the grid is summed up, and its step is halved with one click', async () => {
  const { page, button, result } = await openTown('grid.sqlite');
  await button('Grid').click();
  const cells = (name) => page.getByRole('row', { name }).getByRole('cell').allInnerTexts();
  const short = town.pipes.filter(({ sections }) => sections[0].length < 5).length;
  await eventually(() => cells('Lumped as rigid columns')).toContain(String(short));
  await button('Rerun at half the step').click();
  const finer = run(aTown(200, { duration: 3, timeStep: 0.005 }));
  const pressures = [result, finer].map(({ extremes }) => extremes.highest.pressure.toFixed(2));
  await eventually(async () => (await cells(/^Highest/)).slice(1, 3)).toEqual(pressures);
});

test('a run of another engine says that it is not reproduced, and is not halved', async () => {
  const { page, button, find } = await openTown('older.sqlite', (stored) => {
    for (const node of stored.result.nodes) node.maxHead += 0.5;
    return { ...stored, result: { ...stored.result, engineVersion: '0.0.1' } };
  });
  await find('J5-6');
  await eventually(() => page.locator('.grave').innerText()).toMatch(/does not reproduce the run/);
  await button('Grid').click();
  await button('Rerun at half the step').click();
  await eventually(() => page.locator('.grave').innerText()).toMatch(/^Engine 0.0.1 computed this run/);
});
