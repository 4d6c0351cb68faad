import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { endToEnd, eventually } from '../support/e2e';
import { pdfPages } from '../support/pdf';
import { aLogo } from '../support/report';

const { start } = endToEnd();

/** Of the first page's pixels, those in the pure blue of the logo. They are read from a copy, which the browser expects. */
const bluePixels = (page) =>
  page.locator('[aria-label="Page 1"] canvas').evaluate((canvas) => {
    if (canvas.width === 0) return 0;
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true });
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xffff0000).length;
  });

test('the report runs its case once, shows its pages as they are set up, and is saved with its tables', async () => {
  const user = await start();
  const { page } = user;
  await user.button(/Cauterets/).click();
  await user.goTo('Report');
  await user.type('Author', 'Design office');
  await user.choose('Paper', 'Letter');
  await page.getByRole('checkbox', { name: 'Histories' }).uncheck();
  const pick = (buffer) =>
    page.getByLabel('Logo file').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  await pick(aLogo().subarray(0, 30));
  await page.getByText('“logo.png” is damaged').waitFor();
  await pick(aLogo());
  await eventually(() => bluePixels(page)).toBeGreaterThan(1000);

  const pages = await pdfPages((await user.download('Save PDF')).bytes);
  expect(pages[0]).toMatch(/Author Design office.*VERDICT: HOLDS/);
  expect(pages.join(' ')).not.toContain('Histories');
  const canvases = user.region('Preview').locator('canvas');
  const drawn = await canvases.evaluateAll((all) => all.map(({ width }) => width > 0));
  expect(drawn).toEqual(pages.map((_, index) => index === 0));
  expect(
    await page
      .getByRole('navigation')
      .getByRole('button', { name: /^Run \d/ })
      .count(),
  ).toBe(1);

  const files = unzipSync((await user.download('Save all tables')).bytes);
  expect(Buffer.from(files['table-S.1-the-cases-compared.csv']).toString()).toContain('56-4,Normal,Holds');
});
