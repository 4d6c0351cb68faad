import { findResonance } from '@main/engine/frequency/resonance';
import { frequencyResponse } from '@main/engine/frequency/response';
import { checkProject } from '@shared/project/check';
import { median } from 'd3-array';
import { aTown } from '../support/large-networks';
import { example, withScenario } from '../support/lines';

const ROUNDS = 5;

function time(what, solve) {
  const milliseconds = Array.from({ length: ROUNDS }, () => 1000 * solve().solveSeconds);
  console.log(
    `  ${what}: first ${milliseconds[0].toFixed(0)} ms, median of ${ROUNDS} ${median(milliseconds).toFixed(0)} ms`,
  );
}

export function benchResonance() {
  console.log('The frequency solver');
  const soulom = example('soulom-c4');
  for (const friction of ['steady', 'unsteady']) {
    const project = checkProject(withScenario(soulom, { friction }));
    time(`20 modes of Soulom C4, ${friction} friction`, () => findResonance(project, 0));
  }
  const town = checkProject(aTown(1025));
  time(`20 modes of a town of ${town.pipes.length} pipes`, () => findResonance(town, 0));
  time('its response at 1,000 points', () => frequencyResponse(town, 0, { source: 'J9-9', from: 0.01, to: 5 }));
}
