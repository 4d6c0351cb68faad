import { keysOf } from '@shared/lists';
import { TITLE_FIELDS, type ReportSpec } from '@shared/project/design/report';
import type { Content } from 'pdfmake/interfaces';
import { INK, titleBlock } from '../blocks';
import { checkedLogo } from '../logo';

const LOGO_BOX: [width: number, height: number] = [130, 56];
const FIELDS_IN_ROW = 3;

export const labelled = (label: string, value: string): Content[] => [
  { text: label, fontSize: 7, bold: false, color: INK.muted },
  { text: value },
];

const field = (label: string, value: string): Content => ({ stack: labelled(label, value), margin: [2, 1, 2, 2] });

/** A field that the author left empty is not printed. */
export function studyTitleBlock(project: string, spec: ReportSpec): Content[] {
  const { title, logo } = spec;
  const cells = keysOf(TITLE_FIELDS).flatMap((key) =>
    key !== 'title' && spec[key] ? [field(TITLE_FIELDS[key], spec[key])] : [],
  );
  const rows = Map.groupBy(cells, (_, index) => Math.floor(index / FIELDS_IN_ROW));
  const ruledRow = (row: Content[], index: number): Content => ({
    table: { widths: row.map(() => `${100 / row.length}%`), body: [row] },
    layout: {
      hLineWidth: (line) => (line > 0 || index === 0 ? 0.6 : 0),
      vLineWidth: () => 0.6,
      hLineColor: INK.rule,
      vLineColor: INK.rule,
    },
  });
  const words = { stack: titleBlock('SURGE STUDY', title || project, title ? project : '') };
  const picture = logo && {
    width: LOGO_BOX[0],
    stack: [{ image: checkedLogo(logo), fit: LOGO_BOX, alignment: 'right' as const }],
  };
  return [
    { columns: picture ? [words, picture] : [words], columnGap: 16, margin: [0, 0, 0, 10] },
    ...[...rows.values()].map(ruledRow),
  ];
}
