import type { Digest } from '@shared/design/digest';
import type { Units } from '@shared/units/quantities';
import { note, titleBlock } from './blocks';
import { digestSection } from './digest-section';
import { renderPdf } from './pdf';
import { provenance } from './provenance';

export interface DigestStamps {
  /** Its name. */
  project: string;
  createdAt: string;
  engineVersion: string;
  inputHash: string;
}

export function digestReport(digest: Digest, units: Units, stamps: DigestStamps): Promise<Uint8Array> {
  const { project, engineVersion, inputHash } = stamps;
  const { when, date, footer } = provenance(project, stamps);
  return renderPdf({
    title: `${project}: ${digest.title}`,
    date,
    footer,
    content: [
      ...titleBlock('DESIGN STUDY', project, `Computed ${when}`),
      ...digestSection(digest, units),
      note(`Engine ${engineVersion}. SHA-256 of the inputs: ${inputHash}`),
    ],
  });
}
