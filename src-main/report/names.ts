import { formatCount } from '@shared/units/numbers';

const MOST_NAMED = 6;

/** The first few names in quotes, and a count of the rest. */
export function listNames(ids: string[], most = MOST_NAMED): string {
  const names = ids.slice(0, most).map((id) => `“${id}”`);
  if (ids.length > most) names.push(`${formatCount(ids.length - most)} more`);
  return new Intl.ListFormat('en-GB').format(names);
}

export const whichHave = (ids: string[]): string => `${listNames(ids)} ${ids.length > 1 ? 'have' : 'has'}`;
