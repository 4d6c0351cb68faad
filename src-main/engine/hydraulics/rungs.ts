import type { Conditions } from '@shared/physics/fluid';
import type { NetworkSection } from '../network';
import { weightingOf } from './weighting';

/** It follows a value with a lag, and takes `mass` times its own change from each of the two waves. */
export interface Rung {
  mass: number;
  /** One over its lag, in 1/s. */
  rate: number;
}

/** Unsteady friction follows the flow, with the turbulence of `flow`; the creep of the wall follows the head. */
export function rungsOf(section: NetworkSection, unsteady: boolean, flow: number, conditions: Conditions) {
  const viscousRate = (4 * conditions.viscosity) / section.diameter ** 2;
  const weighting = unsteady ? weightingOf(section, flow, conditions) : [];
  return {
    shear: weighting.map(({ rate, weight }): Rung => ({ mass: (2 * weight) / rate, rate: rate * viscousRate })),
    creep: section.creep.map(({ retardationTime, distensibility }): Rung => ({
      mass: (conditions.density * section.waveSpeed ** 2 * distensibility) / 2,
      rate: 1 / retardationTime,
    })),
  };
}
