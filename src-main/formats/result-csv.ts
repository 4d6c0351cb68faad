import { asciiUnits, csvChunks, type Cell } from '@shared/csv';
import { InputError } from '@shared/errors';
import type { Run } from '@shared/ipc/contract';
import { pipeLength } from '@shared/project/profile';
import { CHANNELS } from '@shared/results/channels';
import { deviceTimes } from '@shared/results/device-readings';
import { pressureHeading } from '@shared/results/tables';
import type { RunResult } from '@shared/results/types';
import { NOT_VALID } from '@shared/results/wording';
import type { Settings } from '@shared/settings';
import { Units } from '@shared/units/quantities';

const TIMES_OF_EXTREMES = ['Time of maximum (s)', 'Time of minimum (s)'];

/** A CSV travels without its report, so a run that fell below vapour carries a column that says so. */
function validity({ warnings }: RunResult): { heading: string[]; at: (time: number) => Cell[] } {
  const [from] = warnings.flatMap((warning) => (warning.code === 'below-vapour' ? warning.first.time : []));
  if (from === undefined) return { heading: [], at: () => [] };
  return { heading: [`${NOT_VALID} (1 = yes)`], at: (time) => [Number(time >= from)] };
}

export function gaugesCsv(result: RunResult, settings: Settings): Iterable<string> {
  const units = new Units(settings.units, result.conditions.specificWeight);
  const invalid = validity(result);
  const headings = result.gauges.flatMap(({ id }) => [
    units.heading(`${id} head`, 'length'),
    pressureHeading(`${id} pressure`, units),
    asciiUnits(units.heading(`${id} flow`, 'flow')),
  ]);
  // They come last, so that the other columns keep their places whatever the model.
  const cavities = result.gauges.filter(({ cavity }) => cavity);
  headings.push(...cavities.map(({ id }) => asciiUnits(units.heading(`${id} cavity`, 'volume'))));
  function* rows() {
    for (let step = 0; step <= result.steps; step++) {
      const time = step * result.timeStep;
      const values = result.gauges.flatMap(({ head, flow, elevation }) => [
        units.shown('length', head[step]!),
        units.shown('pressure', head[step]! - elevation),
        units.shown('flow', flow[step]!),
      ]);
      const volumes = cavities.map(({ cavity }) => units.shown('volume', cavity![step]!));
      yield [time, ...values, ...volumes, ...invalid.at(time)];
    }
  }
  return csvChunks(['Time (s)', ...headings, ...invalid.heading], rows(), settings.csv);
}

export function envelopeCsv(result: RunResult, settings: Settings): Iterable<string> {
  const units = new Units(settings.units, result.conditions.specificWeight);
  const invalid = validity(result);
  const lengths = ['Chainage', 'Elevation', 'Initial head', 'Maximum head', 'Minimum head'];
  const headings = [
    'Pipe',
    ...lengths.map((label) => units.heading(label, 'length')),
    pressureHeading('Maximum pressure', units),
    pressureHeading('Minimum pressure', units),
    ...TIMES_OF_EXTREMES,
    ...(result.pipes.some(({ maxCavity }) => maxCavity) ? [asciiUnits(units.heading('Largest cavity', 'volume'))] : []),
    ...invalid.heading,
  ];
  function* rows() {
    for (const {
      id,
      chainage,
      elevation,
      initialHead,
      maxHead,
      minHead,
      maxTime,
      minTime,
      maxCavity,
    } of result.pipes) {
      for (let at = 0; at < chainage.length; at++) {
        yield [
          id,
          ...[chainage, elevation, initialHead, maxHead, minHead].map((values) => units.shown('length', values[at]!)),
          ...[maxHead, minHead].map((head) => units.shown('pressure', head[at]! - elevation[at]!)),
          maxTime[at],
          minTime[at],
          ...(maxCavity ? [units.shown('volume', maxCavity[at]!)] : []),
          ...invalid.at(Infinity),
        ];
      }
    }
  }
  const names = result.pipes.map(({ id }) => id);
  return csvChunks(headings, rows(), settings.csv, names);
}

export function nodesCsv(result: RunResult, settings: Settings): Iterable<string> {
  const units = new Units(settings.units, result.conditions.specificWeight);
  const invalid = validity(result);
  const headings = [
    'Node',
    units.heading('Elevation', 'length'),
    ...['Initial pressure', 'Maximum pressure', 'Minimum pressure'].map((label) => pressureHeading(label, units)),
    ...TIMES_OF_EXTREMES,
    ...invalid.heading,
  ];
  const rows = result.nodes.map(({ id, elevation, initialHead, maxHead, minHead, maxTime, minTime }) => [
    id,
    units.shown('length', elevation),
    ...[initialHead, maxHead, minHead].map((head) => units.shown('pressure', head - elevation)),
    maxTime,
    minTime,
    ...invalid.at(Infinity),
  ]);
  const names = result.nodes.map(({ id }) => id);
  return csvChunks(headings, rows, settings.csv, names);
}

/** A pipe of several sections has the wave speed that gives its travel time. */
export function gridCsv({ inputs, result }: Run, settings: Settings): Iterable<string> {
  const units = new Units(settings.units, result.conditions.specificWeight);
  const headings = [
    ...['Pipe', 'From', 'To'],
    units.heading('Length', 'length'),
    asciiUnits(units.heading('Initial flow', 'flow')),
    units.heading('Wave speed', 'waveSpeed'),
    ...['Travel time (s)', 'Reaches', 'Travel time adjusted by (%)', 'Lumped (1 = yes)', 'Sections', 'Lumped sections'],
  ];
  const rows = result.grid.pipes.map(({ id, reaches, travelTime, sections }, index) => {
    const pipe = inputs.pipes[index]!;
    const length = pipeLength(pipe);
    const rigid = reaches === 0;
    return [
      ...[id, pipe.from, pipe.to],
      units.shown('length', length),
      units.shown('flow', result.pipes[index]!.initialFlow),
      units.shown('waveSpeed', length / travelTime),
      travelTime,
      reaches,
      // Rounded, or a pipe that fits exactly would show the noise of the division.
      rigid ? undefined : Number((100 * ((reaches * result.timeStep) / travelTime - 1)).toFixed(8)),
      Number(rigid),
      sections.length,
      sections.filter(({ lumped }) => rigid || (lumped && sections.length > 1)).length,
    ];
  });
  const names = inputs.pipes.flatMap(({ id, from, to }) => [id, from, to]);
  return csvChunks(headings, rows, settings.csv, names);
}

export function devicesCsv(result: RunResult, settings: Settings): Iterable<string> {
  if (!result.devices) throw new InputError('this run keeps no histories of devices');
  const units = new Units(settings.units, result.conditions.specificWeight);
  const invalid = validity(result);
  const columns = result.devices.list.flatMap(({ id, channels }) =>
    channels.map(({ key, values }) => {
      const { label, quantity } = CHANNELS[key];
      return { heading: asciiUnits(units.heading(`${id} ${label.toLowerCase()}`, quantity)), quantity, values };
    }),
  );
  function* rows() {
    for (const [row, time] of deviceTimes(result).entries()) {
      yield [time, ...columns.map(({ quantity, values }) => units.shown(quantity, values[row]!)), ...invalid.at(time)];
    }
  }
  return csvChunks(['Time (s)', ...columns.map(({ heading }) => heading), ...invalid.heading], rows(), settings.csv);
}
