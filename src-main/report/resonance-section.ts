import { routesOf, routeThrough } from '@shared/project/routes';
import { marginsChart, responseCharts } from '@shared/resonance/frequency-charts';
import { describeSpectrum, OVERLAY_NOTE, peaksTable } from '@shared/resonance/peaks';
import { drawShape } from '@shared/resonance/shape-charts';
import { warningsOf, type ResonanceStudy } from '@shared/resonance/study';
import * as tables from '@shared/resonance/tables';
import type { Resonance } from '@shared/resonance/types';
import { describeAssumption, MARGIN_NOTE, percent, SHAPE_NOTE, verdicts } from '@shared/resonance/wording';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { ENGINE_VERSION } from '../engine/version';
import {
  banner,
  bullets,
  chartBlock,
  heading,
  note,
  paragraph,
  statement,
  subheading,
  tableBlock,
  together,
} from './blocks';

const SHAPES = { first: 3, most: 12, marks: 14 };
const GRID_COLUMNS = 6;

const METHOD =
  'Each section of pipe is a transfer matrix between the swings of head and flow at its ends. Friction and the devices are ' +
  'linearised about the steady state, so the results hold for small swings, with no cavity. The modes are the complex ' +
  'frequencies at which the network swings with no source. They are counted by the argument principle, so that close ' +
  'ones are not missed. Only modes with a damping ratio within ±0.71 are listed.';

function answerBlocks(study: ResonanceStudy): Content[] {
  const found = verdicts(study.resonance);
  return [
    ...found.filter(({ grave }) => grave).map(({ label, value, detail }) => banner(`${label}: ${value}. ${detail}.`)),
    heading('Resonance'),
    ...found.filter(({ grave }) => !grave).map(({ label, value, detail }) => statement(label, `${value}. ${detail}.`)),
    bullets(warningsOf(study)),
  ];
}

/** The first modes, those that grow, and those within the margin of an excitation, the nearest first. */
function modesToDraw({ modes, margins, requiredMargin }: Resonance): number[] {
  const indexes = [...modes.keys()];
  const gaps = indexes.map((index) => Math.min(...margins.map(({ toModes }) => Math.abs(toModes[index]!))));
  const excited = indexes.filter((index) => gaps[index] === 0 || gaps[index]! < requiredMargin);
  return [
    ...new Set([
      ...indexes.slice(0, SHAPES.first),
      ...indexes.filter((index) => modes[index]!.grows),
      ...excited.sort((a, b) => gaps[a]! - gaps[b]!),
    ]),
  ];
}

function shapeBlocks(study: ResonanceStudy, units: Units): Content[] {
  const { modes } = study.resonance;
  const routes = routesOf(study.project);
  const wanted = modesToDraw(study.resonance);
  const undrawn = wanted
    .slice(SHAPES.most)
    .sort((a, b) => a - b)
    .map((index) => index + 1);
  const shapes = wanted
    .slice(0, SHAPES.most)
    .sort((a, b) => a - b)
    .map((index, place) => {
      const route = study.route ?? routeThrough(routes, modes[index]!.largest.pipe);
      const { chart, marks } = drawShape(study, index, route, 'profile', units);
      return together(
        chartBlock(chart, 130, ...(place === 0 ? [heading('Shapes'), paragraph(SHAPE_NOTE)] : [])),
        marks.length > 0 ? tableBlock(tables.marksTable(marks.slice(0, SHAPES.marks), units)) : [],
        marks.length > SHAPES.marks ? note(`The first ${SHAPES.marks} of ${marks.length} points are listed.`) : [],
      );
    });
  if (undrawn.length === 0) return shapes;
  return [
    ...shapes,
    note(`Modes that grow or are excited, but are not drawn: ${undrawn.join(', ')}. The shapes CSV has them all.`),
  ];
}

function marginBlocks({ project, resonance }: ResonanceStudy, units: Units): Content[] {
  const { margins, requiredMargin } = resonance;
  if (margins.length === 0) return [];
  const grids = margins.flatMap((_, first) =>
    first % GRID_COLUMNS ? [] : tables.marginGrid(resonance, margins.slice(first, first + GRID_COLUMNS)),
  );
  return [
    tableBlock(tables.excitationsTable(project.excitations ?? [], units), heading('Excitations')),
    tableBlock(
      tables.marginsTable(resonance),
      paragraph(`${MARGIN_NOTE} The required margin is ${percent(requiredMargin)}%.`),
    ),
    chartBlock(marginsChart(resonance), 140),
    ...grids.map((grid) => tableBlock(grid, subheading(tables.GRID_TITLE))),
  ];
}

function responseBlocks({ resonance, response, spectrum }: ResonanceStudy, units: Units): Content[] {
  const charts = response && responseCharts({ resonance, response, spectrum }, 'head', units);
  return [
    charts ? [chartBlock(charts.amplitude, 180, heading('Response')), ...charts.still.map(note)] : [],
    charts && spectrum ? note(OVERLAY_NOTE) : [],
    charts ? chartBlock(charts.phase, 105) : [],
    spectrum
      ? tableBlock(
          peaksTable(spectrum, resonance, units),
          subheading('Peaks of the record'),
          paragraph(describeSpectrum(spectrum)),
        )
      : [],
  ];
}

/** A whole study of resonance, for its own report or as a part of another. */
export function resonanceSection(study: ResonanceStudy, units: Units): Content[] {
  const { resonance, inputHash } = study;
  const { periods, periodsOmitted, assumptions } = resonance;
  const periodsHeading = heading('Theoretical and apparent periods');
  return [
    ...answerBlocks(study),
    tableBlock(tables.modesTable(resonance, units), heading('Modes')),
    periods.length > 0 ? tableBlock(tables.periodsTable(resonance), periodsHeading) : [],
    periods.length === 0 && periodsOmitted.length > 0 ? periodsHeading : [],
    bullets(tables.periodReasons(resonance)),
    ...marginBlocks(study, units),
    ...shapeBlocks(study, units),
    ...responseBlocks(study, units),
    together(heading('Method and assumptions'), paragraph(METHOD)),
    bullets(assumptions.map(describeAssumption)),
    note(`Engine ${ENGINE_VERSION}. SHA-256 of the model and the scenario: ${inputHash}`),
  ];
}
