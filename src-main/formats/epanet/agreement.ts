import { quoted } from '@shared/project/fields';
import { significant } from '@shared/units/numbers';
import { listed } from './simplifications';

/** In metres. */
export const AGREED = 0.01;

/** The largest difference between the steady heads of a project and of EPANET, in metres. */
export interface Agreement {
  difference: number;
  node: string;
  /** How far EPANET's heads at the file's own accuracy are from its converged ones. */
  epanetError: number;
  /** Left out of the difference. */
  shutIn: string[];
}

export function describeAgreement({ difference, node, epanetError, shutIn }: Agreement): string {
  return [
    difference <= AGREED
      ? `The steady heads are within ${significant(Math.max(0.1, 1000 * difference), 2)} mm of EPANET’s.`
      : `The steady heads differ from EPANET’s by up to ${significant(difference, 3)} m, at node ${quoted(node)}.`,
    epanetError > AGREED &&
      `That is EPANET’s converged solution; at the file’s accuracy it stops up to ${significant(epanetError, 2)} m short.`,
    shutIn.length > 0 &&
      `This leaves out water that is shut in, whose head is arbitrary in both programs: ${listed(shutIn.map(quoted))}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
