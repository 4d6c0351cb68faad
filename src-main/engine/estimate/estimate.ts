import { METHOD_LABELS, type Estimate, type MethodEstimate } from '@shared/estimates/types';
import { keysOf, sum } from '@shared/lists';
import { withOverrides } from '@shared/project/design/overrides';
import type { Project } from '@shared/project/schema';
import { SI_UNITS, Units, type UnitChoice } from '@shared/units/quantities';
import { buildNetwork, timedLaws, varies, type Network } from '../network';
import { withFreeAir } from '../steady/free-air';
import { solveSteadyState } from '../steady/steady-state';
import * as chains from './chain-methods';
import { seconds, silent } from './criteria';
import { isUniform, lineFigures, manoeuvreFigures } from './figures';
import * as formulas from './formula-methods';
import { findLine } from './line';
import { thirriotMethod } from './long-line-methods';
import { describeSituation, type Situation } from './situation';
import { strokeOf } from './stroke';
import { allieviWorking, deSparreWorking } from './workings';

function nothingApplies(summary: string, reason: string): Estimate {
  const methods = Object.fromEntries(keysOf(METHOD_LABELS).map((key) => [key, silent(reason)])) as Estimate['methods'];
  return { summary, methods, figures: [], workings: {} };
}

/** Joukowsky's front is local, so any network has one where a single node stops its flow. */
function onNetwork(network: Network, obstacle: string): Estimate {
  const estimate = nothingApplies(
    `This model is not a line, as ${obstacle}.`,
    'It needs one line from a reservoir at a constant level to the valve.',
  );
  const driven = network.nodes.filter(({ law }) => varies(law));
  const node = network.nodes.indexOf(driven[0]!);
  const stroke =
    driven.length === 1 && ['junction', 'outlet'].includes(driven[0]!.spec.type) ? strokeOf(driven[0]!.law) : undefined;
  const steady = stroke?.oneWay && stroke.to === 0 && solveSteadyState(network);
  if (!steady || 'problem' in steady) return estimate;

  const ends = network.pipes.flatMap(({ from, to, sections }, pipe) => [
    ...(to === node ? [{ flow: steady.flow[pipe]!, impedance: sections.at(-1)!.impedance }] : []),
    ...(from === node ? [{ flow: -steady.flow[pipe]!, impedance: sections[0]!.impedance }] : []),
  ]);
  const surge = sum(ends, (end) => end.flow) / sum(ends, (end) => 1 / end.impedance);
  const reason =
    'It gives the first front of an instant stop only. Echoes from the rest of the network can lower it or pass it.';
  return {
    ...estimate,
    subject: { node: driven[0]!.spec.id, direction: surge < 0 ? -1 : 1 },
    methods: { ...estimate.methods, joukowsky: { applies: false, reason, maxSurge: surge, minSurge: surge } },
  };
}

function describeManoeuvre({ stroke, coefficient, before, after, roundTrip, line }: Situation): string {
  const falls = Math.abs(after.flow) < Math.abs(before.flow);
  const [lessens, grows] =
    coefficient !== undefined
      ? ['closure', 'opening']
      : before.flow + after.flow < 0
        ? ['pump stop', 'pump start']
        : ['cut in flow', 'rise in flow'];
  const what = stroke.oneWay
    ? `${falls ? lessens : grows} ${stroke.time > 0 ? `in T = ${seconds(stroke.time)}` : 'at once'}`
    : 'law that turns back or repeats';
  const article = what.startsWith('opening') ? 'An' : 'A';
  return `${article} ${what} at “${line.network.nodes[line.valve]!.spec.id}”, on a line with 2L/a = ${seconds(roundTrip)}.`;
}

function onLine(situation: Situation): Omit<Estimate, 'summary'> {
  const { line, stroke, direction, units } = situation;
  const samples = chains.sampleLaw(situation);
  const chain = chains.solveAllievi(situation, samples);
  type Method = () => MethodEstimate;
  const oneWay = (method: Method) => (stroke.oneWay ? method() : silent('It is for a single stroke one way.'));
  const uniform = isUniform(line);
  const stepped = (method: Method) =>
    uniform ? silent('The line is one uniform pipe, so it adds nothing.') : method();
  const methods = {
    joukowsky: oneWay(() => formulas.joukowskyMethod(situation)),
    partialClosure: oneWay(() => formulas.partialClosureMethod(situation, false)),
    partialClosureLinear: oneWay(() => formulas.partialClosureMethod(situation, true)),
    suddenOpening: oneWay(() => formulas.suddenOpeningMethod(situation)),
    michaud: oneWay(() => formulas.michaudMethod(situation)),
    allievi: chains.allieviMethod(situation, samples, chain),
    deSparre: chains.deSparreMethod(situation, samples),
    deSparrePeak: oneWay(() => formulas.deSparrePeakMethod(situation)),
    twoSections: stepped(() => chains.twoSectionMethod(situation, samples)),
    threeSections: stepped(() => chains.threeSectionMethod(situation, samples)),
    twoSectionClosure: stepped(() => oneWay(() => formulas.twoSectionClosureMethod(situation))),
    thirriotSeries: oneWay(() => thirriotMethod(situation, 'series')),
    thirriotParabola: oneWay(() => thirriotMethod(situation, 'parabola')),
  };
  const { allievi, deSparre } = methods;
  const figures = [...lineFigures(line, units), ...manoeuvreFigures(situation, allievi.maxSurge ?? 0)];
  return {
    subject: { node: line.network.nodes[line.valve]!.spec.id, direction },
    methods,
    figures: figures.filter(({ value }) => Number.isFinite(value)),
    workings: {
      allievi: allievi.history && allieviWorking(situation, samples, chain),
      deSparre: deSparre.history && deSparreWorking(situation, samples, deSparre.history.surge),
    },
  };
}

/** Every classical method on one scenario of a checked project. `choice` is for the words; numbers are in SI. */
export function estimate(base: Project, scenarioIndex = 0, choice: UnitChoice = SI_UNITS): Estimate {
  const project = withOverrides(base, scenarioIndex);
  const scenario = project.scenarios[scenarioIndex]!;
  const liquid = buildNetwork(project, scenario);
  const freeAir = project.fluid?.freeAir;
  const steady = freeAir ? solveSteadyState(liquid) : undefined;
  const network = steady && 'flow' in steady ? withFreeAir(liquid, steady, freeAir!) : liquid;
  const units = new Units(choice, network.conditions.specificWeight);
  if (timedLaws(network).some(({ law }) => law.sine)) {
    return nothingApplies('A law of this scenario has a sine.', 'It needs a law of straight lines.');
  }
  const line = findLine(network);
  if (typeof line === 'string') return onNetwork(network, line);
  if (line.sections.some(({ creep }) => creep.length > 0)) {
    return nothingApplies('The wall of this line creeps.', 'It needs an elastic wall.');
  }
  const stroke = strokeOf(line.law);
  const situation = stroke
    ? describeSituation(line, stroke, scenario.duration, units)
    : 'Nothing moves in this scenario.';
  if (typeof situation === 'string') {
    return { ...nothingApplies(situation, 'There is no change of flow.'), figures: [...lineFigures(line, units)] };
  }
  return { summary: describeManoeuvre(situation), ...onLine(situation) };
}
