import { checkProject } from '@shared/project/check';
import { largestValue, lawOutline, lawValue, meanValue } from '@shared/project/law';
import { expect, test } from 'vitest';
import { aLine, law } from '../support/lines';

const sine = { amplitude: 0.2, frequency: 2, start: 1 };

test('a sine rides on the points from its start, at phase zero', () => {
  const wavy = { points: law(0, 0.3, 2, 0.7), sine };
  expect([0, 0.125, 1, 1.125, 5.375].map((time) => lawValue(wavy, time))).toEqual(
    [0.3, 0.325, 0.5, 0.725, 0.5].map((value) => expect.closeTo(value, 9)),
  );
  expect(meanValue(wavy, 1.125)).toBeCloseTo(0.525, 9);
  expect(largestValue(wavy)).toBeCloseTo(0.9, 9);
  for (const [time, value] of lawOutline(wavy, 3)) expect(value).toBeCloseTo(lawValue(wavy, time), 9);
});

test('a sweep makes the cycles of its mean frequency, and then holds the last', () => {
  const swept = { points: law(0, 0), sine: { amplitude: 1, frequency: 1, endFrequency: 4, sweepTime: 10 } };
  const risesTo = (end) =>
    Array.from({ length: 1000 * end }, (_, at) => (at + 0.5) / 1000).filter(
      (time) => lawValue(swept, time) < 0 && lawValue(swept, time + 0.001) >= 0,
    ).length;
  expect([risesTo(10), risesTo(12)]).toEqual([25, 33]);
});

test('a repeating law swings about its mean over a cycle', () => {
  expect(meanValue({ points: law(1, 0, 2, 1, 3, 0, 5, 0), repeat: true, sine }, 0)).toBeCloseTo(0.25, 12);
});

const when = { watch: 'pressure', at: 'valve', above: 1 };
test.each([
  [{ opening: law(0, 0.1), sine }, /sine\.amplitude.*takes the opening to -0.1, but it must be at least 0/],
  [{ opening: law(0, 1.9), sine }, /to 2.1, but it must be at most 2/],
  [{ opening: law(0, 1), sine: { ...sine, endFrequency: 3 } }, /sweepTime.*needed/],
  [{ opening: law(0, 1), sine: { ...sine, frequency: 0 } }, /frequency.*greater than 0/],
  [{ opening: law(2, 1), sine, when }, /start.*at least 2 s/],
])('an impossible sine is refused: %#', (event, message) => {
  expect(() => checkProject(aLine({ events: [{ target: 'valve', ...event }] }))).toThrow(message);
});

test('only the part of a law that the sine rides on must leave it room', () => {
  const events = [{ target: 'valve', opening: law(0, 0, 1, 0.5), sine }];
  expect(checkProject(aLine({ events })).scenarios[0].events[0].sine).toEqual(sine);
});
