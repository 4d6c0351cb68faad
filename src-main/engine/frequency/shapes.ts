import { sum } from '@shared/lists';
import type { Mode, ShapeStations } from '@shared/resonance/types';
import { randomLcg } from 'd3-random';
import type { Network } from '../network';
import { placeOf } from '../results/sites';
import { Complex } from './complex';
import type { HarmonicNetwork } from './harmonic-network';
import { dampingOf, hertzOf } from './mode-search';
import type { Zero } from './zeros';

const STATIONS = { inHalfWave: 16, least: 200 };
/** A shape is the steady swing this close to its mode, as a share of |s|. Any closer, rounding may leave no equation. */
const BESIDE = 1e-7;
/** Where the pipes store less than this share of the energy of their flow, something else is the spring. */
const COLUMN = 0.25;

export interface ShapedMode {
  mode: Mode;
  /** For each pipe, its share of the energy in the pipes. */
  energy: Float64Array;
}

/** Close enough for the shortest wave, and at every change of section. */
export function stationsFor({ pipes }: Network, highestHertz: number): ShapeStations {
  const perSecond = Math.max(
    2 * highestHertz * STATIONS.inHalfWave,
    STATIONS.least / sum(pipes, (pipe) => pipe.travelTime),
  );
  let count = 0;
  return pipes.map(({ id, length: end, sections }) => {
    const inner = sections.flatMap(({ start, length, travelTime }) => {
      const parts = Math.ceil(travelTime * perSecond);
      return Array.from({ length: parts }, (_, part) => start + (length * part) / parts);
    });
    const offset = count;
    count += inner.length + 1;
    return { id, offset, chainage: Float64Array.from([...inner, end]) };
  });
}

/** Heads at the stations, flows at the stations, and heads at the nodes. */
type Field = Record<'head' | 'flow' | 'nodes', Complex[]>;

/** Any drive will do near a mode, so long as it is not by chance at its still points. */
function fieldNear(
  zero: Zero,
  harmonic: HarmonicNetwork,
  stations: ShapeStations,
  seed: number,
  beside = BESIDE,
): Field {
  const { at } = zero;
  const random = randomLcg(seed);
  const inPipes = Float64Array.from(stations, () => random() - 0.5);
  // A head does not drive a mode where no water moves, nor a flow where the head is still; so there are both.
  const { held, network } = harmonic.linear;
  const draws = held.map((fixed) => (fixed ? 0 : (random() - 0.5) / network.pipes[0]!.sections[0]!.impedance));
  const swing = harmonic.swingUnder({ atNode: (node) => draws[node]!, inPipes }, at.scaled(1 + beside));
  const swings = stations.flatMap(({ chainage }, pipe) => swing.along(pipe, chainage));
  if (beside < 1000 * BESIDE && swings.some(({ head }) => !Number.isFinite(head.size))) {
    return fieldNear(zero, harmonic, stations, seed, 3 * beside);
  }
  return {
    head: swings.map(({ head }) => head),
    flow: swings.map(({ flow }) => flow),
    nodes: held.map((_, node) => swing.headAt(node)),
  };
}

/** With no damping, the part of a blend that moves together is a mode too, and one that stands still. */
function standing(field: Field): Field {
  const peak = field.head.reduce((most, value) => (value.size > most.size ? value : most));
  const real = (values: Complex[]) => values.map((value) => new Complex(value.over(peak).re, 0));
  return {
    head: real(field.head),
    nodes: real(field.nodes),
    flow: field.flow.map((value) => new Complex(0, value.over(peak).im)),
  };
}

/** Takes the part that is like `other` out of a field. */
function apartFrom(field: Field, other: Field): Field {
  const dot = (one: Complex[]) =>
    one.reduce((total, value, at) => total.plus(value.times(other.head[at]!.conjugate())), Complex.ZERO);
  const share = dot(field.head).over(dot(other.head));
  const less = (key: keyof Field) => field[key].map((value, at) => value.minus(other[key][at]!.times(share)));
  return { head: less('head'), flow: less('flow'), nodes: less('nodes') };
}

function energiesOf({ head, flow }: Field, { linear }: HarmonicNetwork, stations: ShapeStations) {
  return stations.map(({ offset, chainage }, pipe) => {
    const sections = linear.sections[pipe]!;
    const energy = { elastic: 0, kinetic: 0 };
    for (let at = 1, section = 0; at < chainage.length; at++) {
      if (chainage[at - 1]! >= (sections[section + 1]?.start ?? Infinity)) section++;
      const { length, inertia, storage } = sections[section]!;
      const share = (chainage[at]! - chainage[at - 1]!) / length;
      const meanSquare = (values: Complex[]) =>
        (values[offset + at - 1]!.size ** 2 + values[offset + at]!.size ** 2) / 2;
      energy.elastic += share * storage * meanSquare(head);
      energy.kinetic += share * inertia * meanSquare(flow);
    }
    return energy;
  });
}

function describe(zero: Zero, field: Field, harmonic: HarmonicNetwork, stations: ShapeStations): ShapedMode {
  const { network, nodeLaws } = harmonic.linear;
  // Of antinodes that are equal to within their sampling, the last is at the valve.
  const largest = field.head.reduce((most, value) => Math.max(most, value.size), 0);
  const peak = field.head.findLastIndex(
    ({ size }, at, all) => size > 0.999 * largest && !(size < (all[at - 1]?.size ?? 0)),
  );
  const shape = field.head.map((value) => value.over(field.head[peak]!.scaled(largest / field.head[peak]!.size)));
  const pipe = stations.findLastIndex(({ offset }) => offset <= peak);

  const energies = energiesOf(field, harmonic, stations);
  const [elastic, kinetic] = [sum(energies, (each) => each.elastic), sum(energies, (each) => each.kinetic)];
  const springs = Array.from(nodeLaws, ([node, { numerator, denominator }]) => ({
    node,
    energy: denominator ? 0 : (numerator[1] ?? 0) * field.nodes[node]!.size ** 2,
  }));
  const spring = springs.reduce((most, each) => (each.energy > most.energy ? each : most), {
    node: -1,
    energy: Math.max(elastic, kinetic / 4),
  });
  const dampingRatio = dampingOf(zero);
  const mode: Mode = {
    period: 1 / hertzOf(zero),
    frequency: hertzOf(zero),
    dampingRatio,
    grows: dampingRatio < 0,
    kind: elastic < COLUMN * kinetic ? 'column' : 'wave',
    ...(spring.node >= 0 && { spring: network.nodes[spring.node]!.spec.id }),
    largest: placeOf(network, pipe, stations[pipe]!.chainage[peak - stations[pipe]!.offset]!),
    shape: { inPhase: Float32Array.from(shape, ({ re }) => re), ahead: Float32Array.from(shape, ({ im }) => im) },
  };
  return { mode, energy: Float64Array.from(energies, (each) => (each.elastic + each.kinetic) / (elastic + kinetic)) };
}

/** Up to `most` modes of one zero. Where several coincide, any blend of their shapes is one too. */
export function modesOf(zero: Zero, most: number, harmonic: HarmonicNetwork, stations: ShapeStations): ShapedMode[] {
  const fields: Field[] = [];
  while (fields.length < Math.min(most, zero.multiplicity)) {
    const field = fieldNear(zero, harmonic, stations, 0.37 + fields.length / 1009);
    fields.push(fields.reduce(apartFrom, dampingOf(zero) === 0 ? standing(field) : field));
  }
  return fields.map((field) => describe(zero, field, harmonic, stations));
}
