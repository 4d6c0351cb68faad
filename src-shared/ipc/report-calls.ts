import { z } from 'zod';
import { settingsSchema } from '../settings';
import { call, id, type ExportedFile } from './call';

/** Of the project as it was last saved. Scenarios that have no up-to-date run are run, and archived. */
const report = { projectId: id, settings: settingsSchema };

export const REPORT_CALLS = {
  /** The PDF. It cancels the preview that was asked for before. */
  'reports.preview': call<ExportedFile>().takes(report),
  'reports.export': call<ExportedFile>().takes({ ...report, kind: z.enum(['pdf', 'tables']) }),
};
