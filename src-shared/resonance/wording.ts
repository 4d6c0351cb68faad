import { ELEMENT_TYPES } from '../project/elements';
import type { Band } from '../project/excitations';
import { counted, significant, typeset } from '../units/numbers';
import type { Assumption, Margin, Mode, Resonance, State } from './types';

export const STATE_LABELS: Record<State, string> = { end: 'Where its laws end', start: 'Where its laws start' };

const MOST_NAMED = 12;

export const figure = (value: number) => typeset(value, 4);
export const seconds = (period: number) => `${figure(period)} s`;
export const percent = (share: number) => typeset(100 * share, 3);
export const bandText = ([low, high]: Band) => (low === high ? figure(low) : `${figure(low)} to ${figure(high)}`);

export const describeState = ({ scenario, state }: Resonance) =>
  `Scenario “${scenario}”, about the steady state ${STATE_LABELS[state].toLowerCase()}`;

export const harmonicName = ({ excitation, harmonic }: Margin) =>
  harmonic === 1 ? excitation : `${excitation} × ${harmonic}`;

export const kindOf = ({ kind, spring }: Mode) =>
  `${kind === 'wave' ? 'Wave' : 'Column'}${spring === undefined ? '' : `, on “${spring}”`}`;

export function quotedNames(ids: string[]): string {
  const named = ids.slice(0, MOST_NAMED).map((id) => `“${id}”`);
  return `${named.join(', ')}${ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : ''}`;
}

export function describeAssumption({ type, devices, text }: Assumption): string {
  return `${ELEMENT_TYPES[type].label} ${quotedNames(devices)}: ${text}.`;
}

export interface Verdict {
  label: string;
  value: string;
  detail: string;
  grave?: boolean;
}

function periodVerdict({ modes }: Resonance): Verdict {
  const label = 'First period';
  const [first, wave] = [modes[0], modes.find(({ kind }) => kind === 'wave')];
  if (!first) return { label, value: 'None', detail: 'No mode was found' };
  const after = wave && wave !== first ? `; first wave ${seconds(wave.period)}` : '';
  return { label, value: seconds(first.period), detail: `${kindOf(first)}, ${figure(first.frequency)} Hz${after}` };
}

function growthVerdict({ modes, runsAway }: Resonance): Verdict {
  const label = 'Modes that grow';
  const growing = modes.filter(({ grows }) => grows);
  const among = `Among the ${counted(modes.length, 'mode')} listed`;
  if (!growing[0] && runsAway)
    return { label, value: 'Unstable', detail: 'A disturbance grows with little or no swing', grave: true };
  if (!growing[0]) return { label, value: 'None', detail: among };
  const detail = `Unstable; the first is mode ${modes.indexOf(growing[0]) + 1}, ${seconds(growing[0].period)}`;
  return { label, value: String(growing.length), detail, grave: true };
}

function marginVerdict({ margins, requiredMargin }: Resonance): Verdict {
  const label = 'Excitations too near a mode';
  if (margins.length === 0) return { label, value: 'Not checked', detail: 'No excitation is given' };
  const near = margins.filter(({ clear }) => !clear);
  const required = `${significant(100 * requiredMargin, 4)}%`;
  if (near.length === 0) return { label, value: 'None', detail: `All are clear by ${required} or more` };
  const names = near.slice(0, 3).map(harmonicName).join(', ') + (near.length > 3 ? '…' : '');
  return { label, value: `${near.length} of ${margins.length}`, detail: `Within ${required}: ${names}`, grave: true };
}

/** What a study opens with. */
export function verdicts(resonance: Resonance): Verdict[] {
  return [periodVerdict(resonance), growthVerdict(resonance), marginVerdict(resonance)];
}

export const SHAPE_NOTE =
  'A shape has no size of its own. At a node the head is still; at an antinode it swings most, and opposite signs move against each other.';

export const MARGIN_NOTE =
  'A margin is the distance from a mode to the excitation, over the mode’s frequency: negative below the mode, and zero where the band holds it.';
