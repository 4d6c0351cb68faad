import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { labelOf, type StoredRecord } from '@shared/records/record';
import { formatCount } from '@shared/units/numbers';
import type { Archive } from '../archive/archive';

/** A channel's samples within the record's trim, for an analysis. */
export function rawOf(records: Archive['records'], record: StoredRecord, channel: number) {
  const { trimFrom = -Infinity, trimTo = Infinity } = record.details;
  const { whole, ...raw } = records.samples(record.id, channel, [trimFrom, trimTo], LIMITS.analysedSamples);
  if (whole) return raw;
  throw new InputError(
    `${labelOf(record)} has over ${formatCount(LIMITS.analysedSamples)} samples, past the limit for an analysis; trim it to the event`,
  );
}
