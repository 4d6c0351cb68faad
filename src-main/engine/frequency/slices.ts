import { clamp, sum } from '@shared/lists';
import type { Network, NetworkSection } from '../network';

/** The search takes time in step with the pieces in all. */
const PIECES = { inAll: 1200, least: 4, most: 128 };
/** Neighbouring pieces whose wave speeds differ by more than this factor no longer stand for a smooth change. */
const COARSE = 1.2;

function piecesOf(section: NetworkSection, count: number): NetworkSection[] {
  return Array.from({ length: count }, (_, piece) => ({
    ...section,
    start: section.start + (section.length * piece) / count,
    length: section.length / count,
    travelTime: section.travelTime / count,
    hazenResistance: section.hazenResistance / count,
    localResistance: piece === 0 ? section.localResistance : 0,
  }));
}

/** Free air is softest where the pressure is least, and a mode depends on where that is: no mean over a section will do. */
export function sliced(network: Network): Network {
  const share = Math.floor(PIECES.inAll / sum(network.pipes, ({ sections }) => sections.length));
  const count = clamp(share, PIECES.least, PIECES.most);
  const pipes = network.pipes.map((pipe) => ({
    ...pipe,
    sections: pipe.sections.flatMap((section) => piecesOf(section, count)),
  }));
  return { ...network, pipes };
}

/** The pipes whose pieces are too long to follow their air. `whole` is the network before it was sliced. */
export function coarselySliced(whole: Network, withAir: Network): string[] {
  return withAir.pipes.flatMap(({ id, sections }, pipe) => {
    const count = sections.length / whole.pipes[pipe]!.sections.length;
    const jumps = ({ waveSpeed }: NetworkSection, at: number) =>
      at % count > 0 && Math.abs(Math.log(waveSpeed / sections[at - 1]!.waveSpeed)) > Math.log(COARSE);
    return sections.some(jumps) ? id : [];
  });
}
