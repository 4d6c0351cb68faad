import { writeFileSync } from 'node:fs';
import { beforeAll, expect, test, vi } from 'vitest';
import { rememberPlacement, startingPlacement } from '@main/hosts/electron/placement';
import { app, BrowserWindow, seen } from '../support/electron-stand-in.js';
import { scratchFolder } from '../support/scratch';

vi.mock('electron', () => import('../support/electron-stand-in.js'));

const scratch = scratchFolder();
const LAPTOP = { x: 0, y: 0, width: 1366, height: 728 };
const MONITOR = { x: 1366, y: 0, width: 2560, height: 1400 };

beforeAll(() => {
  vi.stubEnv('BELIER_ARCHIVE', scratch('archive.sqlite'));
  return app.whenReady();
});

function closeAt(bounds, maximised) {
  const window = Object.assign(new BrowserWindow(bounds), { maximised });
  rememberPlacement(window);
  window.close();
}

test.each(['', '{"bounds":{"x":0,"y":0,"width":-1,"height":1e99},"maximised":true}'])(
  'with no usable memory (%j), the window is centred and fits the screen',
  (text) => {
    writeFileSync(scratch('window.json'), text);
    seen.workAreas = [LAPTOP];
    expect(startingPlacement()).toMatchObject({ bounds: LAPTOP, maximised: false });
    seen.workAreas = [{ x: 0, y: 0, width: 1966, height: 1060 }];
    expect(startingPlacement().bounds).toEqual({ x: 300, y: 100, width: 1366, height: 860 });
  },
);

test('the window comes back where it was, or onto the laptop once its monitor is gone', () => {
  const bounds = { x: 2000, y: 300, width: 1200, height: 900 };
  seen.workAreas = [LAPTOP, MONITOR];
  closeAt(bounds, true);
  expect(startingPlacement()).toMatchObject({ bounds, maximised: true });
  seen.workAreas = [LAPTOP];
  expect(startingPlacement().bounds).toEqual({ x: 166, y: 0, width: 1200, height: 728 });
});
