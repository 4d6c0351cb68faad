import { describeSource, responseUnit } from '@shared/resonance/frequency-charts';
import { describeSpectrum, peaksTable } from '@shared/resonance/peaks';
import type { ResonanceStudy } from '@shared/resonance/study';
import { marginsTable, modesTable, periodReasons, periodsTable } from '@shared/resonance/tables';
import type { FrequencyResponse, Mode } from '@shared/resonance/types';
import { describeAssumption, describeState, figure, verdicts } from '@shared/resonance/wording';
import type { Table } from '@shared/results/tables';
import type { Units } from '@shared/units/quantities';
import { maxIndex } from 'd3-array';
import { aligned, tableLines } from './io';

const linesOf = (table: Table) => (table.rows.length > 0 ? tableLines(table) : []);

function responseLines(response: FrequencyResponse, modes: Mode[], units: Units): string[] {
  const { symbol, factor } = responseUnit(response, 'head', units);
  const { frequency, gauges } = response;
  const rows = gauges.map(({ id, head }) => {
    const top = maxIndex(head);
    return [id, `${figure(factor * head[top]!)} ${symbol}`, `at ${figure(frequency[top]!)} Hz`];
  });
  const range = `from ${figure(frequency[0]!)} to ${figure(frequency.at(-1)!)} Hz`;
  const inRange = modes.filter((mode) => mode.frequency >= frequency[0]! && mode.frequency <= frequency.at(-1)!);
  if (inRange.some(({ dampingRatio }) => dampingRatio <= 0))
    return [`The response ${range} has no largest swing, as a mode there is not damped.`];
  return [`Largest swing of pressure under ${describeSource(response)}, ${range}:`, ...aligned(rows)];
}

export function modesLines({ project, resonance, response, spectrum }: ResonanceStudy, units: Units): string[] {
  const paragraphs = [
    [project.name, describeState(resonance)],
    aligned(verdicts(resonance).map(({ label, value, detail }) => [label, value, detail])),
    linesOf(modesTable(resonance, units)),
    [...linesOf(periodsTable(resonance)), ...periodReasons(resonance)],
    linesOf(marginsTable(resonance)),
    response ? responseLines(response, resonance.modes, units) : [],
    spectrum ? [describeSpectrum(spectrum), ...linesOf(peaksTable(spectrum, resonance, units))] : [],
    resonance.assumptions.map(describeAssumption),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? [...lines, ''] : [])).slice(0, -1);
}
