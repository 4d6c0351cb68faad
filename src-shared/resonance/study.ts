import type { Route } from '../project/routes';
import type { Project } from '../project/schema';
import type { FrequencyResponse, Resonance } from './types';

/** With fewer cycles than this in a record, a swing cannot be told from a drift. */
export const LEAST_CYCLES = 3;

export interface Peak {
  frequency: number;
  amplitude: number;
}

export interface Spectrum {
  /** The amplitude of each sine, at even steps of `step` hertz from zero. */
  amplitude: Float64Array;
  step: number;
  /** In hertz: one over the record's length. */
  resolution: number;
  peaks: Peak[];
}

export interface RecordSpectrum extends Spectrum {
  record: string;
  /** That of the amplitudes, if it is not known to be a pressure. Otherwise they are in metres. */
  unit?: string;
}

/** Modes, with the checked project that they are of. */
export interface ModalModel {
  project: Project;
  resonance: Resonance;
}

/** All that a report of resonance holds. */
export interface ResonanceStudy extends ModalModel {
  inputHash: string;
  response?: FrequencyResponse;
  spectrum?: RecordSpectrum;
  /** Without one, each shape is drawn through the place where it swings most. */
  route?: Route;
}

/** A node that the modes move much, so that a source there shows them. */
export function usualSource({ project, resonance: { modes } }: ModalModel): string {
  const waves = modes.filter(({ kind }) => kind === 'wave');
  const pipe = project.pipes.find(({ id }) => id === modes[0]?.largest.pipe) ?? project.pipes[0]!;
  const isFree = (name?: string) => project.nodes.some(({ id, type }) => id === name && type !== 'reservoir');
  return [...[...waves, ...modes].map(({ largest }) => largest.node), pipe.to, pipe.from].find(isFree) ?? pipe.from;
}

export function warningsOf({ resonance, response }: ResonanceStudy): string[] {
  return [...new Set([...resonance.warnings, ...(response?.warnings ?? [])])];
}
