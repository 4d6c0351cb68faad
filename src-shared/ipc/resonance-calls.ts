import { z } from 'zod';
import type { RecordSpectrum } from '../resonance/study';
import { STATES, type FrequencyResponse, type Resonance } from '../resonance/types';
import { settingsSchema } from '../settings';
import { call, id, project, type ExportedFile } from './call';

const EXPORT_KINDS = ['report', 'modes', 'shapes', 'margins', 'response', 'peaks'] as const;
export type ResonanceExportKind = (typeof EXPORT_KINDS)[number];

const subject = { project, scenario: z.string(), state: z.enum(STATES) };
const count = z.number().optional();
const response = z.object({
  source: z.string(),
  gauges: z.array(z.string()).optional(),
  from: z.number().optional(),
  to: z.number().optional(),
});

export const RESONANCE_CALLS = {
  'resonance.modes': call<Resonance>().takes({ ...subject, count }),
  'resonance.response': call<FrequencyResponse>().takes({ ...subject, response }),
  'resonance.spectrum': call<RecordSpectrum>().takes({ project, record: id }),
  /** `route` holds the two nodes that the report's shapes are drawn between. */
  'resonance.export': call<ExportedFile>().takes({
    ...subject,
    count,
    response: response.optional(),
    record: id.optional(),
    route: z.tuple([z.string(), z.string()]).optional(),
    kind: z.enum(EXPORT_KINDS),
    settings: settingsSchema,
  }),
};
