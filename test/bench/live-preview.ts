import { median } from 'd3-array';
import { inWindow } from './in-window';

const EDITS = 30;

/** In the page: moves a point of the law, and waits for the new answer and for the frame that paints it. */
async function timeOneEdit(key) {
  const answer = () => document.querySelector('[aria-label="Live preview"] dd').textContent;
  const before = answer();
  const started = performance.now();
  document.querySelector('[aria-label="Point 8"]').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  while (answer() === before) await new Promise(requestAnimationFrame);
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return performance.now() - started;
}

export const benchLivePreview = () =>
  inWindow('Edit to chart', async (user) => {
    await user.button(/Cauterets/).click();
    await user.goTo('56-4');
    await user.answer('Highest pressure');
    const times = [];
    while (times.length < EDITS)
      times.push(await user.page.evaluate(timeOneEdit, times.length % 2 ? 'ArrowUp' : 'ArrowDown'));
    console.log(
      `Soulom C4, edit to painted chart: median ${median(times).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms`,
    );
  });
