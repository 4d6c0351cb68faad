import { checkProject } from '@shared/project/check';
import { knobOf, knobsOf } from '@shared/project/design/knobs';
import { lawValue } from '@shared/project/law';
import { enteredAt, movesOf, withMoveStart, withMoveTime } from '@shared/project/manoeuvres';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { aLine, law } from '../support/lines';
import { aPump } from '../support/plants';

const RUNS = { numRuns: 200 };
// Whole seconds make times meet, and thirds make them round.
const aTime = fc.oneof(
  fc.integer({ min: 0, max: 12 }),
  fc.integer({ min: 0, max: 36 }).map((thirds) => thirds / 3),
  fc.double({ min: 0, max: 12, noNaN: true }).map(Math.abs),
);
const anOpening = fc.integer({ min: 0, max: 4 }).map((quarters) => quarters / 4);
const aLaw = fc.array(fc.tuple(aTime, anOpening), { minLength: 1, maxLength: 7 }).map((points) => {
  const sorted = points.toSorted(([a], [b]) => a - b);
  return sorted.filter(([time], at) => time !== sorted[at - 2]?.[0]);
});
const aSwitch = fc
  .tuple(fc.uniqueArray(aTime, { minLength: 1, maxLength: 4 }), fc.nat(1))
  .map(([times, first]) =>
    times.toSorted((a, b) => a - b).flatMap((time, at) => law(time, (first + at) % 2, time, (first + at + 1) % 2)),
  );
const timings = (project, target) =>
  knobsOf(project, 0, { target }).filter(({ field }) => field.startsWith('manoeuvre'));

function expectLegal(draft, target, time) {
  const project = checkProject(draft);
  for (const knob of timings(project, target)) {
    expect(knob.set(knob.value)).toEqual(project);
    const retimed = checkProject(knob.set(time));
    expect(retimed.scenarios[0].duration).toBeGreaterThanOrEqual(project.scenarios[0].duration);
    for (const next of timings(retimed, target)) checkProject(next.set(time / 3));
  }
}

test('any retiming of any law is a legal law, and its own timing leaves it as it is', () => {
  const when = { watch: 'pressure', at: 'valve', above: 150 };
  fc.assert(
    fc.property(aLaw, aTime, fc.boolean(), (opening, time, waits) =>
      expectLegal(aLine({ events: [{ target: 'valve', opening, ...(waits && { when }) }] }), 'valve', time),
    ),
    RUNS,
  );
});

test('a pump’s power still only switches, whenever its starts and stops are moved to', () => {
  fc.assert(
    fc.property(aSwitch, aTime, (power, time) =>
      expectLegal(aPump({}, { events: [{ target: 'pump', power }] }), 'pump', time),
    ),
    { numRuns: 100 },
  );
});

test('a retimed move passes the same values at the same shares of its time, and moves what follows along', () => {
  const whole = fc.array(fc.tuple(fc.integer({ min: 1, max: 5 }), anOpening), { minLength: 2, maxLength: 7 });
  fc.assert(
    fc.property(whole, fc.nat(), fc.integer({ min: 1, max: 40 }), fc.nat(100), (steps, pick, time, percent) => {
      let clock = 0;
      const points = steps.map(([gap, value]) => [(clock += gap), value]);
      const moves = movesOf(points);
      fc.pre(moves.length > 0);
      const move = moves[pick % moves.length];
      const [start, end, share] = [points[move.first][0], points[move.last][0], percent / 100];
      const same = (changed, at, was) =>
        expect(lawValue({ points: changed }, at)).toBeCloseTo(lawValue({ points }, was), 9);
      const retimed = withMoveTime(points, move, time);
      same(retimed, share * start, share * start);
      same(retimed, start + share * time, start + share * (end - start));
      same(retimed, start + time + 20 * share, end + 20 * share);
      const delayed = withMoveStart(points, move, start + time);
      same(delayed, start + share * time, start);
      same(delayed, start + time + 20 * share, start + 20 * share);
    }),
    RUNS,
  );
});

test('a closure that starts while the gate still opens sets out from there, at its own rate', () => {
  const points = law(0, 0, 10, 1, 30, 1, 35, 0);
  expect(withMoveStart(points, movesOf(points)[1], 4)).toEqual(law(0, 0, 4, 0.4, 6, 0));
  expect(enteredAt(law(1, 1, 7, 0.1, 11, 0), 0.4)).toEqual(law(0, 0.4, 2, 0.1, 6, 0));
});

test('a longer or later manoeuvre lengthens the run by as much, and a law that waits is timed from its condition', () => {
  const when = { watch: 'pressure', at: 'valve', above: 150, delay: 1 };
  const set = (event, field, value) => {
    const project = checkProject(aLine({ duration: 10, events: [{ target: 'valve', ...event }] }));
    const { duration, events } = knobOf(project, 0, { target: 'valve', field }).set(value).scenarios[0];
    return [duration, events[0].opening, events[0].when?.delay];
  };
  const [timed, waiting] = [{ opening: law(1, 1, 3, 0) }, { opening: law(1, 0.2, 4, 0), when }];
  expect(set(timed, 'manoeuvre.time', 5)).toEqual([13, law(1, 1, 6, 0), undefined]);
  expect(set(timed, 'manoeuvre.time', 0)).toEqual([10, law(1, 1, 1, 0), undefined]);
  expect(set(timed, 'manoeuvre.start', 2.5)).toEqual([11.5, law(1, 1, 2.5, 1, 4.5, 0), undefined]);
  expect(set(waiting, 'manoeuvre.time', 8)).toEqual([14, law(2, 0.2, 8, 0), 1]);
  expect(set(waiting, 'manoeuvre.start', 3)).toEqual([12, law(1, 0.2, 4, 0), 3]);
});
