import { sum } from '@shared/lists';
import { ELEMENT_TYPES } from '@shared/project/elements';
import { routesOf } from '@shared/project/routes';
import type { Project } from '@shared/project/schema';
import type { PeriodComparison, Resonance } from '@shared/resonance/types';
import { signedPercent, significant } from '@shared/units/numbers';
import { apparentPeriod } from '../classical/sections';
import type { NetworkSection } from '../network';
import type { LinearNetwork } from './linearise';
import type { ShapedMode } from './shapes';

/** A difference of period, or of impedance, that is worth a reason. */
const NOTABLE = 0.005;
/** A harmonic has at most about half of the first period. */
const LEAST_SHARE = 0.6;
const MOST_NAMED = 3;
const FREE_SURFACES = ['reservoir', 'tank', 'surge-tank'];

/** Pipes in a row, with the nodes at their ends and between them. */
interface Stretch {
  pipes: number[];
  nodes: number[];
  sections: NetworkSection[];
}

/** The nodes that links join to one with no loss to speak of beside `impedance`, itself included, and what else leads off them. */
function around(node: number, impedance: number, { network, linkLaws }: LinearNetwork) {
  const joined = new Set([node]);
  let conductance = 0;
  for (const here of joined) {
    for (const [link, { from, to }] of network.links.entries()) {
      const { numerator, denominator = [1] } = linkLaws[link]!;
      if (from !== here && to !== here) continue;
      // At the period of a wave, a governor has no time to act: only the highest powers of s count.
      const own = Math.abs(numerator.at(-1)! / denominator.at(-1)!);
      if (own * impedance > 1) joined.add(from).add(to);
      else conductance += own;
    }
  }
  return { joined, conductance };
}

/** Whether a wave comes back from the node with its sign changed. */
function isOpen(node: number, impedance: number, period: number, linear: LinearNetwork): boolean {
  const { joined, conductance } = around(node, impedance, linear);
  const admittance = sum(joined, (each) => {
    const { numerator = [0], denominator } = linear.nodeLaws.get(each) ?? {};
    if (linear.held[each]) return Infinity;
    return denominator
      ? numerator.at(-1)! / denominator.at(-1)!
      : numerator[0]! + ((numerator[1] ?? 0) * 2 * Math.PI) / period;
  });
  return (admittance + conductance) * impedance > 1;
}

/** The main route, cut at each free surface and at each link that turns back most of a wave. */
function stretchesOf(project: Project, linear: LinearNetwork): Stretch[] {
  const { pipes, nodes } = linear.network;
  const indexOf = new Map(pipes.map(({ id }, index) => [id, index]));
  const stretches: Stretch[] = [];
  for (const { pipe: id, reversed } of routesOf(project)[0]!.legs) {
    const index = indexOf.get(id)!;
    const { from, to, sections } = pipes[index]!;
    const [start, end, own] = reversed ? [to, from, sections.toReversed()] : [from, to, sections];
    const { joined } = around(start, own[0]!.impedance, linear);
    const free = [...joined].some((node) => FREE_SURFACES.includes(nodes[node]!.spec.type));
    if (free || !joined.has(stretches.at(-1)?.nodes.at(-1) ?? -1))
      stretches.push({ pipes: [], nodes: [], sections: [] });
    const stretch = stretches.at(-1)!;
    stretch.pipes.push(index);
    stretch.nodes.push(start, end);
    stretch.sections = stretch.sections.concat(own);
  }
  return stretches;
}

function* reasonsFor(
  stretch: Stretch,
  found: Omit<PeriodComparison, 'reasons'>,
  { mode, energy }: ShapedMode,
  ofSections: number,
  linear: LinearNetwork,
) {
  const { theoretical, apparent, crossings } = found;
  const { sections, nodes, pipes } = stretch;
  const uneven = sections.some(({ impedance }) => Math.abs(impedance / sections[0]!.impedance - 1) > NOTABLE);
  if (Math.abs(ofSections / theoretical - 1) > NOTABLE) {
    const [how, way] = ofSections < theoretical ? ['narrower or stiffer', 'high'] : ['wider or softer', 'low'];
    yield (
      `The pipe is ${how} towards its shut end, and each change of section or of wave speed turns back part of a wave. That alone makes ` +
      `the period ${significant(ofSections, 4)} s. A wave speed taken from it is too ${way}: ${signedPercent(theoretical / ofSections - 1, 1)}.`
    );
  }
  if (Math.abs(apparent / ofSections - 1) <= NOTABLE) {
    if (Math.abs(apparent / theoretical - 1) <= NOTABLE)
      yield 'They agree: nothing between its ends turns back much of a wave.';
    return;
  }
  const storing = [...new Set(nodes)].filter((node) => (linear.nodeLaws.get(node)?.numerator[1] ?? 0) > 1e-15);
  const names = storing.slice(0, MOST_NAMED).map((node) => linear.network.nodes[node]!.spec);
  const beyond = 1 - sum(pipes, (pipe) => energy[pipe]!);
  const causes = [
    crossings === 2 && uneven && 'its changes of section or of wave speed',
    ...names.map(
      ({ type, id }) =>
        `the ${ELEMENT_TYPES[type].label.toLowerCase()} “${id}”, which is neither quite open nor shut to a wave`,
    ),
    beyond > NOTABLE && `the other pipes, which hold ${significant(100 * beyond, 2)}% of the mode’s energy`,
    pipes.some((pipe) => linear.sections[pipe]!.some(({ creep }) => creep.length > 0)) && 'the creep of its wall',
    pipes.some((pipe) => linear.sections[pipe]!.some(({ shear }) => shear.length > 0)) &&
      'unsteady friction, which adds to the inertia',
    Math.abs(mode.dampingRatio) > 0.02 && 'the losses and open valves that damp it',
  ].filter((cause) => cause !== false);
  const change = `${signedPercent(apparent / ofSections - 1, 1)}${Math.abs(ofSections / theoretical - 1) > NOTABLE ? ' more' : ''}`;
  yield `It changes by ${change} through${causes.length > 1 ? ':' : ''} ${causes.join('; ') || 'what stands at its ends'}.`;
}

/** For each stretch of the main route that has a mode of its own, the period of its travel time beside the real one. */
export function comparePeriods(project: Project, linear: LinearNetwork, modes: ShapedMode[]) {
  const result: Pick<Resonance, 'periods' | 'periodsOmitted'> = { periods: [], periodsOmitted: [] };
  for (const stretch of stretchesOf(project, linear)) {
    const { pipes, nodes, sections } = stretch;
    const mode = modes.findIndex(
      ({ mode: { kind }, energy }) => kind === 'wave' && sum(pipes, (pipe) => energy[pipe]!) > 0.5,
    );
    if (mode < 0) continue;
    const apparent = modes[mode]!.mode.period;
    const [startOpen, endOpen] = [0, -1].map((end) =>
      isOpen(nodes.at(end)!, sections.at(end)!.impedance, apparent, linear),
    );
    const crossings = startOpen === endOpen ? 2 : 4;
    const [from, to] = [0, -1].map((end) => linear.network.nodes[nodes.at(end)!]!.spec.id) as [string, string];
    const found = {
      from,
      to,
      theoretical: crossings * sum(sections, (each) => each.travelTime),
      crossings,
      apparent,
      mode,
    } as const;
    const ofSections =
      crossings === 4 ? apparentPeriod(startOpen ? sections.toReversed() : sections) : found.theoretical;
    if (apparent > LEAST_SHARE * ofSections) {
      result.periods.push({ ...found, reasons: [...reasonsFor(stretch, found, modes[mode]!, ofSections, linear)] });
      continue;
    }
    const reason =
      `It has no apparent period. Its pipes alone would swing in about ${significant(ofSections, 4)} s, but the longest wave that lies ` +
      `mostly in it is mode ${mode + 1}, of ${significant(apparent, 4)} s: too short to be its first. ` +
      'A longer swing may be shared with other pipes, be that of a column, or be damped away; or a device may divide the stretch or change how an end reflects.';
    result.periodsOmitted.push({ from, to, reason });
  }
  return result;
}
