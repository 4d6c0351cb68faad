import { csvChunks, type Cell } from '@shared/csv';
import { InputError } from '@shared/errors';
import { keysOf } from '@shared/lists';
import { RESPONSE_CHANNELS, responseUnit } from '@shared/resonance/frequency-charts';
import { amplitudeColumn, describeMatch, matchPeaks } from '@shared/resonance/peaks';
import type { ResonanceStudy } from '@shared/resonance/study';
import type { Settings } from '@shared/settings';
import { Units, type UnitChoice } from '@shared/units/quantities';

type Writer = (study: ResonanceStudy, settings: Settings) => Iterable<string>;

export const unitsOfResonance = ({ resonance }: ResonanceStudy, choice: UnitChoice) =>
  new Units(choice, resonance.conditions.specificWeight);

const yesOrNo = (flag: boolean) => (flag ? 'yes' : 'no');
const numbered = (index?: number) => (index === undefined ? undefined : index + 1);

function smallCsv(headings: string[], rows: Cell[][], { csv }: Settings): Iterable<string> {
  return csvChunks(headings, rows, csv, [...headings, ...rows.flat().map(String)]);
}

export const modesCsv: Writer = (study, settings) => {
  const units = unitsOfResonance(study, settings.units);
  const place = ['Largest in pipe', units.heading('Largest at chainage', 'length'), 'Largest at node'];
  const rows = study.resonance.modes.map(({ period, frequency, dampingRatio, grows, kind, spring, largest }, index) => [
    ...[index + 1, period, frequency, dampingRatio, yesOrNo(grows), kind, spring],
    ...[largest.pipe, units.shown('length', largest.chainage), largest.node],
  ]);
  return smallCsv(
    ['Mode', 'Period (s)', 'Frequency (Hz)', 'Damping ratio', 'Grows', 'Kind', 'Spring', ...place],
    rows,
    settings,
  );
};

export const shapesCsv: Writer = (study, settings) => {
  const units = unitsOfResonance(study, settings.units);
  const { modes, stations } = study.resonance;
  function* rows(): Generator<Cell[]> {
    for (const { id, offset, chainage } of stations) {
      for (const [station, at] of chainage.entries()) {
        const swings = modes.flatMap(({ shape }) => [shape.inPhase[offset + station], shape.ahead[offset + station]]);
        yield [id, units.shown('length', at), ...swings];
      }
    }
  }
  const parts = modes.flatMap((_, index) => [`Mode ${index + 1} in phase`, `Mode ${index + 1} ahead`]);
  const names = stations.map(({ id }) => id);
  return csvChunks(['Pipe', units.heading('Chainage', 'length'), ...parts], rows(), settings.csv, names);
};

export const marginsCsv: Writer = ({ resonance: { modes, margins } }, settings) => {
  const headings = [
    ...['Excitation', 'Harmonic', 'From (Hz)', 'To (Hz)', 'Clear', 'Nearest mode', 'Its frequency (Hz)'],
    ...['Its damping ratio', 'Margin', ...modes.map((_, index) => `Margin to mode ${index + 1}`)],
  ];
  const rows = margins.map(({ excitation, harmonic, band, clear, nearest, toModes }) => [
    ...[excitation, harmonic, ...band, yesOrNo(clear), numbered(nearest?.index), nearest?.frequency],
    ...[nearest?.dampingRatio, nearest?.margin, ...toModes],
  ]);
  return smallCsv(headings, rows, settings);
};

export const responseCsv: Writer = (study, settings) => {
  const { response } = study;
  if (!response) throw new InputError('there is no response without a source');
  const units = unitsOfResonance(study, settings.units);
  const columns = response.gauges.flatMap((gauge) =>
    keysOf(RESPONSE_CHANNELS).flatMap((channel) => {
      const { symbol, factor } = responseUnit(response, channel, units);
      const name = `${gauge.id} ${RESPONSE_CHANNELS[channel].toLowerCase()}`;
      return [
        { heading: `${name} (${symbol.replaceAll('³', '3')})`, values: gauge[channel], factor },
        { heading: `${name} phase (deg)`, values: gauge[`${channel}Phase`], factor: 1 },
      ];
    }),
  );
  const rows = Array.from(response.frequency, (hertz, point) => [
    hertz,
    ...columns.map(({ values, factor }) => factor * values[point]!),
  ]);
  return csvChunks(['Frequency (Hz)', ...columns.map(({ heading }) => heading)], rows, settings.csv);
};

export const peaksCsv: Writer = (study, settings) => {
  const { spectrum, resonance } = study;
  if (!spectrum) throw new InputError('there are no peaks without a record');
  const { heading, shown } = amplitudeColumn(spectrum, unitsOfResonance(study, settings.units));
  const rows = matchPeaks(spectrum, resonance).map((peak) => [
    ...[peak.frequency, shown(peak.amplitude), numbered(peak.mode)],
    ...[resonance.modes[peak.mode ?? -1]?.frequency, peak.difference, describeMatch(peak)],
  ]);
  return smallCsv(['Frequency (Hz)', heading, 'Mode', 'Its frequency (Hz)', 'Difference', 'Remark'], rows, settings);
};
