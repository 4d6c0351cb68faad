import { METHOD_LABELS, type Estimate, type MethodKey } from '../estimates/types';
import { interpolate } from '../lists';
import type { Observation } from '../project/schema';
import type { RunResult } from '../results/types';
import type { Units } from '../units/quantities';
import { traceAlong, type Along, type EnvelopeMode } from './envelope-chart';
import { CHANNELS, gaugeColour } from './history-chart';
import { COLOURS, type ChartSpec, type Series } from './spec';

/** The hand methods that are drawn over a run's charts. */
export interface MethodOverlay {
  estimate: Estimate;
  keys: MethodKey[];
}

const METHOD_LOOKS = [
  { colour: COLOURS.ink, dash: [5, 3] },
  { colour: COLOURS.purple, dash: [9, 3, 2, 3] },
  { colour: COLOURS.sky, dash: [3, 2] },
  { colour: COLOURS.grey, dash: [12, 4] },
];

export function withSeries(chart: ChartSpec, ...more: Series[][]): ChartSpec {
  return { ...chart, series: [...chart.series, ...more.flat()] };
}

/** Published or measured values at the gauges that are shown. */
export function observationSeries(
  observations: Observation[] = [],
  { result, gauges, mode, units }: { result: RunResult; gauges: string[]; mode: EnvelopeMode; units: Units },
): Series[] {
  const end = result.steps * result.timeStep;
  return observations.flatMap(({ gauge: id, label, points = [], peak, aboveInitial }, index): Series[] => {
    const gauge = result.gauges.find((each) => each.id === id);
    if (!gauge || !gauges.includes(id)) return [];
    const offset = (aboveInitial ? gauge.head[0]! : 0) - (mode === 'pressure' ? gauge.elevation : 0);
    const shown = (value: number) => units.shown(CHANNELS[mode].quantity, value + offset);
    const first = observations.findIndex((other) => other.gauge === id) === index;
    const colour = first ? gaugeColour(result, id) : COLOURS.grey;
    const suffix = gauges.length > 1 ? `, ${id}` : '';
    const inRun = points.filter(([time]) => time >= 0 && time <= end);
    const marks: Series = {
      label: label + suffix,
      x: inRun.map(([time]) => time),
      y: inRun.map(([, value]) => shown(value)),
      colour,
      style: 'points',
      width: first ? 3 : 1.2,
    };
    const level: Series[] =
      peak === undefined
        ? []
        : [
            {
              label: label + (points.length > 0 ? ', peak' : '') + suffix,
              x: [0, end],
              y: [shown(peak), shown(peak)],
              colour,
              dash: [1, 3],
              width: 1.5,
            },
          ];
    return inRun.length > 0 ? [marks, ...level] : level;
  });
}

function drawn({ estimate, keys }: MethodOverlay) {
  return keys.map((key, index) => {
    const method = estimate.methods[key];
    const label = `${METHOD_LABELS[key]}${method.applies ? '' : ' (out of range)'}`;
    return { method, label, look: METHOD_LOOKS[index % METHOD_LOOKS.length]! };
  });
}

export function methodHistories(overlay: MethodOverlay, result: RunResult, mode: EnvelopeMode, units: Units): Series[] {
  const node = result.nodes.find(({ id }) => id === overlay.estimate.subject?.node);
  if (!node) return [];
  const initial = node.initialHead - (mode === 'pressure' ? node.elevation : 0);
  return drawn(overlay).flatMap(({ method: { history }, label, look }) => {
    const y = history?.surge.map((surge) => units.shown(CHANNELS[mode].quantity, initial + surge));
    return y?.length ? { label, x: history!.x, y, ...look } : [];
  });
}

/** Each method's surges along the line, on top of the run's initial head. */
export function methodEnvelopes(overlay: MethodOverlay, result: RunResult, along: Along): Series[] {
  const { units, mode, route } = along;
  // The methods measure from the reservoir, which a picked route need not start at.
  if (route.picked) return [];
  const initial = traceAlong(result, along, ({ chainage, initialHead }) => ({ chainage, head: initialHead }));
  return drawn(overlay).flatMap(({ method: { envelopes = [] }, label, look }) =>
    envelopes.map(({ x: distances, surge }) => {
      const x = distances.map((distance) => units.shown('length', distance));
      // In pressure the profile has bends of its own, so the curve takes the run's stations.
      const added = (at: number) => units.shown(CHANNELS[mode].quantity, interpolate(x, surge, at));
      return { label, x: initial.x, y: Array.from(initial.y, (value, at) => value + added(initial.x[at]!)), ...look };
    }),
  );
}
