import { STUDY_DEFAULTS, type StudyOfKind } from '../project/design/studies';

/** What a study of uncertainty scales, all over the model at once. */
export const FACTORS = {
  waveSpeed: 'Factor on wave speed',
  friction: 'Factor on friction',
  timing: 'Factor on stroke times',
} as const;

export type Factor = keyof typeof FACTORS;

/** Those that have a spread. They come first among the study's parameters. */
export function uncertainFactors(spec: StudyOfKind<'uncertainty'>): { field: Factor; from: number; to: number }[] {
  return (Object.keys(FACTORS) as Factor[]).flatMap((field) => {
    const spread = spec[field] ?? STUDY_DEFAULTS.spread;
    return spread > 0 ? { field, from: 1 - spread, to: 1 + spread } : [];
  });
}
