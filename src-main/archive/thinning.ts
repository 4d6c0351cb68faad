export interface Candidate {
  id: number;
  editedAt: string;
  bytes: number;
}

/** Of one project's automatic revisions. The `least` are kept however large they are. */
export const KEPT = { least: 3, latest: 10, most: 40, bytes: 50_000_000 };

/**
 * Of revisions listed from the latest, those to drop. Each time, it is the one whose loss leaves the smallest gap for
 * its age, so that what stays is dense lately and sparse long ago. The earliest always stays.
 */
export function thinnedOut(revisions: Candidate[]): number[] {
  const kept = revisions.map((revision) => ({ ...revision, time: Date.parse(revision.editedAt) }));
  const dropped: number[] = [];
  let bytes = kept.reduce((total, each) => total + each.bytes, 0);
  const gapWithout = (at: number) =>
    (kept[at - 1]!.time - kept[at + 1]!.time) / (kept[0]!.time - kept[at + 1]!.time + 1);
  while (kept.length > KEPT.most || (bytes > KEPT.bytes && kept.length > KEPT.least)) {
    let choice = Math.min(KEPT.latest, Math.floor(kept.length / 2));
    for (let at = choice + 1; at < kept.length - 1; at++) if (gapWithout(at) < gapWithout(choice)) choice = at;
    const [{ id, bytes: freed }] = kept.splice(choice, 1) as [Candidate & { time: number }];
    dropped.push(id);
    bytes -= freed;
  }
  return dropped;
}
