import { z } from 'zod';
import { keysOf } from './lists';
import { FLOW_UNITS, PRESSURE_UNITS, SI_UNITS, UNIT_SYSTEMS } from './units/quantities';

export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t' } as const;
export const DECIMAL_MARKS = { point: '.', comma: ',' } as const;
export const THEMES = ['system', 'light', 'dark'] as const;

/** How numbers and the window are shown, and how numbers are exported. They never affect a result. */
export const settingsSchema = z.object({
  units: z
    .object({
      system: z.enum(UNIT_SYSTEMS),
      pressure: z.enum(PRESSURE_UNITS),
      flow: z.enum(keysOf(FLOW_UNITS)).optional(),
    })
    .catch(SI_UNITS),
  csv: z
    .object({ separator: z.enum(['comma', 'semicolon', 'tab']), decimal: z.enum(['point', 'comma']) })
    .catch({ separator: 'comma', decimal: 'point' }),
  /** Left out, it follows the system. */
  theme: z.enum(THEMES).optional().catch(undefined),
});

export type Settings = z.infer<typeof settingsSchema>;
export type CsvDialect = Settings['csv'];

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({ units: null, csv: null });
