import { csvChunks, type Cell } from '@shared/csv';
import type { Forces, RunForce } from '@shared/design/force-types';
import type { CsvDialect } from '@shared/settings';
import { significant } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';

const LINES_IN_CHUNK = 2000;

/** Time, and one column for each straight run. */
export function forcesCsv({ runs, steps, timeStep }: Forces, units: Units, dialect: CsvDialect): Iterable<string> {
  const scale = units.shown('force', 1);
  function* rows(): Generator<Cell[]> {
    for (let step = 0; step <= steps; step++) yield [step * timeStep, ...runs.map(({ force }) => scale * force[step]!)];
  }
  return csvChunks(
    [units.heading('Time', 'time'), ...runs.map(({ id }) => units.heading(id, 'force'))],
    rows(),
    dialect,
  );
}

/** Time and force with a space between, a decimal point and no heading, for programs that read nothing else. */
export function* forceText({ timeStep }: Forces, { force }: RunForce, units: Units): Generator<string> {
  const line = (step: number) =>
    `${significant(step * timeStep, 10)} ${units.shown('force', force[step]!).toExponential(6)}\r\n`;
  for (let start = 0; start < force.length; start += LINES_IN_CHUNK)
    yield Array.from({ length: Math.min(LINES_IN_CHUNK, force.length - start) }, (_, at) => line(start + at)).join('');
}
