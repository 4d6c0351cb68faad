const LONGEST_FOOTER_NAME = 60;

/** When a result was computed, and the footer that ties each page to its inputs. */
export function provenance(
  name: string,
  { createdAt, engineVersion, inputHash }: { createdAt: string; engineVersion: string; inputHash: string },
): { when: string; date: Date; footer: string } {
  return {
    when: `${createdAt.slice(0, 16).replace('T', ' ')} UTC`,
    date: new Date(createdAt),
    footer: `${name.slice(0, LONGEST_FOOTER_NAME)} · Bélier ${engineVersion} · inputs ${inputHash.slice(0, 12)}`,
  };
}
