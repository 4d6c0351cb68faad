import type { z } from 'zod';
import { numberField, record } from './fields';

export const FREQUENCY_RANGE = { quantity: 'frequency', above: 0, min: 1e-6, max: 100_000 } as const;

export const sineSchema = record({
  amplitude: numberField({
    label: 'Amplitude',
    quantity: 'number',
    help: 'Either side of the law’s points',
    above: 0,
    max: 1e9,
  }),
  frequency: numberField({ label: 'Frequency', ...FREQUENCY_RANGE }),
  endFrequency: numberField({
    label: 'End frequency',
    help: 'Reached at an even rate, and then held',
    ...FREQUENCY_RANGE,
  }).optional(),
  sweepTime: numberField({
    label: 'Sweep time',
    quantity: 'time',
    help: 'From the first frequency to the last',
    above: 0,
    min: 1e-6,
    max: 1e9,
  }).optional(),
  start: numberField({ label: 'Sine starts at', quantity: 'time', fallback: 0, min: 0, max: 1e9 }).optional(),
});

/** A wave that is added to a law's points. It starts at phase zero, rising. */
export type Sine = z.infer<typeof sineSchema>;

export const highestFrequency = ({ frequency, endFrequency = frequency }: Sine): number =>
  Math.max(frequency, endFrequency);

/** The phase is the integral of the frequency, so the wave has no jump where its sweep ends. */
export function sineValue(sine: Sine, time: number): number {
  const { amplitude, frequency, endFrequency = frequency, sweepTime = 0, start = 0 } = sine;
  const elapsed = time - start;
  if (elapsed <= 0) return 0;
  const sweeping = Math.min(elapsed, sweepTime);
  const gained = sweeping && ((endFrequency - frequency) * sweeping ** 2) / (2 * sweepTime);
  return amplitude * Math.sin(2 * Math.PI * (frequency * sweeping + gained + endFrequency * (elapsed - sweeping)));
}
