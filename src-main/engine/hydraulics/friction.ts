import { sum } from '@shared/lists';
import type { Conditions } from '@shared/physics/fluid';
import type { NetworkSection } from '../network';

export const LAMINAR_LIMIT = 2000;
const TURBULENT_LIMIT = 4000;
/** A surge sets even a still pipe moving, so friction is never fitted to a slower flow than this, in m/s. */
const LEAST_REFERENCE_VELOCITY = 0.3;

/** A head loss of `linear`·Q + `quadratic`·Q·|Q|. */
export interface Resistance {
  linear: number;
  quadratic: number;
}

export function lossOf({ linear, quadratic }: Resistance, flow: number): number {
  return flow * (linear + quadratic * Math.abs(flow));
}

/** Colebrook and White, by Newton's method on 1/√f. */
function colebrook(reynolds: number, relativeRoughness: number): number {
  let inverseRoot = 7;
  for (let iteration = 0; iteration < 6; iteration++) {
    const argument = relativeRoughness / 3.7 + (2.51 * inverseRoot) / reynolds;
    inverseRoot -= (inverseRoot + 2 * Math.log10(argument)) / (1 + (2 * 2.51) / (Math.LN10 * reynolds * argument));
  }
  return inverseRoot ** -2;
}

/** Poiseuille's factor, then Colebrook's, with a straight line across the transition. */
export function darcyFactor(reynolds: number, relativeRoughness: number): number {
  if (reynolds <= LAMINAR_LIMIT) return 64 / reynolds;
  if (reynolds >= TURBULENT_LIMIT) return colebrook(reynolds, relativeRoughness);
  const share = (reynolds - LAMINAR_LIMIT) / (TURBULENT_LIMIT - LAMINAR_LIMIT);
  return (1 - share) * (64 / LAMINAR_LIMIT) + share * colebrook(TURBULENT_LIMIT, relativeRoughness);
}

/** Swamee and Jain's explicit factor, as EPANET has it: a cubic meets both laws and their slopes across the transition. */
function swameeJainFactor(reynolds: number, relativeRoughness: number): number {
  const turbulent = (at: number) => 0.25 / Math.log10(relativeRoughness / 3.7 + 5.74 / at ** 0.9) ** 2;
  if (reynolds >= TURBULENT_LIMIT) return turbulent(reynolds);
  const width = TURBULENT_LIMIT - LAMINAR_LIMIT;
  const share = (reynolds - LAMINAR_LIMIT) / width;
  const [first, last] = [64 / LAMINAR_LIMIT, turbulent(TURBULENT_LIMIT)];
  const firstRise = (-first * width) / LAMINAR_LIMIT;
  const lastRise = width * (turbulent(TURBULENT_LIMIT + 0.5) - turbulent(TURBULENT_LIMIT - 0.5));
  const chord = last - first;
  return first + share * (chord + (1 - share) * ((1 - share) * (firstRise - chord) - share * (lastRise - chord)));
}

/** The loss of the section over Q·|Q|, for a Darcy factor of one. */
export function unitResistance({ length, diameter, area }: NetworkSection, { gravity }: Conditions): number {
  return length / (2 * gravity * diameter * area ** 2);
}

export function reynoldsOf({ diameter, area }: NetworkSection, flow: number, { viscosity }: Conditions): number {
  return (flow * diameter) / (area * viscosity);
}

/** Wall friction over the flow, at a flow of size `flow`. Unlike a friction factor, it stays finite at rest. */
export function lossPerFlow(section: NetworkSection, flow: number, conditions: Conditions): number {
  const { darcy, roughness = 0, hazenWilliams } = section.friction;
  if (hazenWilliams !== undefined) return section.hazenResistance * flow ** 0.852;
  const resistance = unitResistance(section, conditions);
  if (darcy !== undefined) return darcy * resistance * flow;
  const reynolds = reynoldsOf(section, flow, conditions);
  if (reynolds <= LAMINAR_LIMIT) return (64 * resistance) / reynoldsOf(section, 1, conditions);
  const factorOf = section.roughnessFormula === 'swamee-jain' ? swameeJainFactor : darcyFactor;
  return factorOf(reynolds, roughness / section.diameter) * resistance * flow;
}

/** Wall friction and local losses of sections in series, with the sign of the flow. */
export function steadyLoss(sections: readonly NetworkSection[], flow: number, conditions: Conditions): number {
  const size = Math.abs(flow);
  return flow * sum(sections, (section) => lossPerFlow(section, size, conditions) + section.localResistance * size);
}

export function referenceFlowOf(section: NetworkSection, largestFlow: number): number {
  return Math.max(largestFlow, LEAST_REFERENCE_VELOCITY * section.area);
}

/**
 * The constant friction of a run, exact at the initial flow. Where the scenario goes on to a larger flow, it is
 * exact there too: the factor of a nearly still pipe would otherwise damp the whole run.
 */
export function steadyFriction(
  section: NetworkSection,
  initialFlow: number,
  largestFlow: number,
  conditions: Conditions,
): Resistance {
  const { darcy, roughness } = section.friction;
  if (darcy !== undefined) return { linear: 0, quadratic: darcy * unitResistance(section, conditions) };
  const referenceFlow = referenceFlowOf(section, largestFlow);
  const atStart = lossPerFlow(section, initialFlow, conditions);
  if (roughness !== undefined && reynoldsOf(section, referenceFlow, conditions) <= LAMINAR_LIMIT) {
    return { linear: atStart, quadratic: 0 };
  }
  if (referenceFlow > 1.001 * initialFlow) {
    const quadratic = (lossPerFlow(section, referenceFlow, conditions) - atStart) / (referenceFlow - initialFlow);
    const linear = atStart - quadratic * initialFlow;
    if (linear >= 0) return { linear, quadratic };
  }
  return { linear: 0, quadratic: atStart / initialFlow };
}
