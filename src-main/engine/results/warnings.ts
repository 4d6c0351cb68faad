import { rangeOf } from '@shared/charts/spec';
import { sum } from '@shared/lists';
import { DEFAULT_TEMPERATURE, water } from '@shared/physics/fluid';
import { largestValue, type Law } from '@shared/project/law';
import { END_ELEVATION_TOLERANCE } from '@shared/project/profile';
import type { Point } from '@shared/project/schema';
import { highestFrequency } from '@shared/project/sine';
import type { Extremes, GaugeHistory, Warning } from '@shared/results/types';
import { LEAST_SERVICE_PRESSURE } from '../devices/junction';
import { inertiaOf, timedLaws } from '../network';
import type { RunPlan } from '../transient/plan';
import type { Stepper } from '../transient/stepper';
import { cavityWarnings } from './cavities';
import { triggerWarnings } from './devices';
import { unfinishedAfter } from './growing-swing';
import type { Site } from './sites';

const NOTABLE = {
  frictionNumber: 0.01,
  travelTime: 0.02,
  inertia: 0.01,
  rise: 0.01,
  fluid: 0.06,
  freeAir: 1e-5,
  airSwing: 0.2,
  airSpread: 2,
};

function* lowPressures({ plan, arrays, cavities }: Stepper, sites: Site[], { lowest }: Extremes): Generator<Warning> {
  const thresholds = [
    { code: cavities ? 'column-separation' : 'below-vapour', firstSteps: arrays.vapourStep },
    { code: 'below-atmospheric', firstSteps: arrays.atmosphereStep },
  ] as const;
  for (const { code, firstSteps } of thresholds) {
    let first: { step: number; site: Site; station: number } | undefined;
    const affected = new Set<Site>();
    for (const site of sites) {
      for (let station = 0; station < site.watch.length; station++) {
        const step = firstSteps[site.watch[station]!]!;
        if (step < 0) continue;
        affected.add(site);
        if (step < (first?.step ?? Infinity)) first = { step, site, station };
      }
    }
    if (!first) continue;
    const pipes = [...new Set([...affected].map((site) => site.placeAt(0).pipe))];
    yield { code, first: { ...first.site.placeAt(first.station), time: first.step * plan.timeStep }, lowest, pipes };
  }
}

/** Outside the gas model, the air's softness is fixed at the steady pressure, and is one mean for each section. */
function* freeAirWarnings({ project, scenario, network }: RunPlan, sites: Site[]): Generator<Warning> {
  if (scenario.cavitation === 'gas' || (project.fluid?.freeAir ?? 0) < NOTABLE.freeAir) return;
  const strained = sites.some(({ envelope: { initialHead, maxHead, minHead, elevation } }) =>
    initialHead.some(
      (head, at) =>
        maxHead[at]! - minHead[at]! > NOTABLE.airSwing * (head - elevation[at]! - network.conditions.vapourHead),
    ),
  );
  const uneven = sites.find(({ envelope: { initialHead, elevation } }) => {
    const [least, most] = rangeOf([
      initialHead.map((head, at) => head - elevation[at]! - network.conditions.vapourHead),
    ]);
    return most > NOTABLE.airSpread * least;
  });
  if (strained) yield { code: 'free-air-fixed' };
  else if (uneven) yield { code: 'free-air-fixed', pipe: uneven.placeAt(0).pipe };
}

/** The shortest time that a law takes to go one way and come back to where that move began. */
function shortestPulse({ points, repeat }: Law): number {
  const moves = points.slice(1).flatMap(([end, value], index) => {
    const [start, previous] = points[index]!;
    return value === previous ? [] : { start, end, direction: Math.sign(value - previous) };
  });
  const strokes: typeof moves = [];
  for (const move of moves) {
    const last = strokes.at(-1);
    if (last?.direction === move.direction) last.end = move.end;
    else strokes.push(move);
  }
  const period = repeat && strokes.length > 0 ? points.at(-1)![0] - points[0]![0] : Infinity;
  return strokes.slice(1).reduce((shortest, { end }, index) => Math.min(shortest, end - strokes[index]!.start), period);
}

function byTheClock({ law, start }: { law: Law; start: number }): Law {
  const sine = law.sine && { ...law.sine, start: start + (law.sine.start ?? 0) };
  return { ...law, sine, points: law.points.map(([time, value]): Point => [start + time, value]) };
}

function* lawWarnings({ plan: { network, timeStep, steps }, schedule }: Stepper): Generator<Warning> {
  const fired = schedule.watches.flatMap(({ armed, running }) =>
    running ? { ...armed, law: byTheClock(running) } : [],
  );
  for (const { element, law } of [...timedLaws(network), ...fired]) {
    const { spec } = network.elements[element]!;
    const lastMove = law.points.findLast(([, value], index) => index > 0 && value !== law.points[index - 1]![1]);
    // A step acts just after its time, so one at the very end is missed too.
    const [end, isStep] = [steps * timeStep, law.points.filter(([time]) => time === lastMove?.[0]).length > 1];
    if (lastMove && lastMove[0] > end * (isStep ? 1 - 1e-9 : 1 + 1e-9)) {
      yield { code: 'law-unfinished', node: spec.id, lawEnd: lastMove[0] };
    } else if (law.sine) {
      const { start = 0, frequency, sweepTime = 1 / frequency } = law.sine;
      if (start + sweepTime > end * (1 + 1e-9))
        yield { code: 'law-unfinished', node: spec.id, lawEnd: start + sweepTime };
    }
    const interval = Math.min(shortestPulse(law), law.sine ? 1 / (2 * highestFrequency(law.sine)) : Infinity);
    if (interval < 8 * timeStep) yield { code: 'law-unresolved', node: spec.id, interval };
  }
}

function* gridWarnings({ plan, roughest }: Stepper): Generator<Warning> {
  const { network, grids, timeStep, wanted } = plan;
  if (wanted !== undefined) yield { code: 'coarse-step', wanted };
  if (roughest.number > NOTABLE.frictionNumber) {
    yield { code: 'coarse-friction', pipe: network.pipes[roughest.pipe]!.id, share: roughest.number };
  }
  const stretched: { pipe: string; change: number }[] = [];
  for (const [index, pipe] of network.pipes.entries()) {
    const { reaches, segments } = grids[index]!;
    if (reaches === 0) continue;
    const change = (reaches * timeStep) / pipe.travelTime - 1;
    if (Math.abs(change) > NOTABLE.travelTime) stretched.push({ pipe: pipe.id, change });
    const inertia = (sum(segments, (segment) => segment.impedance * segment.reaches) * pipe.travelTime) / reaches;
    const inertiaChange = inertia / inertiaOf(pipe) - 1;
    if (Math.abs(inertiaChange) > NOTABLE.inertia) {
      yield { code: 'lumped-inertia', pipe: pipe.id, change: inertiaChange };
    }
  }
  const [worst] = stretched.sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  if (worst) yield { code: 'travel-time', ...worst, count: stretched.length };
}

function* modelWarnings({ project, network }: RunPlan): Generator<Warning> {
  for (const { id, from, to, profile } of network.pipes) {
    for (const [node, end] of [[from, 0] as const, [to, -1] as const]) {
      const { spec } = network.nodes[node]!;
      const difference = profile.elevation.at(end)! - spec.elevation;
      if (Math.abs(difference) > END_ELEVATION_TOLERANCE)
        yield { code: 'profile-end', pipe: id, node: spec.id, difference };
    }
  }
  const computed = project.pipes.some((pipe) => pipe.sections.some((section) => section.waveSpeed === undefined));
  const [fluid, cold] = [network.conditions, water(DEFAULT_TEMPERATURE)];
  const unlike = Math.max(
    Math.abs(fluid.density / cold.density - 1),
    Math.abs(fluid.bulkModulus / cold.bulkModulus - 1) / 2,
  );
  if (project.waveSpeedFormula === 'allievi' && computed && unlike > NOTABLE.fluid) yield { code: 'allievi-fluid' };
}

function* demandWarnings({ network, start }: RunPlan): Generator<Warning> {
  if (network.demands === 'fixed') return;
  const held = network.nodes.filter(
    ({ spec, law }, node) =>
      spec.type === 'junction' && largestValue(law) > 0 && start.head[node]! - spec.elevation < LEAST_SERVICE_PRESSURE,
  );
  if (held[0]) yield { code: 'demands-held', node: held[0].spec.id, count: held.length };
}

function* unfinishedSwings(after: number, extremes: Extremes): Generator<Warning> {
  const { surge, highest, lowest } = extremes;
  const drop = extremes.drop!;
  const sides = [
    { code: 'still-rising', size: surge.rise, places: [surge, highest] },
    { code: 'still-falling', size: drop.fall, places: [drop, lowest] },
  ] as const;
  for (const { code, size, places } of sides) {
    const late = places.find(({ time }) => size > NOTABLE.rise && time > after);
    if (late) yield { code, place: { pipe: late.pipe, chainage: late.chainage, node: late.node } };
  }
}

/** Gravest first. */
export function collectWarnings(
  stepper: Stepper,
  sites: Site[],
  extremes: Extremes,
  ofDevices: Iterable<Warning>,
  gauges: GaugeHistory[],
): Warning[] {
  const { plan } = stepper;
  return [
    ...lowPressures(stepper, sites, extremes),
    ...cavityWarnings(stepper, sites),
    ...ofDevices,
    ...freeAirWarnings(plan, sites),
    ...unfinishedSwings(unfinishedAfter(plan, gauges), extremes),
    ...lawWarnings(stepper),
    ...triggerWarnings(stepper),
    ...gridWarnings(stepper),
    ...demandWarnings(plan),
    ...modelWarnings(plan),
  ];
}
