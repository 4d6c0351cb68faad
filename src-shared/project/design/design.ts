import { z } from 'zod';
import type { Path } from '../../errors';
import { record } from '../fields';
import { limitsSchema, wallSchema } from './criteria';
import { reportSchema } from './report';
import { straightRunSchema } from './straight-runs';
import { studyUnion } from './studies';

/** All that judges the model and studies it. No run's result depends on any of it. */
export const designSchema = record({
  limits: limitsSchema.optional(),
  wall: wallSchema.optional(),
  straightRuns: z.array(straightRunSchema).optional(),
  studies: z.array(studyUnion).optional(),
  report: reportSchema.optional(),
});

export type Design = z.infer<typeof designSchema>;

/** A run reads the limits, and nothing else of the design. */
export const stopsNoRun = ([list, part]: Path): boolean => list === 'design' && part !== 'limits' && part !== 'wall';
