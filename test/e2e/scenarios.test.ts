import { expect, test } from 'vitest';
import { endToEnd, eventually } from '../support/e2e';
import { aLine, areaOf, law } from '../support/lines';
import { openProjectFile } from '../support/map';

const { start } = endToEnd();

test('a load case is added and overridden, a problem leads to its row, and its run tells the override and gives the forces', async () => {
  const window = await start();
  const { page, button, field, goTo, choose, type, region, answer, run, download } = window;
  await openProjectFile(window, { ...aLine({ opening: law(0, 1, 5, 0) }), fluid: { density: 1000 } });
  await goTo('test');
  await button('Add load cases…').click();
  expect(await page.getByRole('dialog').innerText()).toContain('Not offered: the model has no pump that runs');
  await page.getByRole('checkbox', { name: 'Full rejection' }).uncheck();
  await page.getByRole('checkbox', { name: 'Acceptance' }).uncheck();
  await button('Add 1 scenario').click();
  // Michaud's 2·L·v/(g·T).
  await eventually(() => answer('Largest rise')).toBe('10.19 m');

  await button('Add an override').click();
  await choose('Override 1: part', 'Outlet valve');
  await choose('Override 1: change', 'Take it out');
  await page.getByText('The laws of “valve” are kept').waitFor();
  await eventually(() => answer('Largest rise')).toBe('0.00 m');
  await choose('Override 1: change', 'Rated head');
  expect(await region('Overrides').innerText()).toContain('base 100.00 m');
  await type('Override 1: value', '-25');
  await goTo('Gauges');
  await button(/override 1: rated ?head must be greater than 0/i).click();
  await eventually(() => field('Override 1: value').evaluate((input) => input === document.activeElement)).toBe(true);
  // A quarter of the rated head doubles the flow.
  await type('Override 1: value', '25');
  await eventually(() => answer('Largest rise')).toMatch(/^20\.3[89] m/);

  await button('Add an override').click();
  await choose('Override 2: part', 'Outlet valve');
  await choose('Override 2: change', 'Time of the manoeuvre');
  await type('Override 2: value', '0');
  await run(1);
  expect(await page.getByRole('note', { name: 'Overrides' }).innerText()).toContain(
    'Rated head of “valve”: 25.00 m, in place of 100.00 m.',
  );
  await button('Forces').click();
  await page.getByText('Straight runs: from the profile').click();
  await button('Add a straight run').click();
  await type('From of run', '400');
  await page.getByRole('cell', { name: '400.00' }).waitFor();
  const rows = (await download('Forces CSV')).bytes.toString().split('\r\n');
  expect(rows[0]).toBe('Time (s),run (kN)');
  // In kN, ρ·a·v·A for the fifth of 1 m/s that the part opening passes.
  expect(Number(rows[10].split(',')[1])).toBeCloseTo(1000 * 0.2 * areaOf(0.5), 1);
});
