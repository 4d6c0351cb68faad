import { shortened } from '@shared/charts/vector/svg';
import type { Sheet } from '@shared/design/digest';
import type { Table } from '@shared/results/tables';
import type { Content } from 'pdfmake/interfaces';
import { heading, INK, keptWith, subheading, TEXT_WIDTH, type Mark } from './blocks';

const LONGEST_SUFFIX = 40;

export interface Chapter {
  title: string;
  content: Content[];
}

export interface NumberedTable {
  /** "3.2": the second of the third chapter. */
  number: string;
  title: string;
  whole: Table | Sheet;
}

interface Block {
  mark?: Mark;
  text?: string;
  stack?: Content[];
  columns?: Content[];
}

/** The PDF library looks for a stack before a text. */
const NOTHING = { mark: undefined, stack: [], margin: 0 };

/** Every block under `content`, in reading order. */
function* blocksOf(content: Content): Generator<Block> {
  if (Array.isArray(content)) for (const each of content) yield* blocksOf(each);
  else if (typeof content === 'object') {
    const block = content as Block;
    const inner = [...(block.stack ?? block.columns ?? [])];
    yield block;
    yield* blocksOf(inner);
  }
}

/**
 * Sections of a run's own report under one heading, in place of theirs.
 * With `of`, each caption ends in it, as a reader may open at any page.
 */
export function subsection(title: string, content: Content[], of?: string): Content[] {
  const marks = [...blocksOf(content)].filter(({ mark }) => mark);
  for (const [index, block] of marks.entries()) {
    const leadsTable = marks[index + 1]?.mark!.kind === 'table';
    if (block.mark!.kind === 'heading')
      Object.assign(block, leadsTable ? { ...(subheading(block.text!) as object), color: INK.text } : NOTHING);
    const isCaption = block.mark?.kind === 'figure' || (block.mark?.kind === 'subheading' && leadsTable);
    if (of && isCaption && !`${block.text} `.startsWith(`${of} `)) block.text += ` (${shortened(of, LONGEST_SUFFIX)})`;
  }
  return keptWith(heading(title), content);
}

/** Whether any paragraph or note has these words. */
export const mentions = (content: Content, words: string): boolean =>
  [...blocksOf(content)].some(({ text }) => typeof text === 'string' && text.includes(words));

function chapterTitle(text: string): Content {
  const listed = { tocItem: true, tocStyle: { bold: true }, tocNumberStyle: { bold: true }, tocMargin: [0, 3, 0, 0] };
  return [
    { text, fontSize: 14, bold: true, color: INK.accent, margin: [0, 22, 0, 2], ...listed } as Content,
    {
      canvas: [{ type: 'line', x1: 0, y1: 0, x2: TEXT_WIDTH, y2: 0, lineWidth: 0.8, lineColor: INK.accent }],
      margin: [0, 0, 0, 6],
    },
  ];
}

/** Writes the numbers into a chapter's headings and captions, and gives its tables. */
function numberBlocks({ title, content }: Chapter, chapter: number | string): NumberedTable[] {
  const tables: NumberedTable[] = [];
  const counts = { headings: 0, figures: 0 };
  let topic = title;
  let lead: Block | undefined;
  for (const block of blocksOf(content)) {
    const { mark, text = '' } = block;
    if (!mark) continue;
    if (mark.kind === 'heading') {
      topic = text;
      const listed = { tocItem: true, tocMargin: [14, 0, 0, 0] };
      Object.assign(block, listed, { text: `${chapter}.${++counts.headings}  ${text}`, fontSize: 11.5 });
    } else if (mark.kind === 'figure') block.text = `Figure ${chapter}.${++counts.figures}  ${text}`;
    else if (mark.kind === 'table') {
      const table = { number: `${chapter}.${tables.length + 1}`, title: lead?.text ?? topic, whole: mark.whole };
      const captioned = `Table ${table.number}  ${table.title}`;
      if (lead) lead.text = captioned;
      else block.stack = [subheading(captioned)];
      tables.push(table);
    }
    lead = mark.kind === 'subheading' ? block : undefined;
  }
  return tables;
}

/** The chapters, with their headings, figures and tables numbered, and listed for the contents. The summary's are "S". */
export function numbered(summary: Content[], chapters: Chapter[]): { content: Content[]; tables: NumberedTable[] } {
  const tables = [
    ...numberBlocks({ title: 'Summary', content: summary }, 'S'),
    ...chapters.flatMap((chapter, index) => numberBlocks(chapter, index + 1)),
  ];
  const content = chapters.map(({ title, content: blocks }, index) =>
    keptWith(chapterTitle(`${index + 1}  ${title}`), blocks),
  );
  return { content, tables };
}
