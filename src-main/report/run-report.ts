import { assessRun } from '@shared/design/lone-run';
import { hasLimits } from '@shared/design/measures';
import type { Run } from '@shared/ipc/contract';
import { notesBeforeChanges } from '@shared/project/design/changes';
import { routesOf } from '@shared/project/routes';
import { NOT_VALID } from '@shared/results/wording';
import { significant } from '@shared/units/numbers';
import { Units, type UnitChoice } from '@shared/units/quantities';
import { titleBlock } from './blocks';
import { crossCheckSection, wavesSection } from './cross-check-section';
import { devicesSection } from './devices-section';
import { envelopeSection } from './envelope-section';
import { inputsSection } from './inputs-section';
import { mapSection } from './map-section';
import { methodSection } from './method-section';
import { nodeTables } from './node-tables';
import { changesSection, notesOf } from './notes';
import { renderPdf } from './pdf';
import { provenance } from './provenance';
import { answerSection, cavitySection, historySection } from './results-section';
import { checksSection, verdictStatement } from './run-checks-section';

export function runReport(run: Run, choice: UnitChoice): Promise<Uint8Array> {
  const { inputs, result, createdAt, inputHash } = run;
  const { id, duration } = inputs.scenarios[0]!;
  const units = new Units(choice, result.conditions.specificWeight);
  const { when, date, footer } = provenance(inputs.name, { createdAt, inputHash, engineVersion: result.engineVersion });
  const notes = notesOf(result.changes ? { ...inputs, notes: notesBeforeChanges(inputs.notes ?? '', id) } : inputs);
  const routes = routesOf(inputs);
  const assessment = hasLimits(inputs) ? assessRun(run) : undefined;
  return renderPdf({
    title: `${inputs.name}: ${id}`,
    date,
    footer,
    stamp: result.valid ? undefined : NOT_VALID,
    content: [
      ...titleBlock(
        'WATER HAMMER REPORT',
        inputs.name,
        `Scenario “${id}”, ${significant(duration, 6)} s · computed ${when}`,
      ),
      notes.underTitle,
      verdictStatement(assessment, units),
      ...answerSection(run, units),
      changesSection(result.changes, units),
      notes.listed,
      ...mapSection(run, routes, units),
      ...envelopeSection(run, routes, units),
      ...nodeTables(run, units),
      ...checksSection(assessment, units),
      ...historySection(run, units),
      ...cavitySection(run, routes, units),
      ...devicesSection(run, units),
      ...crossCheckSection(run, units),
      ...wavesSection(run, routes, units),
      ...inputsSection(run, units),
      ...methodSection(run, units),
    ],
  });
}
