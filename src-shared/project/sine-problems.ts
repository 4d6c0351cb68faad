import type { Path, Problem } from '../errors';
import { roundSignificant } from '../units/numbers';
import type { DrivenField } from './elements';
import { rangeProblem } from './fields';
import { lawValue } from './law';
import type { Point, ScenarioEvent } from './schema';

/** What is wrong with the sine of the event at `path`, whose law has these points. */
export function* sineProblems(
  { sine, repeat, when }: ScenarioEvent,
  points: Point[],
  field: DrivenField,
  path: Path,
): Generator<Problem> {
  if (!sine || points.length === 0) return;
  const at = (key: string, message: string) => ({ path: [...path, 'sine', key], message });
  const { amplitude, endFrequency, sweepTime, start = 0 } = sine;
  if (field.key === 'power') return yield at('amplitude', 'power is on or off, so it takes no sine; use speed');
  if (endFrequency !== undefined && sweepTime === undefined) yield at('sweepTime', 'is needed with an end frequency');
  if (endFrequency === undefined && sweepTime !== undefined) yield at('endFrequency', 'is needed with a sweep time');
  const firstTime = points[0]![0];
  if (when && !repeat && start < firstTime) {
    yield at('start', `must be at least ${firstTime} s: until its first point, this law leads from an unknown value`);
  }
  const ridden = points.flatMap(([time, value]) => (repeat || time >= start ? value : []));
  const reached = [lawValue({ points, repeat }, start), ...ridden]
    .flatMap((value) => [value - amplitude, value + amplitude])
    .map((value) => roundSignificant(value, 12))
    .find((value) => rangeProblem(field, value));
  if (reached !== undefined) {
    yield at('amplitude', `takes the ${field.key} to ${reached}, but it ${rangeProblem(field, reached)}`);
  }
}
