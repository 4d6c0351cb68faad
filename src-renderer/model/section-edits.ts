import { sectionLike } from '@shared/paste/merge';
import type { Override } from '@shared/project/design/parameter';
import { freeName } from '@shared/project/fields';
import type { Project, Section } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import { readable } from './drafts';
import { losePlace, referencesOf, variedOf, type Reference } from './references';

// Overrides and studies name a section by its number, so they must follow when the numbers move.

/** `placeOf` gives each old section's new index, or −1 where it is gone. */
function setSections(project: Project, index: number, sections: Section[], placeOf: (old: number) => number): void {
  const pipe = project.pipes[index]!;
  for (const reference of referencesOf(project)) {
    if (reference.pipe !== pipe.id || reference.section === undefined) continue;
    const place = reference.section <= pipe.sections.length ? placeOf(reference.section - 1) : -1;
    if (place < 0) losePlace(reference);
    else reference.section = place + 1;
  }
  pipe.sections = sections;
}

export function addSectionAfter(project: Project, pipe: number, index: number): void {
  const sections = readable(project.pipes[pipe]!.sections);
  const added = sections.toSpliced(index + 1, 0, sectionLike(sections[index]!));
  setSections(project, pipe, added, (old) => (old > index ? old + 1 : old));
}

export function removeSection(project: Project, pipe: number, index: number): void {
  const left = readable(project.pipes[pipe]!.sections).toSpliced(index, 1);
  setSections(project, pipe, left, (old) => (old === index ? -1 : old > index ? old - 1 : old));
}

function spansOf(sections: Section[]): string[] {
  let end = 0;
  return sections.map(({ length }) => [end, (end += length)].map((at) => roundSignificant(at, 9)).join());
}

/** A section is still itself if it has the same two ends; or, among as many sections, its number and its length. */
export function replaceSections(project: Project, pipe: number, sections: Section[]): void {
  const before = readable(project.pipes[pipe]!.sections);
  const [oldSpans, spans] = [spansOf(before), spansOf(sections)];
  setSections(project, pipe, sections, (old) => {
    const alike = sections.length === before.length && sections[old]!.length === before[old]!.length;
    return alike ? old : spans.indexOf(oldSpans[old]!);
  });
}

/** A pipe that has been cut at `chainage`. It keeps `kept` sections, and its first `passed` have no part in `rest`. */
export interface Cut {
  pipe: string;
  rest: string;
  chainage: number;
  kept: number;
  passed: number;
}

/** What a reference covers in each of the two pipes. */
function partsOf<Item extends Reference>(reference: Item, { pipe, rest, kept, passed }: Cut): Item[] {
  const { section, field } = reference;
  if (reference.pipe !== pipe) return [reference];
  const first = section === undefined || section <= kept;
  // A local loss is at the start of its section.
  const second = (section === undefined || section > passed) && !(first && field === 'lossCoefficient');
  const moved = { ...reference, pipe: rest, ...(section !== undefined && { section: section - passed }) };
  return [...(first ? [reference] : []), ...(second ? [moved] : [])];
}

/** An override goes on covering the same length of pipe. A study varies one thing, and cannot cover two pipes. */
export function followSplit(project: Project, cut: Cut): void {
  for (const scenario of project.scenarios) {
    const overrides = readable(scenario.overrides);
    if (overrides?.some(({ pipe }) => pipe === cut.pipe))
      scenario.overrides = overrides.flatMap((each: Override) => partsOf(each, cut));
  }
  for (const range of variedOf(project)) {
    const [part, other] = partsOf(range, cut);
    if (other) losePlace(range);
    else Object.assign(range, part);
  }
  const { pipe, rest, chainage } = cut;
  const runs = readable(project.design?.straightRuns);
  if (!runs?.some((run) => run.pipe === pipe)) return;
  const beyond = (at: number) => roundSignificant(Math.max(0, at - chainage), 12);
  project.design!.straightRuns = runs.flatMap((run) => {
    if (run.pipe !== pipe || run.to <= chainage) return run;
    const moved = { ...run, pipe: rest, from: beyond(run.from), to: beyond(run.to) };
    if (run.from >= chainage) return moved;
    const nameOf = (part: number) => freeName(runs, `${run.id}, part ${part}`);
    return [
      { ...run, id: nameOf(1), to: chainage },
      { ...moved, id: nameOf(2) },
    ];
  });
}
