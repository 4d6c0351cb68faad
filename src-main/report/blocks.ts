import type { ChartSpec } from '@shared/charts/spec';
import { svgChart } from '@shared/charts/vector/svg-chart';
import type { Digest, Sheet } from '@shared/design/digest';
import type { Table } from '@shared/results/tables';
import { formatCount } from '@shared/units/numbers';
import type { Content, ContentStack, CustomTableLayout, Style, TableCell } from 'pdfmake/interfaces';
import { columnWidths, fittedParts, isRoomy, PHRASE_LENGTH } from './table-parts';

export const PAGE_MARGIN = 48;
/** That of A4. Wider paper has wider margins, so that tables and charts are the same on both. */
export const TEXT_WIDTH = 595.28 - 2 * PAGE_MARGIN;
export const INK = { text: '#22272e', muted: '#5b6570', accent: '#0b5a8a', danger: '#b3261e', rule: '#c9d0d7' };

/** What a block is, so that a long report can number it, and write its table to a file. */
export type Mark = { kind: 'heading' | 'subheading' | 'figure' } | { kind: 'table'; whole: Table | Sheet };

const marked = (mark: Mark, block: object) => ({ ...block, mark }) as unknown as Content;

const MOST_ROWS = 400;
/** A table up to this long is kept on one page with its heading. */
const ROWS_KEPT_TOGETHER = 24;
const FIRST_ROWS_HEIGHT = 70;

/** It stays on one line, where a narrow column would break it at each hyphen. */
const SHORT_NAME = /^\S{1,14}$/;

/** It is left whole, so that it can be copied and searched for. */
const HASH = /^[\da-f]{64}$/;

const PARAGRAPH: Style = { margin: [0, 0, 0, 5], lineHeight: 1.15 };

const RULED: CustomTableLayout = {
  hLineWidth: (line, { table }) => (line === 1 || line === table.body.length ? 0.7 : line === 0 ? 0 : 0.25),
  hLineColor: () => INK.rule,
  vLineWidth: () => 0,
  paddingLeft: (column) => (column === 0 ? 0 : 6),
  paddingRight: () => 6,
  paddingTop: () => 2,
  paddingBottom: () => 2,
};

export const heading = (text: string): Content =>
  marked({ kind: 'heading' }, { text, fontSize: 12.5, bold: true, color: INK.accent, margin: [0, 14, 0, 4] });

const SUBHEADING: Style = { fontSize: 9.5, bold: true, margin: [0, 8, 0, 3] };
export const subheading = (text: string): Content => marked({ kind: 'subheading' }, { text, ...SUBHEADING });
export const caption = (text: string): Content => marked({ kind: 'figure' }, { text, ...SUBHEADING });
export const paragraph = (text: string): Content => ({ text, ...PARAGRAPH });
export const bullets = (texts: string[]): Content => (texts.length > 0 ? { ul: texts.map(paragraph) } : []);
/** A paragraph that opens with its subject in bold. */
export const statement = (subject: string, text: string): Content => ({
  text: [{ text: `${subject}. `, bold: true }, text],
  ...PARAGRAPH,
});
export const note = (text: string): Content => ({ text, fontSize: 8, color: INK.muted, margin: [0, 3, 0, 3] });
export const together = (...stack: Content[]): Content => ({ stack, unbreakable: true });

/** Lets a very long name wrap, where it would push its table off the page. */
const wrappable = (text: string) => (HASH.test(text) ? text : text.replace(/(\S{18})(?=\S{4})/gu, '$1\u200b'));

/** Goes to the next page unless a few rows fit under it: a blank claims their room, and its margin gives that back. */
function withRoomBelow(above: Content[]): Content {
  const blank: Content = { canvas: [{ type: 'rect', x: 0, y: 0, w: 0, h: FIRST_ROWS_HEIGHT, lineColor: 'white' }] };
  return { stack: [together(...above, blank)], margin: [0, 0, 0, -FIRST_ROWS_HEIGHT] };
}

/** Keeps `above` on the page where `blocks` begin. */
export function keptWith(above: Content, blocks: Content[]): Content[] {
  const [first = [], ...rest] = (blocks as unknown[]).flat(Infinity) as Content[];
  const { stack, unbreakable } = first as Partial<ContentStack>;
  const opened =
    stack && !unbreakable ? { ...(first as ContentStack), stack: keptWith(above, stack) } : together(above, first);
  return [opened, ...rest];
}

function ruled({ columns, rows }: Table): Content {
  const oneLine = isRoomy({ columns, rows }, TEXT_WIDTH) ? PHRASE_LENGTH : 0;
  const cells = (row: string[], bold: boolean): TableCell[] =>
    row.map((text, column) => ({
      text: wrappable(text),
      bold,
      noWrap:
        !bold && (!columns[column]!.text || SHORT_NAME.test(text) || (text.length <= oneLine && !text.includes('\n'))),
      alignment: columns[column]!.text ? 'left' : 'right',
    }));
  const headings = columns.map((column) => column.heading.replace(/ (?=\([^()]*\)$)/, '\n'));
  const body = [cells(headings, true), ...rows.map((row) => cells(row, false))];
  return {
    table: { headerRows: 1, dontBreakRows: true, widths: columnWidths({ columns, rows }, TEXT_WIDTH), body },
    layout: RULED,
    fontSize: 8,
    margin: [0, 0, 0, 4],
  };
}

/** Prints `shown`, which may be only some of the rows of `whole`. */
export function excerptBlock(shown: Table, whole: Table | Sheet, ...above: Content[]): Content {
  const short = shown.rows.length <= ROWS_KEPT_TOGETHER;
  const [first, ...others] = fittedParts(shown, TEXT_WIDTH).map(ruled);
  const led = (lead: Content[], part: Content) => (short ? together(...lead, part) : [withRoomBelow(lead), part]);
  const opening = [...above, marked({ kind: 'table', whole }, { stack: [] })];
  return { stack: [led(opening, first!), ...others.map((part) => led([note('The same rows, continued:')], part))] };
}

/** `above` stays on the same page as a short table, or as the start of a long one. */
export function tableBlock(table: Table, ...above: Content[]): Content {
  const { columns, rows } = table;
  return [
    excerptBlock({ columns, rows: rows.slice(0, MOST_ROWS) }, table, ...above),
    rows.length > MOST_ROWS ? note(`The first ${MOST_ROWS} of ${formatCount(rows.length)} rows are shown.`) : [],
  ];
}

export function chartBlock(spec: ChartSpec, height: number, ...above: Content[]): Content {
  return together(...above, caption(spec.title), { svg: svgChart(spec, TEXT_WIDTH, height), font: 'DejaVu' });
}

/** Small charts, two to a row. */
export function chartPairs(specs: ChartSpec[], height: number): Content[] {
  const width = TEXT_WIDTH / 2;
  // The captions have a row of their own, so that the charts stay level where one caption takes two lines.
  const row = (pair: ChartSpec[], cell: (spec: ChartSpec) => Content, gap: number): Content => ({
    columns: pair.map((spec) => ({ width, stack: [{ stack: [cell(spec)], margin: [0, 0, gap, 0] }] })),
  });
  return specs.flatMap((_, index) => {
    if (index % 2) return [];
    const pair = specs.slice(index, index + 2);
    const chart = (spec: ChartSpec): Content => ({ svg: svgChart(spec, width, height), font: 'DejaVu' });
    return together(
      row(pair, ({ title }) => caption(title), 12),
      row(pair, chart, 0),
    );
  });
}

export function banner(text: string): Content {
  const cell: TableCell = { text, bold: true, color: INK.danger, fillColor: '#fdeceb', margin: [6, 5, 6, 5] };
  return { table: { widths: ['*'], body: [[cell]] }, layout: 'noBorders', margin: [0, 8, 0, 0] };
}

export function titleBlock(kind: string, title: string, subtitle: string): Content[] {
  return [
    { text: kind, fontSize: 8, bold: true, characterSpacing: 1, color: INK.accent },
    { text: title, fontSize: 18, bold: true, margin: [0, 2, 0, 2] },
    { text: subtitle, color: INK.muted },
  ];
}

const TONES = {
  good: { edge: '#1a7f4b', fill: '#e9f6ef' },
  bad: { edge: INK.danger, fill: '#fdeceb' },
  neutral: { edge: INK.muted, fill: '#f1f3f5' },
};

/** An answer, set off from the text. Its words must say all that its colour does. */
export function verdictBox(tone: Digest['tone'], ...stack: Content[]): Content {
  const { edge, fill } = TONES[tone];
  return {
    table: { widths: ['*'], body: [[{ stack, fillColor: fill, margin: [6, 5, 6, 0] }]] },
    layout: { hLineWidth: () => 0, vLineWidth: (line) => (line === 0 ? 3 : 0), vLineColor: () => edge },
    margin: [0, 2, 0, 7],
  };
}
