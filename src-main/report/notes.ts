import { describeChange, type Change } from '@shared/project/design/changes';
import type { Project } from '@shared/project/schema';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { heading, note, paragraph } from './blocks';

export function changesSection(changes: Change[] | undefined, units: Units): Content {
  if (!changes) return [];
  const items = changes.map((change) => paragraph(`${describeChange(change, units)}.`));
  return [
    { stack: [heading('What this scenario changes in the model'), { ul: items.slice(0, 1) }], unbreakable: true },
    { ul: items.slice(1) },
  ];
}

/** A note of one line stands under the title. Several make a list, which must not push the answer off the first page. */
export function notesOf({ notes = '' }: Project): { underTitle: Content; listed: Content } {
  const lines = notes.split(/[\r\n]+/).filter((line) => line.trim());
  if (lines.length <= 1) return { underTitle: lines.map(note), listed: [] };
  const items = lines.map((line) => paragraph(line.replace(/^\s*(?:[-*•]\s+(?!\d))?/, '')));
  return {
    underTitle: note('Read the notes on the model, which follow the warnings.'),
    listed: [
      { stack: [heading('Notes on the model'), { ul: items.slice(0, 1) }], unbreakable: lines[0]!.length < 1000 },
      { ul: items.slice(1) },
    ],
  };
}
