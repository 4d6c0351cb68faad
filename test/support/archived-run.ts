import { Archive } from '@main/archive/archive';
import { runOf } from './plants';

/** Makes an archive that holds one run of a project, which `change` may alter first. Returns that run. */
export function archiveRun(path, project, change = (run) => run) {
  const run = change(runOf(project));
  const archive = new Archive(path);
  archive.runs.add(archive.projects.findOrCreate(run.inputs), run);
  archive.close();
  return run;
}
