import { z } from 'zod';
import type { StoredStudy } from '../design/study-types';
import { settingsSchema } from '../settings';
import { call, id, type ExportedFile } from './call';

/** A study of the project as it was last saved, by its id. */
const study = { projectId: id, study: z.string() };

export const STUDY_CALLS = {
  /** Goes on from where the same study stopped. It ends when the study is whole, or is cancelled as a job. */
  'studies.run': call<StoredStudy>().takes(study),
  /** What there is so far, while it runs too. */
  'studies.load': call<StoredStudy | null>().takes(study),
  'studies.stop': call<null>().takes(study),
  /** `sheet` names one of its digest's tables, for a CSV file. Without it, the file is a PDF. */
  'studies.export': call<ExportedFile>().takes({ ...study, sheet: z.string().optional(), settings: settingsSchema }),
};
