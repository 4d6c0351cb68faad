import { median, quantile } from 'd3-array';
import { archiveRun } from '../support/archived-run';
import { aTown } from '../support/large-networks';
import { inWindow } from './in-window';

const PIPES = 15_000;

/** In the page: the time from each frame to the next, while `keys` are pressed on the map in turn, one a frame. */
async function frameTimes(keys) {
  const map = document.querySelector('[aria-label="Map of the run"]');
  const times = [];
  for (let last = await new Promise(requestAnimationFrame); times.length < 90;) {
    map.dispatchEvent(new KeyboardEvent('keydown', { key: keys[times.length % keys.length], bubbles: true }));
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}

/** In the page: presses a button, and waits for the frame that paints what it opens. */
async function timeToPaint([name, selector]) {
  const started = performance.now();
  [...document.querySelectorAll('button')].find(({ textContent }) => textContent.trim().startsWith(name)).click();
  while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  return performance.now() - started;
}

async function measure({ page }) {
  // A search by role walks the whole page, which would weigh on the figures.
  const button = (name) => page.locator(`main button:text-is("${name}"), main button[aria-label="${name}"]`);
  const say = (what, figure) => console.log(`Town of ${PIPES} pipes, ${what}: ${figure}`);
  const open = async (name, selector) =>
    say(`opening ${name}`, `${(await page.evaluate(timeToPaint, [name, selector])).toFixed(0)} ms`);
  async function frames(what, keys) {
    const times = await page.evaluate(frameTimes, keys);
    say(what, `median ${median(times).toFixed(0)} ms a frame, 95% within ${quantile(times, 0.95).toFixed(0)} ms`);
  }

  await page.getByRole('button', { name: /^Town/ }).click();
  await page.waitForFunction(() => document.querySelector('nav')?.textContent.includes('Run 1'), null, {
    timeout: 120_000,
  });
  await open('Run 1', '[aria-label="Map of the run"]');
  for (const zoom of ['all of it', 'a seventh of it', 'a fortieth of it']) {
    await frames(`panning over ${zoom}`, ['ArrowLeft', 'ArrowRight']);
    await button('Zoom in').dblclick();
  }
  await button('Fit').click();
  await button('Over time').click();
  await button('Play').click();
  await frames('playing', ['']);
  await open('Charts', 'figure canvas');
  await open('Cross-check', 'main > p > button.link');
  await open('Wave map', '[aria-label^="Distance-time map"]');
  await open('Extremes', '[aria-label="Extremes at the nodes"]');
  await open('Grid', '[aria-label="Map of the grid"]');
}

export const benchMap = () => inWindow('Map', measure, (archive) => archiveRun(archive, aTown(PIPES)));
