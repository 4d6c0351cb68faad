import { settingsSchema } from '../settings';
import { call, id, type ExportedFile } from './call';
import type { RunListing } from './contract';

/** Of the project as it was last saved. Scenarios that have no up-to-date run are run, and archived. */
const report = { projectId: id, settings: settingsSchema };

export const REPORT_CALLS = {
  /** The PDF, and the project's runs as they now are. It cancels the preview that was asked for before. */
  'reports.preview': call<{ pdf: ExportedFile; runs: RunListing[] }>().takes(report),
  /** Every CSV file, in one zip. */
  'reports.tables': call<ExportedFile>().takes(report),
};
