import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium } from '../../scripts/chromium.js';
import { launchBrowser, openWindow } from '../support/browser';
import { serve } from '../support/server';

/** Gives `measure` a window on an archive, which is empty unless `fill` writes it. */
export async function inWindow(title, measure, fill?) {
  if (!findChromium()) return console.log(`${title}: skipped, as no Chromium was found`);
  const folder = mkdtempSync(join(tmpdir(), 'belier-'));
  fill?.(join(folder, 'archive.sqlite'));
  const [server, browser] = await Promise.all([serve(join(folder, 'archive.sqlite')), launchBrowser()]);
  try {
    await measure(await openWindow(browser, server.url));
  } finally {
    await Promise.all([browser.close(), server.stop()]);
    rmSync(folder, { recursive: true });
  }
}
