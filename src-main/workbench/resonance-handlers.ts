import { checkDraft } from '@shared/project/check';
import type { Project } from '@shared/project/schema';
import { RESONANCE_EXPORTS } from '../jobs/export-resonance';
import type { TaskInput } from '../jobs/tasks';
import { rawOf } from './raw-samples';
import { fileName, type Handlers, type Services } from './services';

/** Up to this many pipes, a job ends sooner than a new process would start, so it is left to finish. */
const MOST_QUICK_PIPES = 50;

export function resonanceHandlers({ archive: { records }, pool, jobs }: Services): Handlers<'resonance'> {
  const underWay = new Map<string, AbortController>();

  /** A large model's job is cancelled by the next of its kind. */
  function latest<Name extends 'modes' | 'response'>(
    label: string,
    task: Name,
    input: TaskInput<Name> & { project: Project },
  ) {
    if (input.project.pipes.length > MOST_QUICK_PIPES) underWay.get(task)?.abort();
    const superseded = new AbortController();
    underWay.set(task, superseded);
    return jobs.track(label, ({ onProgress, signal }) =>
      pool.run(task, input, { onProgress, signal: AbortSignal.any([signal!, superseded.signal]) }),
    );
  }

  function load(id: number) {
    const record = records.load(id);
    return { ...record, raw: rawOf(records, record, record.details.channel) };
  }

  return {
    'resonance.modes': ({ project, scenario, ...request }) =>
      latest('Finding the modes', 'modes', { project: checkDraft(project), scenario, request }),
    'resonance.response': ({ project, scenario, state, response }) =>
      latest('Computing the response', 'response', {
        project: checkDraft(project),
        scenario,
        request: { ...response, state },
      }),
    'resonance.spectrum': ({ project, record }) =>
      jobs.run('Taking the spectrum', 'spectrum', { project: checkDraft(project), record: load(record) }),
    'resonance.export': async ({ project, scenario, kind, settings, record, ...rest }) => {
      const { file } = RESONANCE_EXPORTS[kind];
      const request = { ...rest, record: record === undefined ? undefined : load(record) };
      const input = { project: checkDraft(project), scenario, request, kind, settings };
      return {
        name: fileName(project.name, scenario, file),
        bytes: await jobs.run(`Writing ${file}`, 'exportResonance', input),
      };
    },
  };
}
