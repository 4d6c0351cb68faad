import { median, quantile } from 'd3-array';
import { aTown } from '../support/large-networks';
import { onMap, openProjectFile } from '../support/map';
import { inWindow } from './in-window';

const PIPES = 15_000;
const [FRAMES, EDITS] = [60, 12];

/** In the page: with the button down or not, moves the pointer once in each frame, and times the frames. */
async function timeFrames({ frames, start: [x, y] }) {
  const canvas = document.querySelector('[aria-label="Map of the network"]');
  const { left, top } = canvas.getBoundingClientRect();
  const times = [];
  for (let frame = 0, last = performance.now(); frame < frames; frame++) {
    const place = { clientX: left + x + 10 + frame, clientY: top + y + 20 * Math.sin(frame / 5) };
    canvas.dispatchEvent(new PointerEvent('pointermove', { ...place, bubbles: true }));
    await new Promise(requestAnimationFrame);
    times.push(-last + (last = performance.now()));
  }
  return times;
}

/** In the page: enters a value in a field, ends a press on the map or clicks a button, and waits for the frame that paints `awaited`. */
async function timeToPaint(target, { text, at, awaited = 'main' }) {
  const started = performance.now();
  const { left, top } = target.getBoundingClientRect();
  if (at)
    target.dispatchEvent(new PointerEvent('pointerup', { clientX: left + at[0], clientY: top + at[1], bubbles: true }));
  else if (text === undefined) target.click();
  else {
    target.value = text;
    target.dispatchEvent(new Event('input', { bubbles: true }));
    target.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  }
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  while (!document.querySelector(awaited)) await new Promise(requestAnimationFrame);
  await painted();
  return performance.now() - started;
}

function report(what, times) {
  const spread = times.length > 1 ? `, 9 in 10 within ${quantile(times, 0.9).toFixed(0)} ms` : '';
  console.log(
    `Town of 15,000 pipes, ${what}: ${times.length > 1 ? 'median ' : ''}${median(times).toFixed(0)} ms${spread}`,
  );
}

export const benchEditor = () =>
  inWindow('Map editor', async (user) => {
    const { page } = user;
    const map = onMap(user);
    async function frames(what, start, held) {
      await map.moveTo(start);
      if (held) await page.mouse.down();
      report(`frame while ${what}`, await page.evaluate(timeFrames, { frames: FRAMES, start }));
      if (held) await page.mouse.up();
    }
    async function edits(what, name, first) {
      const [painted, saved] = [[], []];
      while (painted.length < EDITS) {
        const started = performance.now();
        painted.push(await user.field(name).evaluate(timeToPaint, { text: String(first + painted.length) }));
        await page.waitForFunction(() => document.querySelector('header [role=status]').textContent === 'Saved');
        saved.push(performance.now() - started);
      }
      report(`${what} to paint`, painted);
      report(`${what} to saved`, saved);
    }
    const show = async (what, name, awaited) =>
      report(what, [await page.getByRole('button', { name }).first().evaluate(timeToPaint, { awaited })]);

    await openProjectFile(user, aTown(PIPES));
    await map.canvas.waitFor();
    await user.button('Projects').click();
    await show('opening to painted map', /^Town/, 'canvas[width]');
    const middle = await map.middle();
    await frames('hovering', middle, false);
    await frames('panning the whole', [8, 8], true);
    await map.search('Find by name', 'J50-50');
    await frames('dragging a node', middle, true);
    await edits('edit of a node', 'Elevation', 10);
    await map.search('Find by name', 'P5000');
    await edits('edit of a pipe', 'Length', 100);
    await map.take('Valve');
    const insertions = [];
    while (insertions.length < EDITS) {
      await map.search('Find by name', `P${6000 + 100 * insertions.length}`);
      await map.moveTo(middle);
      await page.mouse.down();
      insertions.push(await map.canvas.evaluate(timeToPaint, { at: middle }));
      await page.mouse.up();
    }
    report('a valve put in a pipe to paint', insertions);
    await map.take('Select');
    await map.canvas.press('Control+a');
    await map.canvas.press('f');
    await frames('panning the whole, all selected', [8, 8], true);
    await edits('wave speed of every pipe', 'Wave speed', 900);
    await map.canvas.press('Escape');
    await show('opening the tables', 'Tables', '[role=grid]');
    await show('opening the scenario', /^burst/, '[aria-label="Live preview"]');
  });
