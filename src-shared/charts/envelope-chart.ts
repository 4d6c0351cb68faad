import { interpolate } from '../lists';
import type { Route } from '../project/routes';
import type { PipeEnvelope, RunResult } from '../results/types';
import type { Units } from '../units/quantities';
import { CHANNELS, unitsFor, type NamedResult } from './history-chart';
import { COLOURS, dashAt, type ChartSpec, type Series } from './spec';

/** Heads are drawn over the profile; pressures are the same curves with the profile taken off. */
export type EnvelopeMode = 'head' | 'pressure';

export const ENVELOPE_MODES: Record<EnvelopeMode, string> = { pressure: 'Pressure', head: 'Head' };

export interface Along {
  route: Route;
  mode: EnvelopeMode;
  units: Units;
}

type Sampler = (envelope: PipeEnvelope, pipe: number) => { chainage: Float64Array; head: ArrayLike<number> };

const pipeIndexes = new WeakMap<PipeEnvelope[], Map<string, number>>();

/** Kept, as an animation walks its route at every frame. */
export function pipeIndexOf({ pipes }: RunResult): Map<string, number> {
  if (!pipeIndexes.has(pipes)) pipeIndexes.set(pipes, new Map(pipes.map(({ id }, index) => [id, index])));
  return pipeIndexes.get(pipes)!;
}

/** Each pipe's values as they are, against the distance in display units. Legs that the result lacks are left out. */
export function walkRoute(
  result: RunResult,
  route: Route,
  units: Units,
  sample: (envelope: PipeEnvelope, pipe: number) => { chainage: Float64Array; values: ArrayLike<number> },
): Pick<Series, 'x' | 'y'> {
  const indexOf = pipeIndexOf(result);
  const [x, y]: [number[], number[]] = [[], []];
  for (const { pipe, reversed, offset, length } of route.legs) {
    const index = indexOf.get(pipe);
    if (index === undefined) continue;
    const { chainage, values } = sample(result.pipes[index]!, index);
    for (let step = 0; step < chainage.length; step++) {
      const station = reversed ? chainage.length - 1 - step : step;
      const at = chainage[station]!;
      x.push(units.shown('length', offset + (reversed ? length - at : at)));
      y.push(values[station]!);
    }
  }
  return { x, y };
}

/** A head along the route, in display units. */
export function traceAlong(result: RunResult, { route, mode, units }: Along, sample: Sampler): Pick<Series, 'x' | 'y'> {
  const own = unitsFor(result, units);
  return walkRoute(result, route, own, (envelope, pipe) => {
    const { chainage, head } = sample(envelope, pipe);
    const datum = (at: number) => (mode === 'head' ? 0 : interpolate(envelope.chainage, envelope.elevation, at));
    const values = chainage.map((at, station) => own.shown(CHANNELS[mode].quantity, head[station]! - datum(at)));
    return { chainage, values };
  });
}

export function envelopeChart(runs: NamedResult[], along: Along): ChartSpec {
  const { route, mode, units } = along;
  const main = runs[0]!.result;
  const trace = (headOf: (envelope: PipeEnvelope) => Float64Array, { result, route: own = route } = runs[0]!) =>
    traceAlong(result, { ...along, route: own }, (envelope) => ({
      chainage: envelope.chainage,
      head: headOf(envelope),
    }));
  const levels = new Map(main.nodes.map(({ id, initialHead }) => [id, initialHead]));
  const staticHeads = new Map(route.legs.map(({ pipe, under }) => [pipe, levels.get(under)!]));
  const envelopes = runs.flatMap((each, run): Series[] => {
    const suffix = runs.length > 1 ? `, ${each.name}` : '';
    const look = { dash: dashAt(run), width: 2 };
    return [
      { label: `Maximum${suffix}`, ...trace((pipe) => pipe.maxHead, each), colour: COLOURS.vermilion, ...look },
      { label: `Minimum${suffix}`, ...trace((pipe) => pipe.minHead, each), colour: COLOURS.blue, ...look },
    ];
  });
  // A network with towers or pressure zones has no single level to come to rest at.
  const zoned = main.devices?.list.some(({ type }) => type === 'tank' || type === 'pressure-reducing-valve');
  const atRest = {
    label: 'Static',
    ...trace((pipe) => pipe.elevation.map(() => staticHeads.get(pipe.id)!)),
    colour: COLOURS.grey,
    dash: [6, 4],
    width: 1,
  };
  const references: Series[] = [
    { label: 'Initial', ...trace((pipe) => pipe.initialHead), colour: COLOURS.orange, width: 1.2 },
    ...(zoned ? [] : [atRest]),
    {
      label: mode === 'head' ? 'Pipe' : 'Atmospheric',
      ...trace((pipe) => pipe.elevation),
      colour: COLOURS.ink,
      width: mode === 'head' ? 2.5 : 1,
    },
    {
      label: 'Vapour',
      ...trace((pipe) => pipe.elevation.map((elevation) => elevation + main.conditions.vapourHead)),
      colour: COLOURS.purple,
      dash: [2, 3],
    },
  ];
  const { label, quantity } = CHANNELS[mode];
  return {
    title: `${label} along ${route.label}`,
    xLabel: units.heading(`Distance from ${route.source}`, 'length'),
    yLabel: units.heading(label, quantity),
    series: [...envelopes, ...references],
  };
}

/** The head along the route at one frame of the animation. */
export function frameTrace(result: RunResult, along: Along, frame: number): Pick<Series, 'x' | 'y'> {
  const { pipes, stations, heads } = result.frames;
  return traceAlong(result, along, (_, pipe) => {
    const { offset, chainage } = pipes[pipe]!;
    return { chainage, head: heads.subarray(frame * stations + offset) };
  });
}
