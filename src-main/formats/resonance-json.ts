import { routesOf } from '@shared/project/routes';
import { matchPeaks } from '@shared/resonance/peaks';
import { marksOf, shapeAlong } from '@shared/resonance/shape';
import { warningsOf, type ResonanceStudy } from '@shared/resonance/study';
import { ENGINE_VERSION } from '../engine/version';

/** A study in SI, without the bulky shapes and spectrum. */
export function resonanceJson(study: ResonanceStudy) {
  const { project, resonance, inputHash, response, spectrum } = study;
  const { scenario, state, runsAway, periods, assumptions, margins, requiredMargin, solveSeconds } = resonance;
  const route = routesOf(project)[0]!;
  const modes = resonance.modes.map((mode) => {
    const { period, frequency, dampingRatio, grows, kind, spring, largest } = mode;
    const { node = [], antinode = [] } = Object.groupBy(marksOf(shapeAlong(study, mode, route)), (mark) => mark.kind);
    return { period, frequency, dampingRatio, grows, kind, spring, largest, nodes: node, antinodes: antinode };
  });
  return {
    engineVersion: ENGINE_VERSION,
    inputHash,
    scenario,
    state,
    route: { from: route.source, pipes: route.legs.map(({ pipe }) => pipe) },
    modes,
    runsAway,
    periods,
    periodsOmitted: resonance.periodsOmitted,
    assumptions,
    requiredMargin,
    margins,
    response,
    spectrum: spectrum && {
      record: spectrum.record,
      unit: spectrum.unit ?? 'm',
      resolution: spectrum.resolution,
      peaks: matchPeaks(spectrum, resonance),
    },
    warnings: warningsOf(study),
    solveSeconds,
  };
}
