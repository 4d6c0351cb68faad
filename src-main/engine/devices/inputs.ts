import type { LawField } from '@shared/project/devices/device-type';

/** The present values of the fields that laws can drive. A device reads its own; the schedule writes them. */
export class Inputs implements Record<LawField, number> {
  opening = 0;
  demand = 0;
  head = 0;
  pressure = 0;
  flow = 0;
  speed = 0;
  power = 0;
  load = 0;
  burst = 0;
  /** The fields that a law is in charge of. */
  readonly byLaw = new Set<LawField>();
}
