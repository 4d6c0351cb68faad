import type { ResonanceStudy } from '@shared/resonance/study';
import { describeState } from '@shared/resonance/wording';
import type { UnitChoice } from '@shared/units/quantities';
import { ENGINE_VERSION } from '../engine/version';
import { unitsOfResonance } from '../formats/resonance-csv';
import { titleBlock } from './blocks';
import { renderPdf } from './pdf';
import { resonanceSection } from './resonance-section';

export function resonanceReport(study: ResonanceStudy, choice: UnitChoice): Promise<Uint8Array> {
  const { project, resonance, inputHash } = study;
  const date = new Date();
  return renderPdf({
    title: `${project.name}: resonance`,
    date,
    footer: `${project.name.slice(0, 60)} · Bélier ${ENGINE_VERSION} · inputs ${inputHash.slice(0, 12)}`,
    stamp: resonance.runsAway || resonance.modes.some(({ grows }) => grows) ? 'This state is unstable' : undefined,
    content: [
      ...titleBlock(
        'RESONANCE REPORT',
        project.name,
        `${describeState(resonance)} · written ${date.toISOString().slice(0, 10)}`,
      ),
      ...resonanceSection(study, unitsOfResonance(study, choice)),
    ],
  });
}
