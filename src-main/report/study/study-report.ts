import { shortened } from '@shared/charts/vector/svg';
import { pickedSections, REPORT_SECTIONS, type ReportSection } from '@shared/project/design/report';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { ENGINE_VERSION } from '../../engine/version';
import { INK, together } from '../blocks';
import { numbered, type NumberedTable } from '../numbering';
import type { Document } from '../pdf';
import { crossChecksChapter, envelopesChapter, historiesChapter, warningsChapter } from './case-chapters';
import { casesChapter } from './cases-chapter';
import { checksChapter, forcesChapter, provenanceChapter, studiesChapter } from './design-chapters';
import { measurementsChapter } from './measurements-chapter';
import { modelChapter } from './model-chapter';
import type { ReportSubject } from './subject';
import { summary } from './summary';
import { studyTitleBlock } from './title-block';

const CHAPTERS: Record<ReportSection, (subject: ReportSubject, units: Units) => Content[]> = {
  model: modelChapter,
  cases: casesChapter,
  envelopes: envelopesChapter,
  histories: historiesChapter,
  checks: checksChapter,
  forces: forcesChapter,
  studies: studiesChapter,
  'cross-checks': crossChecksChapter,
  measurements: measurementsChapter,
  warnings: warningsChapter,
};

const LONGEST_IN_FOOTER = { title: 56, field: 24 };

/** The report, ready to print, and its tables. A project with no study has no chapter on them. */
export function studyReport(
  subject: ReportSubject,
  units: Units,
  now = new Date(),
): { document: Document; tables: NumberedTable[] } {
  const { project, runs } = subject;
  const given = project.design?.report ?? {};
  const spec = { ...given, date: given.date || now.toLocaleDateString('en-GB', { dateStyle: 'long' }) };
  const chapters = pickedSections(spec)
    .map((section) => ({ title: REPORT_SECTIONS[section], content: CHAPTERS[section](subject, units) }))
    .filter(({ content }) => content.length > 0);
  const opening = summary(subject, units);
  const { content, tables } = numbered(opening, [
    ...chapters,
    { title: 'Engine and inputs', content: provenanceChapter(subject) },
  ]);
  const title = spec.title || project.name;
  const fields = [spec.reference, spec.revision && `revision ${spec.revision}`].flatMap((field) =>
    field ? shortened(field, LONGEST_IN_FOOTER.field) : [],
  );
  const contents: Content = {
    toc: {
      title: { text: 'Contents', fontSize: 14, bold: true, color: INK.accent, margin: [0, 16, 0, 6] },
      outlines: true,
    },
  };
  return {
    tables,
    document: {
      title,
      date: now,
      author: spec.author,
      paper: spec.paper,
      footer: [shortened(title, LONGEST_IN_FOOTER.title), ...fields, `Bélier ${ENGINE_VERSION}`].join(' · '),
      stamp: runs.every(({ result }) => result.valid)
        ? undefined
        : 'Holds results that are not valid without a cavity model',
      content: [
        studyTitleBlock(project.name, spec),
        opening,
        together(contents),
        { stack: content, ...(chapters.length > 0 && { pageBreak: 'before' }) },
      ],
    },
  };
}
