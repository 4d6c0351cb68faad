import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { withOverrides } from '@shared/project/design/overrides';
import { DEFAULT_MARGIN } from '@shared/project/excitations';
import type { Project } from '@shared/project/schema';
import type { Resonance, ResonanceRequest } from '@shared/resonance/types';
import { HarmonicNetwork } from './harmonic-network';
import { linearise } from './linearise';
import { marginsOf } from './margins';
import { hertzOf, ModeSearch } from './mode-search';
import { comparePeriods } from './periods';
import { modesOf, stationsFor, type ShapedMode } from './shapes';
import { growthWarnings, marginWarnings, searchWarnings, stateWarnings } from './warnings';

export const USUAL_MODES = 20;

export function checkCount(count: number, least: number, most: number, what: string): void {
  if (Number.isInteger(count) && count >= least && count <= most) return;
  throw new InputError(`the number of ${what} must be a whole number from ${least} to ${most}, not ${count}`);
}

/** The natural modes of a checked project about a steady state, and how near its excitations come to them. */
export function findResonance(
  base: Project,
  scenarioIndex: number,
  { state = 'end', count = USUAL_MODES }: ResonanceRequest = {},
  onProgress?: (share: number) => void,
): Resonance {
  checkCount(count, 1, LIMITS.modes, 'modes');
  const project = withOverrides(base, scenarioIndex);
  const started = performance.now();
  const linear = linearise(project, scenarioIndex, state);
  const harmonic = new HarmonicNetwork(linear);
  const search = new ModeSearch(harmonic);
  const { zeros, reached } = search.first(count, onProgress);

  const stations = stationsFor(linear.network, zeros[0] ? hertzOf(zeros.slice(0, count).at(-1)!) : 0);
  const shaped: ShapedMode[] = [];
  for (const zero of zeros) shaped.push(...modesOf(zero, count - shaped.length, harmonic, stations));
  const modes = shaped.map(({ mode }) => mode);

  const requiredMargin = project.resonance?.margin ?? DEFAULT_MARGIN;
  const margins = marginsOf(project.excitations ?? [], modes, { search, zeros, reached }, requiredMargin);
  const highest = Math.max(modes.at(-1)?.frequency ?? 0, ...margins.map(({ band }) => band[1]));
  const runsAway = search.runsAway(reached);
  return {
    scenario: project.scenarios[scenarioIndex]!.id,
    state,
    conditions: linear.network.conditions,
    modes,
    runsAway,
    stations,
    ...comparePeriods(project, linear, shaped),
    assumptions: linear.assumptions,
    margins,
    requiredMargin,
    warnings: [
      ...growthWarnings(modes, runsAway),
      ...marginWarnings(margins),
      ...stateWarnings(linear, highest),
      ...searchWarnings(modes, count, reached),
    ],
    solveSeconds: (performance.now() - started) / 1000,
  };
}
