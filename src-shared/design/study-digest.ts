import type { Units } from '../units/quantities';
import { closureDigest } from './closure-digest';
import type { Digest } from './digest';
import { sizingDigest } from './sizing-digest';
import type { StudyResult } from './study-types';
import { sweepDigest } from './sweep-digest';
import { uncertaintyDigest } from './uncertainty-digest';
import { worstCaseDigest } from './worst-case-digest';

export function studyDigest(result: StudyResult, units: Units): Digest {
  switch (result.type) {
    case 'sweep':
      return sweepDigest(result, units);
    case 'worst-case':
      return worstCaseDigest(result, units);
    case 'uncertainty':
      return uncertaintyDigest(result, units);
    case 'sizing':
      return sizingDigest(result, units);
    case 'closure':
      return closureDigest(result, units);
  }
}
