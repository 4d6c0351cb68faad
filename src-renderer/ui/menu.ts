export interface MenuItem {
  label: string;
  /** Items with the same heading are listed together under it. */
  heading?: string;
  act: () => void;
}

/** A list with more items than this is searched, not scrolled. */
export const MOST_LISTED = 80;

/** Those whose label has every word typed. Where the words stand whole, as "12" does in "12" but not "312", they lead. */
export function itemsMatching(items: MenuItem[], query: string): MenuItem[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  const [whole, partial]: [MenuItem[], MenuItem[]] = [[], []];
  for (const item of items) {
    const label = ` ${item.label.toLowerCase()} `;
    if (!words.every((word) => label.includes(word))) continue;
    (words.every((word) => label.includes(` ${word} `)) ? whole : partial).push(item);
  }
  return [...whole, ...partial];
}
