import { quoted } from '@shared/project/fields';
import { counted } from '@shared/units/numbers';

const MOST_NAMED = 4;

export function listed(words: string[], most = MOST_NAMED): string {
  const rest = words.length > most ? [`${counted(words.length - most, 'other')}`] : [];
  return new Intl.ListFormat('en-GB').format([...words.slice(0, most), ...rest]);
}

/** What a conversion changed or assumed. Elements that share a statement are listed after it, once. */
export class Simplifications {
  private readonly statements = new Map<string, string[]>();

  note(statement: string, id?: string): void {
    const names = this.statements.get(statement) ?? [];
    if (id !== undefined) names.push(quoted(id));
    this.statements.set(statement, names);
  }

  list(): string[] {
    return Array.from(this.statements, ([statement, names]) =>
      names.length > 0 ? `${statement}: ${listed(names)}.` : `${statement}.`,
    );
  }
}
