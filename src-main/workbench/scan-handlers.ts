import { InputError } from '@shared/errors';
import { checkDraft } from '@shared/project/check';
import type { StampedScan } from '@shared/resonance/scan-types';
import { SCAN_EXPORTS } from '../jobs/compute-scan';
import { fileName, type Handlers, type Services } from './services';

/** Scans are not archived; this many are kept, to be exported. */
const MOST_KEPT = 50;

export function scanHandlers({ jobs }: Services): Handlers<'scans'> {
  const kept = new Map<number, StampedScan>();
  let lastId = 0;
  return {
    'scans.run': async ({ project, scenario, ...request }) => {
      const scan = await jobs.run(`Sweeping ${request.target}`, 'scan', {
        project: checkDraft(project),
        scenario,
        request,
      });
      kept.set(++lastId, scan).delete(lastId - MOST_KEPT);
      return { id: lastId, scan };
    },
    'scans.export': async ({ id, kind, settings }) => {
      const scan = kept.get(id);
      if (!scan) throw new InputError('this sweep is no longer kept; run it again');
      const { file } = SCAN_EXPORTS[kind];
      const bytes = await jobs.run(`Writing ${file}`, 'exportScan', { scan, kind, settings });
      return { name: fileName(scan.project, scan.scenario, file), bytes };
    },
  };
}
