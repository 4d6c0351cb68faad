import type { Project } from '@shared/project/schema';
import type { Content } from 'pdfmake/interfaces';
import { heading, note, paragraph } from './blocks';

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
