import { z } from 'zod';
import type { Sheet } from '../design/digest';
import { settingsSchema } from '../settings';
import { call, id, type ExportedFile } from './call';
import type { RunListing } from './contract';

/** How far the scenarios of a project have got that are run together. */
export interface BatchStatus {
  /** From 0 to 1. */
  progress: number;
  runs: RunListing[];
  failures: { scenario: string; message: string }[];
}

const sheet = z.object({
  name: z.string(),
  columns: z.array(z.object({ label: z.string() }).loose()),
  // An empty cell crosses the browser host's socket as null.
  rows: z.array(z.array(z.union([z.string(), z.number()]).nullish())),
}) as unknown as z.ZodType<Sheet>;

export const CHECK_CALLS = {
  /** Runs and archives scenarios of the project as it was last saved. Stopped, it ends with those that had finished. */
  'checks.run': call<BatchStatus>().takes({ projectId: id, scenarios: z.array(z.string()) }),
  /** Null where none is being run. */
  'checks.status': call<BatchStatus | null>().takes({ projectId: id }),
  'checks.stop': call<null>().takes({ projectId: id }),
  'checks.export': call<ExportedFile>().takes({ projectId: id, sheet, settings: settingsSchema }),
};
