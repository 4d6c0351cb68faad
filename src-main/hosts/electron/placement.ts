// Electron's own `windowStatePersistence` does the same, but is still marked experimental.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, screen, type BrowserWindow, type Rectangle } from 'electron';
import { z } from 'zod';

const FIRST_SIZE = { width: 1366, height: 860 };

const length = z.int32().positive();
const placementSchema = z.object({
  bounds: z.object({ x: z.int32(), y: z.int32(), width: length, height: length }),
  maximised: z.boolean(),
});
type Placement = z.infer<typeof placementSchema>;

const placementFile = () => join(app.getPath('userData'), 'window.json');

function lastPlacement(): Placement | undefined {
  try {
    return placementSchema.parse(JSON.parse(readFileSync(placementFile(), 'utf8')));
  } catch {
    return undefined;
  }
}

function centred(area: Rectangle): Rectangle {
  const middle = (start: number, room: number, size: number) => start + Math.round((room - size) / 2);
  const { width, height } = FIRST_SIZE;
  return { x: middle(area.x, area.width, width), y: middle(area.y, area.height, height), width, height };
}

function keptWithin(area: Rectangle, bounds: Rectangle): Rectangle {
  const [width, height] = [Math.min(bounds.width, area.width), Math.min(bounds.height, area.height)];
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}

/** Where the window last stood, brought whole onto the nearest of the monitors that there are now. */
export function startingPlacement(): Placement & { workArea: Rectangle } {
  const { bounds, maximised } = lastPlacement() ?? {
    bounds: centred(screen.getPrimaryDisplay().workArea),
    maximised: false,
  };
  const { workArea } = screen.getDisplayMatching(bounds);
  return { bounds: keptWithin(workArea, bounds), maximised, workArea };
}

export function rememberPlacement(window: BrowserWindow): void {
  const save = () => {
    const placement: Placement = { bounds: window.getNormalBounds(), maximised: window.isMaximized() };
    try {
      writeFileSync(placementFile(), JSON.stringify(placement));
    } catch {
      // A full or read-only profile must not stop the window from closing.
    }
  };
  window.on('close', save);
  // Windows closes no window when it shuts down.
  window.on('session-end', save);
}
