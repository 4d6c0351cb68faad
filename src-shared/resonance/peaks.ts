import { least } from 'd3-array';
import { numberColumns, textColumn, type Table } from '../results/tables';
import { signedPercent, typeset } from '../units/numbers';
import type { Units } from '../units/quantities';
import { LEAST_CYCLES, type Peak, type RecordSpectrum, type Spectrum } from './study';
import type { Resonance } from './types';
import { figure, harmonicName } from './wording';

/** A model's wave speeds are seldom known better than this. A machine's speed is known well. */
const TOLERANCE = { mode: 0.05, excitation: 0.01 };

export interface MatchedPeak extends Peak {
  /** The index of the nearest mode, if it is near enough, and how far above it the peak is, over its frequency. */
  mode?: number;
  difference?: number;
  /** The other modes that are near enough too. */
  rivals: number[];
  excitations: string[];
  /** It lies past the modes that were sought. */
  beyond: boolean;
}

export function matchPeaks({ peaks, resolution }: Spectrum, { modes, margins }: Resonance): MatchedPeak[] {
  return peaks.map((peak) => {
    const gap = (index: number) => Math.abs(peak.frequency - modes[index]!.frequency);
    const near = [...modes.keys()].filter(
      (index) => gap(index) <= Math.max(resolution / 2, TOLERANCE.mode * modes[index]!.frequency),
    );
    // Past the last mode, one that is not listed may be nearer.
    const beyond = peak.frequency > (modes.at(-1)?.frequency ?? 0) + resolution / 2;
    const mode = least(near, gap);
    const slack = Math.max(resolution / 2, TOLERANCE.excitation * peak.frequency);
    return {
      ...peak,
      ...(mode !== undefined && { mode, difference: peak.frequency / modes[mode]!.frequency - 1 }),
      rivals: near.filter((index) => index !== mode),
      excitations: margins
        .filter(({ band }) => peak.frequency >= band[0] - slack && peak.frequency <= band[1] + slack)
        .map(harmonicName),
      beyond,
    };
  });
}

export function describeMatch({ mode, rivals, excitations, beyond }: MatchedPeak): string {
  const remarks = [
    beyond ? 'Past the modes listed' : mode === undefined && 'Matches no mode',
    rivals.length > 0 && `Could also be mode ${rivals.map((index) => index + 1).join(', ')}`,
    excitations.length > 0 && `Matches the excitation ${excitations.map((name) => `“${name}”`).join(', ')}`,
  ];
  return remarks.filter(Boolean).join('. ');
}

export function amplitudeColumn({ unit }: RecordSpectrum, units: Units) {
  return {
    heading: `Amplitude (${unit === undefined ? units.symbol('pressure') : unit || 'as recorded'})`,
    shown: (amplitude: number) => (unit === undefined ? units.shown('pressure', amplitude) : amplitude),
  };
}

export function peaksTable(spectrum: RecordSpectrum, resonance: Resonance, units: Units): Table {
  const { heading, shown } = amplitudeColumn(spectrum, units);
  return {
    columns: [...numberColumns('Peak (Hz)', heading, 'Mode', 'Its frequency (Hz)', 'Difference'), textColumn('Remark')],
    rows: matchPeaks(spectrum, resonance).map((peak) => [
      figure(peak.frequency),
      typeset(shown(peak.amplitude), 3),
      ...(peak.mode === undefined
        ? ['none', '', '']
        : [String(peak.mode + 1), figure(resonance.modes[peak.mode]!.frequency), signedPercent(peak.difference!, 1)]),
      describeMatch(peak),
    ]),
  };
}

export function describeSpectrum({ record, resolution, peaks }: RecordSpectrum): string {
  return (
    `“${record}” lasts ${figure(1 / resolution)} s, so it shows no peak under ${typeset(LEAST_CYCLES * resolution, 3)} Hz, and cannot part ` +
    `two that are nearer than ${typeset(2 * resolution, 3)} Hz. ` +
    (peaks.length === 0
      ? 'No peak stands clear of its noise.'
      : `A peak matches a mode within ${100 * TOLERANCE.mode}%, or within ${typeset(resolution / 2, 3)} Hz. Amplitudes are means over the record.`)
  );
}

export const OVERLAY_NOTE =
  'The record’s scale is arbitrary against the response: compare where the peaks lie, not their heights.';
