import { createRequire } from 'node:module';
import type { Paper } from '@shared/project/design/report';
import pdfmake from 'pdfmake';
import type { Content } from 'pdfmake/interfaces';
import { INK, PAGE_MARGIN, TEXT_WIDTH } from './blocks';

const fontFile = (style: string) =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${style}.ttf`);

const FONT = {
  normal: fontFile(''),
  bold: fontFile('-Bold'),
  italics: fontFile('-Oblique'),
  bolditalics: fontFile('-BoldOblique'),
};

pdfmake.setFonts({ DejaVu: FONT });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => Object.values(FONT).includes(path));

export interface Document {
  title: string;
  /** The date of what is reported, not of the printing: the same run always gives the same file. */
  date: Date;
  footer: string;
  /** Printed in red at the top of every page. */
  stamp?: string;
  paper?: Paper;
  author?: string;
  content: Content[];
}

const PAGE_SIZES = { a4: { width: 595.28, height: 841.89 }, letter: { width: 612, height: 792 } };

export function renderPdf(document: Document): Promise<Uint8Array> {
  const { title, date, footer, stamp, paper = 'a4', author, content } = document;
  const side = (PAGE_SIZES[paper].width - TEXT_WIDTH) / 2;
  return pdfmake
    .createPdf({
      info: { title, author, creator: 'Bélier', producer: 'Bélier', creationDate: date },
      pageSize: PAGE_SIZES[paper],
      pageMargins: [side, PAGE_MARGIN, side, PAGE_MARGIN + 4],
      defaultStyle: { font: 'DejaVu', fontSize: 9, color: INK.text },
      header: () => ({ text: stamp ?? '', bold: true, color: INK.danger, alignment: 'center', margin: [0, 24, 0, 0] }),
      footer: (page, pages) => ({
        columns: [footer, { text: `Page ${page} of ${pages}`, width: 70, alignment: 'right' }],
        fontSize: 7.5,
        color: INK.muted,
        margin: [side, 16, side, 0],
      }),
      content,
    })
    .getBuffer();
}
