import { sum } from '../lists';
import type { Pipe, Section } from './schema';

/** Picks sections for a change in bulk. Whatever is left out does not narrow the choice. */
export interface PipeFilter {
  /** Patterns in any letter case, in which `*` stands for any text. */
  name?: string;
  tag?: string;
  /** Bounds, which are themselves inside. `friction` is the section's own figure: its C, its roughness or its f. */
  diameter?: { least?: number; most?: number };
  friction?: { least?: number; most?: number };
}

/** A bore of 12 inches is 0.3048 m only to within rounding. */
const ROUNDING = 1e-9;

export function matchesPattern(text: string, pattern: string): boolean {
  const [first, ...parts] = pattern.toLowerCase().split('*');
  const [lowered, last] = [text.toLowerCase(), parts.pop()];
  if (last === undefined) return lowered === first;
  let at = lowered.startsWith(first!) ? first!.length : -1;
  for (const part of parts) {
    const found = at < 0 ? -1 : lowered.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && lowered.length - last.length >= at && lowered.endsWith(last);
}

function within(value: number, { least = -Infinity, most = Infinity }: PipeFilter['diameter'] = {}): boolean {
  return value * (1 + ROUNDING) >= least && value * (1 - ROUNDING) <= most;
}

export function sectionsMatching(pipe: Pipe, { name, tag, diameter, friction }: PipeFilter): Section[] {
  if (name !== undefined && !matchesPattern(pipe.id, name)) return [];
  if (tag !== undefined && !matchesPattern(pipe.tag ?? '', tag)) return [];
  const figureOf = (section: Section) => sum(Object.values(section.friction), (value) => value ?? 0);
  return pipe.sections.filter((section) => within(section.diameter, diameter) && within(figureOf(section), friction));
}
