import { z } from 'zod';
import { numberField, record } from './fields';
import { scenarioSchema } from './schema';

export const isNetworkFile = (name: string): boolean => /\.inp$/i.test(name);

export const NETWORK_DEFAULTS = { hour: 0, waveSpeed: 1000, duration: 20, demands: 'pressure' } as const;

/** What an EPANET file does not say, and a run needs. */
export const networkOptionsSchema = record({
  hour: numberField({
    label: 'Hour',
    quantity: 'number',
    help: 'Hours from the start of EPANET’s simulation',
    fallback: NETWORK_DEFAULTS.hour,
    min: 0,
    max: 744,
  }).optional(),
  waveSpeed: numberField({
    label: 'Wave speed',
    quantity: 'waveSpeed',
    help: 'For every pipe',
    fallback: NETWORK_DEFAULTS.waveSpeed,
    min: 1,
    max: 100_000,
  }).optional(),
  demands: scenarioSchema.shape.demands,
  encoding: z.string().optional(),
});

export type NetworkOptions = z.infer<typeof networkOptionsSchema>;
