import type { Readout } from '@shared/map/readout';
import type { Part } from '@shared/project/parts';
import { PIPE_FIGURES } from '../model/pipe-figures';
import type { Workspace } from '../workspace/workspace.svelte';

/** The figures beside the pointer. */
export function readoutOf({ list, index }: Part, workspace: Workspace): Readout {
  const { project, units } = workspace;
  if (list === 'nodes') return [['Elevation', units.format('length', project.nodes[index]!.elevation)]];
  return (list === 'pipes' ? Object.values(PIPE_FIGURES) : []).map(({ label, quantity, of }) => {
    const value = of(project.pipes[index]!, workspace);
    return [label, value === undefined ? '–' : units.format(quantity, value)];
  });
}
