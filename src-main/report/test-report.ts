import { withSeries } from '@shared/charts/overlays';
import {
  comparisonCharts,
  markSeries,
  rebuiltChart,
  reflectorChart,
  signalChart,
  spectrumChart,
} from '@shared/records/charts';
import { labelOf, SIMULATED } from '@shared/records/record';
import { purgeVerdict, type StudiedRecord, type TestStudy } from '@shared/records/study';
import * as tables from '@shared/records/tables';
import { textColumn } from '@shared/results/tables';
import { counted } from '@shared/units/numbers';
import type { UnitChoice, Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { ENGINE_VERSION } from '../engine/version';
import { unitsOfStudy } from '../formats/study-csv';
import { bullets, chartBlock, heading, note, paragraph, subheading, tableBlock, titleBlock } from './blocks';
import { renderPdf } from './pdf';

function diagnosisBlocks(record: StudiedRecord, { project }: TestStudy, units: Units): Content[] {
  const { diagnosis, sketch, source, details } = record;
  const signal = signalChart(source.channels[details.channel]!.name, details.sensors[details.channel]!, sketch);
  if (!diagnosis) return [chartBlock(signal, 150), bullets(tables.diagnosisRemarks(record))];
  const remarks = [...diagnosis.gaugeWarnings, ...diagnosis.airSigns].map(({ message }) => message);
  const charts = [
    project && reflectorChart(project, diagnosis, units),
    spectrumChart(diagnosis),
    diagnosis.envelope && rebuiltChart(diagnosis.envelope, units),
  ];
  return [
    chartBlock(withSeries(signal, markSeries(diagnosis, sketch)), 150),
    tableBlock(
      tables.measureTable(tables.diagnosisMeasures(diagnosis), units),
      subheading('Diagnosis'),
      paragraph(tables.airVerdict(diagnosis, units).message),
    ),
    bullets([...remarks, ...tables.diagnosisRemarks(record)]),
    ...charts.flatMap((chart) => (chart ? chartBlock(chart, 105) : [])),
  ];
}

export function recordSection(record: StudiedRecord, index: number, study: TestStudy, units: Units): Content[] {
  const { calibration } = study;
  const label = labelOf(record);
  const comparison =
    calibration &&
    comparisonCharts(label, calibration.records[index]!, Object.keys(calibration.fitted).length > 0, units);
  return [
    tableBlock({ columns: ['Record', ''].map(textColumn), rows: tables.recordFacts(record) }, heading(label)),
    tableBlock(tables.instrumentTable(record, units), subheading('Channels')),
    ...tables.readingRemarks(record.source.reading).map(note),
    ...diagnosisBlocks(record, study, units),
    ...(comparison
      ? [
          chartBlock(comparison[0], 160),
          chartBlock(comparison[1], 80),
          tableBlock(
            tables.measureTable(tables.comparisonMeasures(calibration, index), units),
            subheading('Comparison'),
          ),
        ]
      : []),
  ];
}

function summarySection(study: TestStudy, units: Units): Content[] {
  const { records, calibration } = study;
  const series = new Set(records.map(({ details: { plant, pipe, series: name } }) => [plant, pipe, name].join('-')));
  const purge = series.size === 1 && records.length > 1 && !calibration;
  const blocks = [tableBlock(tables.purgeTable(study, units), heading('Summary'))];
  if (purge)
    blocks.push(paragraph(purgeVerdict(records.map(({ diagnosis }) => diagnosis?.apparentPeriod ?? null)).message));
  if (!calibration) return blocks;
  const [before, after] = [calibration.rmsBefore, calibration.rmsAfter].map((rms) => units.format('pressure', rms));
  const measures = tables.fitMeasures(calibration);
  const explained = paragraph(
    `The factors apply to the model’s values. Each ± is one standard error. The RMS error falls from ${before} to ${after}.`,
  );
  const fit =
    measures.length > 0
      ? tableBlock(tables.measureTable(measures, units), subheading('Fit'), explained)
      : paragraph(`Once aligned, the model’s RMS error is ${before}.`);
  return [...blocks, fit, bullets(calibration.warnings)];
}

export function testReport(study: TestStudy, choice: UnitChoice): Promise<Uint8Array> {
  const { records, project } = study;
  const units = unitsOfStudy(study, choice);
  const [title, date] = [project?.name ?? labelOf(records[0]!), new Date()];
  return renderPdf({
    title: `${title}: test report`,
    date,
    footer: `${title.slice(0, 60)} · Bélier ${ENGINE_VERSION}`,
    stamp: records.some(({ details }) => details.tags.includes(SIMULATED))
      ? 'Holds simulated records, which are not measurements'
      : undefined,
    content: [
      ...titleBlock(
        'TEST REPORT',
        title,
        `${counted(records.length, 'record')} · written ${date.toISOString().slice(0, 10)}`,
      ),
      ...summarySection(study, units),
      ...records.flatMap((record, index) => recordSection(record, index, study, units)),
    ],
  });
}
