import type { Run } from '@shared/ipc/contract';
import type { Warning } from '@shared/results/types';
import { describeWarning } from '@shared/results/wording';
import { counted } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import { isLarge } from './abridging';
import { listNames } from './names';

const MOST = { ofKind: 3, named: 40 };

function subjectOf(warning: Warning): string[] {
  if ('device' in warning) return [warning.device];
  if ('target' in warning) return [warning.target];
  if ('pipe' in warning && warning.pipe !== undefined) return [warning.pipe];
  return 'node' in warning ? [warning.node] : [];
}

/** In a large network, one warning may come for each of a hundred pumps. Past the first few they are only named. */
export function warningList({ inputs, result: { warnings } }: Run, units: Units): string[] {
  const describe = (warning: Warning) => describeWarning(warning, units);
  if (!isLarge(inputs)) return warnings.map(describe);
  return [...Map.groupBy(warnings, ({ code }) => code).values()].flatMap((alike) => {
    if (alike.length <= MOST.ofKind) return alike.map(describe);
    const others = alike.slice(1);
    const names = listNames([...new Set(others.flatMap(subjectOf))], MOST.named);
    return (
      `${describe(alike[0]!)} There are ${counted(others.length, 'more warning')} of this kind, with figures of their ` +
      `own that may be worse${names && `, for ${names}`}. The window and the command line give each in full.`
    );
  });
}
