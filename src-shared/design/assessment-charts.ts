import type { EnvelopeMode } from '../charts/envelope-chart';
import { colourAt, COLOURS, dashAt, type ChartSpec, type Series } from '../charts/spec';
import { keysOf } from '../lists';
import { routeLength, type Route } from '../project/routes';
import type { Units } from '../units/quantities';
import type { Assessment, CombinedEnvelope } from './assessment-types';
import { CHECK_KINDS } from './check-types';
import type { Sheet, SheetColumn } from './digest';

/** Of the route: a narrower band has no room for its tag. */
const LEAST_TAGGED = 0.035;

interface Station {
  distance: number;
  pipe: CombinedEnvelope;
  at: number;
}

function stationsAlong({ envelopes }: Assessment, { legs }: Route): Station[] {
  const byId = new Map(envelopes.map((pipe) => [pipe.id, pipe]));
  return legs.flatMap(({ pipe: id, reversed, offset, length }) => {
    const pipe = byId.get(id);
    const stations = (pipe?.chainage ?? []).map((chainage, at) => ({
      distance: offset + (reversed ? length - chainage : chainage),
      pipe: pipe!,
      at,
    }));
    return reversed ? stations.reverse() : stations;
  });
}

/** Runs of neighbours that have the same key, as the indexes of their first and last. */
function stretches<Key>(keys: Key[]): { key: Key; first: number; last: number }[] {
  const found: ReturnType<typeof stretches<Key>> = [];
  for (const [at, key] of keys.entries()) {
    if (at > 0 && keys[at - 1] === key) found.at(-1)!.last = at;
    else found.push({ key, first: at, last: at });
  }
  return found;
}

/** The value at a stretch's two ends, halfway to the stations of its neighbours. */
const ends = (values: number[], first: number, last: number): [number, number] => [
  (values[Math.max(0, first - 1)]! + values[first]!) / 2,
  (values[Math.min(values.length - 1, last + 1)]! + values[last]!) / 2,
];

function governingStretches(stations: Station[]) {
  const distances = stations.map(({ distance }) => distance);
  return stretches(stations.map(({ pipe, at }) => `${pipe.maxCase[at]} ${pipe.minCase[at]}`))
    .map(({ first, last }) => ({ range: ends(distances, first, last), ...stations[first]! }))
    .filter(({ range }) => range[1] > range[0])
    .map(({ range, pipe, at }) => ({ range, high: pipe.maxCase[at]!, low: pipe.minCase[at]! }));
}

const distanceLabel = (route: Route, units: Units) => units.heading(`Distance from ${route.source}`, 'length');

/** Each part of the two lines is drawn as the case that governs there, and a band's tag names both cases. */
export function combinedEnvelopeChart(
  assessment: Assessment,
  units: Units,
  route = assessment.route,
  mode: EnvelopeMode = 'head',
): ChartSpec {
  const { cases, vapourHead } = assessment;
  const stations = stationsAlong(assessment, route);
  const x = stations.map(({ distance }) => units.shown('length', distance));
  const trace = (key: 'maxHead' | 'minHead' | 'elevation', above = 0) =>
    stations.map(({ pipe, at }) => {
      const head = pipe[key][at]! + above;
      return mode === 'head' ? units.shown('length', head) : units.shown('pressure', head - pipe.elevation[at]!);
    });
  const parts = (y: number[], by: 'maxCase' | 'minCase') =>
    stretches(stations.map(({ pipe, at }) => pipe[by][at]!)).map(({ key, first, last }) => {
      const cut = (values: number[]) => {
        const [from, to] = ends(values, first, last);
        return [from, ...values.slice(first, last + 1), to];
      };
      return { key, x: cut(x), y: cut(y) };
    });
  const lines = [...parts(trace('maxHead'), 'maxCase'), ...parts(trace('minHead'), 'minCase')]
    .sort((a, b) => a.key - b.key)
    .map(({ key, ...line }): Series => {
      const { tag, scenario } = cases[key]!;
      return { label: `${tag}: ${scenario}`, ...line, colour: colourAt(key), dash: dashAt(key), width: 2.2 };
    });
  const bands = governingStretches(stations).map(({ range, high, low }): Series => ({
    label: 'Case of the highest/of the lowest',
    x: range.map((distance) => units.shown('length', distance)),
    y: [],
    colour: COLOURS.grey,
    style: 'band',
    ...(range[1] - range[0] > LEAST_TAGGED * routeLength(route) && { tag: `${cases[high]!.tag}/${cases[low]!.tag}` }),
  }));
  return {
    title: `Highest and lowest ${mode} of all cases along ${route.label}`,
    xLabel: distanceLabel(route, units),
    yLabel: mode === 'head' ? units.heading('Head', 'length') : `Pressure (${units.symbol('pressure')} gauge)`,
    series: [
      ...lines,
      { label: mode === 'head' ? 'Pipe' : 'Atmospheric', x, y: trace('elevation'), colour: COLOURS.ink, width: 1 },
      { label: 'Vapour', x, y: trace('elevation', vapourHead), colour: COLOURS.grey, dash: [1, 3], width: 1 },
      ...(cases.length > 1 ? bands : []),
    ],
  };
}

/** The greatest utilisation of all cases, for each kind of check. Undefined where none applies along the route. */
export function utilisationChart(
  assessment: Assessment,
  units: Units,
  route = assessment.route,
): ChartSpec | undefined {
  const stations = stationsAlong(assessment, route);
  const x = stations.map(({ distance }) => units.shown('length', distance));
  const kinds = keysOf(CHECK_KINDS).filter((kind) => stations.some(({ pipe }) => pipe.utilisation[kind]));
  if (kinds.length === 0) return undefined;
  const lines = kinds.flatMap((kind, index) => {
    const values = stations.map(({ pipe, at }) => pipe.utilisation[kind]?.[at] ?? null);
    return stretches(values.map((value) => value !== null))
      .filter(({ key }) => key)
      .map(({ first, last }): Series => ({
        label: CHECK_KINDS[kind].label,
        x: x.slice(first, last + 1),
        y: values.slice(first, last + 1).map((value) => 100 * value!),
        colour: colourAt(index),
        dash: dashAt(index),
        width: index < 4 ? 2.2 : 1.2,
      }));
  });
  return {
    title: `Utilisation along ${route.label}`,
    xLabel: distanceLabel(route, units),
    yLabel: units.heading('Utilisation', 'percent'),
    yCovers: [0, 110],
    series: [...lines, { label: 'Limit, 100%', x: [x[0]!, x.at(-1)!], y: [100, 100], colour: COLOURS.ink, width: 1.2 }],
  };
}

/** The stretches of the route, each with the cases of its highest and lowest pressure. */
export function governingCasesSheet(assessment: Assessment, route = assessment.route): Sheet {
  const name = (index: number) => `${assessment.cases[index]!.tag}: ${assessment.cases[index]!.scenario}`;
  const found = assessment.cases.length > 1 ? governingStretches(stationsAlong(assessment, route)) : [];
  return {
    name: 'governing-cases',
    title: `The governing cases along ${route.label}`,
    columns: [
      { label: 'From', quantity: 'length' },
      { label: 'To', quantity: 'length' },
      { label: 'Highest pressure in' },
      { label: 'Lowest pressure in' },
    ],
    rows: found.map(({ range, high, low }) => [...range, name(high), name(low)]),
  };
}

/** Every point of the route. */
export function combinedEnvelopeSheet(assessment: Assessment, route = assessment.route): Sheet {
  const length = (label: string): SheetColumn => ({ label, quantity: 'length' });
  const extreme = (label: string): SheetColumn[] => [
    { label, quantity: 'pressure', gauge: true },
    { label: `${label} in` },
  ];
  return {
    name: 'combined-envelope',
    title: `The combined envelope along ${route.label}`,
    columns: [
      length('Distance'),
      { label: 'Pipe' },
      length('Chainage'),
      length('Elevation'),
      ...extreme('Highest'),
      ...extreme('Lowest'),
    ],
    rows: stationsAlong(assessment, route).map(({ distance, pipe, at }) => [
      ...[distance, pipe.id, pipe.chainage[at], pipe.elevation[at]],
      ...[pipe.maxHead[at]! - pipe.elevation[at]!, assessment.cases[pipe.maxCase[at]!]!.scenario],
      ...[pipe.minHead[at]! - pipe.elevation[at]!, assessment.cases[pipe.minCase[at]!]!.scenario],
    ]),
  };
}
