import { fileName, type Handlers, type Services } from './services';

export function studyHandlers({ jobs, studies }: Services): Handlers<'studies'> {
  return {
    'studies.run': (name) => studies.run(name),
    'studies.load': (name) => studies.load(name),
    'studies.stop': async (name) => {
      await studies.stop(name);
      return null;
    },
    'studies.export': async ({ sheet, settings, ...name }) => {
      const { result } = studies.loadOrRefuse(name);
      const file = sheet === undefined ? 'study.pdf' : `${sheet}.csv`;
      const bytes = await jobs.run(`Writing ${file}`, 'exportDesignStudy', { result, file, settings });
      return { name: fileName(result.project, result.whole ? name.study : `${name.study} partial`, file), bytes };
    },
  };
}
