import { clamp } from '@shared/lists';
import { conditionsOf, type Conditions } from '@shared/physics/fluid';
import { findElement, knobOf, type Knob } from '@shared/project/design/knobs';
import type { Parameter } from '@shared/project/design/parameter';
import type { ParameterRange } from '@shared/project/design/studies';
import { impliedValue } from '@shared/project/device-figures';
import type { Project } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import { roundTripOf, slowestPeriodOf } from './periods';

type Ends = [from: number, to: number];

/** As factors on the model's own value. */
const FACTORS: Record<string, Ends> = {
  size: [0.1, 10],
  area: [0.25, 5],
  inertia: [0.25, 4],
  'governor.closingTime': [0.25, 4],
  waveSpeed: [0.8, 1.2],
  waveSpeedFactor: [0.8, 1.2],
  lawFactor: [0.1, 1],
};
const FLYWHEEL: Ends = [1, 100];

/** Where the model leaves a value out, or has several. */
const USUAL: Record<string, Ends> = {
  waveSpeed: [800, 1300],
  diameter: [0.2, 1],
  thickness: [0.005, 0.03],
  darcy: [0.01, 0.03],
  roughness: [0.00001, 0.002],
  hazenWilliams: [90, 150],
};

/** The model's own value of a parameter, which may be an estimate. */
export function ownValue(model: Project, { target, field }: Parameter, knob: Knob): number | undefined {
  const conditions = conditionsOf(model);
  const element = target === undefined ? undefined : findElement(model, target);
  return (
    knob.value ??
    (element
      ? impliedValue(element, field === 'sharedInertia' ? 'inertia' : field, conditions)
      : conditions[field as keyof Conditions])
  );
}

/** A manoeuvre may start at any time in a whole swing after the one before it. */
function startEnds(model: Project, scenario: number, { target, field }: Parameter, own: number): Ends {
  const period = slowestPeriodOf(model);
  const before = (name: string) => {
    const knob = knobOf(model, scenario, { target, field: `manoeuvre${parseInt(field.slice(9)) - 1}.${name}` });
    return typeof knob === 'string' ? undefined : knob.value;
  };
  const [start, time = 0] = [before('start'), before('time')];
  if (start === undefined || start > own) return [own, own + period];
  // At the very start of the one before, the two would cancel.
  return [start + Math.min(period / 50, time / 10 || Infinity), start + time + period];
}

function likelyEnds(model: Project, scenario: number, parameter: Parameter, knob: Knob): Ends {
  const { field, target = '' } = parameter;
  const own = ownValue(model, parameter, knob);
  if (/^manoeuvre\d?\.start$/.test(field)) return startEnds(model, scenario, parameter, own!);
  if (/^manoeuvre\d?\.time$/.test(field)) {
    const roundTrip = roundTripOf(model);
    return [Math.min(roundTrip, own || Infinity) / 2, Math.max(30 * roundTrip, 3 * own!)];
  }
  if (own === undefined) return USUAL[field] ?? [0.5, 2];
  // A level has no natural zero to be a multiple of.
  if (knob.quantity === 'length' && (knob.min ?? 0) < 0) return [own - 5, own + 5];
  if (own === 0) return [0, 1];
  const flywheel = /inertia$/i.test(field) && findElement(model, target)?.type === 'pump';
  const [low, high] = flywheel ? FLYWHEEL : (FACTORS[field] ?? [0.5, 2]);
  return own > 0 ? [low * own, high * own] : [high * own, low * own];
}

/** A range to start from, within what the parameter can take. `model` has the scenario's overrides made. */
export function likelyRange(model: Project, scenario: number, parameter: Parameter, knob: Knob): ParameterRange {
  const [low, high] = likelyEnds(model, scenario, parameter, knob);
  const digits = 2 + Math.max(0, Math.ceil(Math.log10(Math.abs(high) / (high - low)) - 0.5) || 0);
  const least = knob.min ?? (knob.above === undefined ? -Infinity : knob.above + (high - low) / 100);
  const tidy = (value: number) => clamp(roundSignificant(value, Math.min(digits, 12)), least, knob.max);
  return { ...parameter, from: tidy(low), to: tidy(high) };
}
