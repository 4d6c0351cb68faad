import type { Project } from '@shared/project/schema';
import type { Devices } from '../../engine/devices/create-device';
import type { Network } from '../../engine/network';
import type { SteadyState } from '../../engine/steady/steady-state';
import type { InpFile, NameTable } from './inp-file';
import type { Simplifications } from './simplifications';

/** Files are written in litres a second and metres, with bores in millimetres. */
export const LITRES = 1000;
export const MILLIMETRES = 1000;

export type LossFormula = 'H-W' | 'D-W' | 'C-M';

/** What each step of the writing of an EPANET file works with. */
export interface Drafting {
  project: Project;
  network: Network;
  steady: SteadyState;
  inputs: Devices['inputs'];
  formula: LossFormula;
  file: InpFile;
  notes: Simplifications;
  nodeNames: NameTable;
  linkNames: NameTable;
  /** For each node of the network, its name in the file. */
  nodeIds: string[];
}
