import { InputError } from '@shared/errors';
import type { Archive } from '../archive/archive';
import type { ReportRequest } from '../jobs/report-subject';
import { rawOf } from './raw-samples';

/** Each takes two pages or so. */
const MOST_RECORDS = 12;

/** The records of a project, for its report. */
export function linkedRecords(
  { records }: Archive,
  projectId: number,
): Pick<ReportRequest, 'records' | 'recordsLeftOut'> {
  const { records: listed, total } = records.search('', projectId);
  const loaded = listed.slice(0, MOST_RECORDS).map(({ id }) => {
    const record = records.load(id);
    try {
      return { ...record, raw: rawOf(records, record, record.details.channel) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...record, raw: error.message };
    }
  });
  return { records: loaded, recordsLeftOut: total - loaded.length };
}
