import type { Quantity, Units } from '../../units/quantities';

/** What an override did, as words and amounts, so that a run can say it later in any units. */
export type Change = (string | { quantity: Quantity; value: number })[];

export function describeChange(change: Change, units: Units): string {
  return change
    .map((piece) => {
      if (typeof piece === 'string') return piece;
      return piece.quantity === 'pressure' ? units.gauge(piece.value) : units.format(piece.quantity, piece.value);
    })
    .join('');
}

const openingOf = (scenario: string) => `Scenario “${scenario}” changes the model.`;

export function changesSentence(scenario: string, changes: string[]): string {
  return `${openingOf(scenario)} ${changes.join('. ')}.`;
}

/** The notes of a run's inputs, without the sentence that its overrides added at their end. */
export function notesBeforeChanges(notes: string, scenario: string): string {
  const start = notes.lastIndexOf(openingOf(scenario));
  return start < 0 ? notes : notes.slice(0, start);
}
