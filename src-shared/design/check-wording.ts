import { describePlace, describeTime, describeWarning } from '../results/wording';
import { counted, fixed, roundSignificant } from '../units/numbers';
import type { Units } from '../units/quantities';
import { CHECK_KINDS, type Check, type CheckKind, type Doubt, type Gap, type Verdict } from './check-types';

export const VERDICTS: Record<Verdict, string> = {
  pass: 'Holds',
  fail: 'Fails',
  undecided: 'Undecided',
  unchecked: 'Not checked',
};

const GAUGED: CheckKind[] = ['class', 'highest', 'least'];

/** What is held to each limit, and what the limit is called. */
const SUBJECTS: Record<CheckKind, [string, string]> = {
  stress: ['hoop stress', 'an allowable'],
  class: ['pressure', 'a class that allows'],
  highest: ['pressure', 'a limit of'],
  least: ['pressure', 'a least pressure of'],
  vapour: ['margin to vapour', 'a limit of'],
  buckling: ['net outside pressure', 'a buckling limit of'],
  'top-level': ['level', 'a limit of'],
  'bottom-level': ['level', 'a limit of'],
  'gas-volume': ['gas volume', 'a limit of'],
  overspeed: ['overspeed', 'a limit of'],
};

export function checkUnit(kind: CheckKind, units: Units): string {
  return `${units.symbol(CHECK_KINDS[kind].quantity)}${GAUGED.includes(kind) ? ' gauge' : ''}`;
}

export function checkFigure(kind: CheckKind, value: number, units: Units): string {
  return `${units.digits(CHECK_KINDS[kind].quantity, value)} ${checkUnit(kind, units)}`;
}

/** In per cent. A broken limit never rounds to a hundred. */
export function utilisationPercent({ utilisation, pass }: Pick<Check, 'utilisation' | 'pass'>): number {
  return !pass && utilisation > 1 + 1e-9 ? Math.max(100.1, 100 * utilisation) : 100 * utilisation;
}

export function checkPlace(check: Check, units: Units): string {
  return 'device' in check ? `“${check.device}”` : describePlace(check, units);
}

/** "The hoop stress reaches 98.2 MPa at …, against an allowable 120.0 MPa: a utilisation of 81.8%." */
export function describeCheck(check: Check, units: Units): string {
  const { kind, value, limit, utilisation, pass, time } = check;
  const place = checkPlace(check, units);
  if (!pass && utilisation <= 1 + 1e-9) return `${place} runs empty at ${describeTime(time)}.`;
  const [name, against] = SUBJECTS[kind];
  const moves = CHECK_KINDS[kind].upper ? 'reaches' : 'falls to';
  return (
    `The ${name} ${moves} ${checkFigure(kind, value, units)} at ${place}, ${describeTime(time)}, against ${against} ` +
    `${checkFigure(kind, limit, units)}: a utilisation of ${fixed(utilisationPercent(check), 1)}%.`
  );
}

const LACKS: Record<Gap['lacks'], string> = {
  thickness: 'a wall thickness',
  strength: 'a strength',
  modulus: 'a material or a Young’s modulus',
  class: 'a pressure class',
  crest: 'a crest',
};

export function describeGap({ kind, lacks, first, count }: Gap): string {
  const where =
    lacks === 'crest'
      ? `tank “${first}”${count > 1 ? ` and ${counted(count - 1, 'other')}` : ''}`
      : `${counted(count, 'section')}${count > 1 ? ', the first' : ''} in pipe “${first}”`;
  const unapplied =
    lacks === 'strength' ? 'The share of strength is not applied to' : `${CHECK_KINDS[kind].label} is not checked in`;
  return `${unapplied} ${where}. Give ${count > 1 ? 'each' : 'it'} ${LACKS[lacks]}.`;
}

/** Why a run proves nothing, and what to do about it. */
export function describeDoubt(doubt: Doubt, units: Units): string {
  if (doubt.code === 'too-short')
    return `The run ends less than a period of the line after its last manoeuvre, so an extreme may be yet to come. Lengthen the duration to ${units.format('time', roundSignificant(1.05 * doubt.wanted, 2))} or more.`;
  if (doubt.code === 'within-step-error')
    return 'A limit is met by less than the extremes move on a finer grid. Give the scenario a shorter time step.';
  if (doubt.code === 'limit-unapplied')
    return `The limit on ${CHECK_KINDS[doubt.kind].label.toLowerCase()} could be applied nowhere, so there can be no pass. Give what it lacks, or remove it.`;
  return describeWarning(doubt, units);
}
