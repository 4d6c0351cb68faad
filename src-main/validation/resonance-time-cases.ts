import { rangeOf } from '@shared/charts/spec';
import type { Check, ValidationCase } from '@shared/estimates/validation';
import { boreArea } from '@shared/physics/wave-speed';
import { checkProject } from '@shared/project/check';
import type { Project } from '@shared/project/schema';
import { measuredPoints, type MeasuredPoint } from '@shared/resonance/scan-types';
import { least } from 'd3-array';
import { LastCycles } from '../engine/scan/cycles';
import { scanFrequencies } from '../engine/scan/scan';
import { simulate } from '../engine/simulate';
import { exampleProject } from '../formats/examples';
import { GRAVITY } from './rig';
import { shown, SOURCES, within } from './rows';
import { correlation, meanPeriod } from './swings';

const EXAMPLE = 'toulouse-cock';
const [LENGTH, BORE, WAVE_SPEED, STATIC_HEAD] = [105.24, 0.08, 1300, 16];
const PERIOD = (4 * LENGTH) / WAVE_SPEED;
/** That of the published case of the cock, kept for all of these. */
const TOLERANCE = 0.03;

interface Bench {
  /** Changes to the cock, or with a `type`, the device in its place. */
  foot?: object;
  reaches?: number;
  duration?: number;
  length?: number;
}

/** The example's pipe and its first scenario. */
function bench({ foot = {}, reaches = 60, duration = 20, length = LENGTH }: Bench): Project {
  const { nodes, pipes, gauges, ...rest } = exampleProject(EXAMPLE);
  const [reservoir, cock] = nodes;
  return checkProject({
    ...rest,
    nodes: [reservoir, { ...('type' in foot ? { id: 'cock', elevation: 0 } : cock), ...foot }],
    pipes: pipes.map((pipe) => ({ ...pipe, sections: [{ ...pipe.sections[0], length }] })),
    gauges: length === LENGTH ? gauges : gauges.slice(0, 1),
    scenarios: [{ id: 'test', duration, timeStep: length / WAVE_SPEED / reaches }],
  });
}

/** The heads at the foot and at the two thirds, over the last quarter of the run. */
function lateHeads(setup: Bench): { heads: Float64Array[]; timeStep: number } {
  const { gauges, timeStep, steps } = simulate(bench(setup), undefined, { animation: false });
  return { heads: gauges.map(({ head }) => head.subarray(Math.round(0.75 * steps))), timeStep };
}

const swingOf = (head: Float64Array) => rangeOf([head]).reduce((low, high) => high - low);
const rpmAt = (harmonic: number) => (30 * harmonic) / PERIOD;

const near = (id: string, label: string, unit: string, computed: number, calculated: number) =>
  within(shown(id, label, unit, computed, { calculated }), { relative: TOLERANCE });

/** A pressure that should be nil is held to the same share of the full swing. */
const nil = (id: string, label: string, computed: number) =>
  within(
    { ...shown(id, label, 'm', computed, { calculated: 0 }), digits: 1 },
    { absolute: TOLERANCE * 2 * STATIC_HEAD },
  );

function fullSwing(id: string, label: string, head: Float64Array): Check[] {
  const [low, high] = rangeOf([head]);
  return [
    near(`${id}-highest`, `${label}: highest`, 'm', high, 2 * STATIC_HEAD),
    nil(`${id}-lowest`, `${label}: lowest`, low),
  ];
}

function scanned(from: number, to: number, points: number, setup: Bench): MeasuredPoint[] {
  return measuredPoints(scanFrequencies(bench(setup), 0, { target: 'cock', from, to, points }));
}

function rotatingCock(): ValidationCase {
  const swing = swingOf(lateHeads({}).heads[0]!);
  const driest = least(scanned(2.3, 3.6, 131, { reaches: 40 }), ({ meanFlow }) => meanFlow)!;
  return {
    title: 'Toulouse, rotating cock',
    source: SOURCES.ceg,
    example: EXAMPLE,
    note: 'The swing is taken over the last 5 s. The least flow is sought by a sweep from 1.15 to 1.8 turns a second, the measured range.',
    rows: [
      near('rotating-cock/swing', 'Swing, from 0 to 2y₀', 'm', swing, 2 * STATIC_HEAD),
      within(
        shown('rotating-cock/least-flow', 'Speed of least flow', 'turns/s', driest.turnsPerSecond!, { measured: 1.57 }),
        { relative: TOLERANCE },
      ),
    ],
  };
}

function oddHarmonics(): ValidationCase {
  const rows = [1, 3, 5].flatMap((harmonic) =>
    [0.1, 0.5].flatMap((litres) => {
      const { heads } = lateHeads({ foot: { speed: rpmAt(harmonic), ratedFlow: litres / 1000 } });
      return fullSwing(`odd-harmonics/${harmonic}-${litres}`, `Harmonic ${harmonic}, ${litres} L/s`, heads[0]!);
    }),
  );
  return {
    title: 'Odd harmonics: from 0 to 2y₀, whatever the opening',
    source: SOURCES.ceg,
    example: EXAMPLE,
    note: 'The two cocks have a·v₀/g of 0.16 and 0.82 of y₀.',
    rows,
  };
}

function evenHarmonics(): ValidationCase {
  const rows = [2, 4].map((harmonic) => {
    const points = scanned((harmonic - 0.6) / PERIOD, (harmonic + 0.7) / PERIOD, 27, { duration: 10 });
    const calmest = least(points, ({ gauges }) => gauges[0]!.swing)!;
    return near(
      `even-harmonics/${harmonic}`,
      `Least swing near harmonic ${harmonic}`,
      'Hz',
      calmest.frequency,
      harmonic / PERIOD,
    );
  });
  return {
    title: 'Even harmonics: a least swing at the cock',
    source: SOURCES.ceg,
    example: EXAMPLE,
    note: 'Each is sought by a sweep in steps of a twentieth of the fundamental.',
    rows,
  };
}

function thirdHarmonic(): ValidationCase {
  const [foot, lower, upper] = lateHeads({ foot: { speed: rpmAt(3) } }).heads as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  return {
    title: 'The third harmonic along the pipe',
    source: SOURCES.ceg,
    example: EXAMPLE,
    rows: [
      nil('third-harmonic/still', 'Swing a third of the way up', swingOf(lower)),
      near('third-harmonic/full', 'Swing two thirds of the way up', 'm', swingOf(upper), 2 * STATIC_HEAD),
      near('third-harmonic/opposed', 'Its correlation with that at the cock', '', correlation(foot, upper), -1),
    ],
  };
}

function beats(): ValidationCase {
  const [driving, natural] = [0.19, 0.21];
  const project = bench({
    foot: { speed: 30 / driving, ratedFlow: 2e-5 },
    length: (natural * WAVE_SPEED) / 4,
    duration: 12,
  });
  const { gauges, timeStep, steps } = simulate(project, undefined, { animation: false });
  const cycles = new LastCycles(gauges[0]!.head, timeStep, 1 / driving).ranges(
    Math.floor((steps * timeStep) / driving),
  );
  const period = meanPeriod(
    cycles.map(([low, high]) => high - low),
    driving,
  );
  const reference = { calculated: 1 / (1 / driving - 1 / natural), measured: 1.9, against: 'calculated' } as const;
  return {
    title: 'Beats: 0.19 s against 0.21 s',
    source: SOURCES.ceg,
    note:
      'It is held to 1/(1/0.19 − 1/0.21). The measured 1.9 s is 5% under that, which the rounding of the two periods ' +
      'more than covers. Assumed: that 0.21 s is the pipe’s period, and a small cock.',
    rows: [within(shown('beats/period', 'Period of the beats', 's', period, reference), { relative: TOLERANCE })],
  };
}

const SEAT = 0.02;

/** The head at a clack valve whose stroke is given in millimetres, and its period. */
function clackOf(stroke: number) {
  const foot = { type: 'clack-valve', diameter: SEAT, stroke: stroke / 1000, closingPressure: 14 };
  const { heads, timeStep } = lateHeads({ foot, reaches: 240, duration: 12 });
  const head = heads[0]!;
  return { id: `clack-valve/${stroke}`, label: `Stroke of ${stroke} mm`, head, period: meanPeriod(head, timeStep) };
}

function clackValve(): ValidationCase {
  return {
    title: 'A clack valve excites itself at 4L/a, from 0 to 2y₀',
    source: SOURCES.ceg,
    example: 'toulouse-clack',
    note:
      'Assumed: a seat of 20 mm, and a dead weight that 14 m balances, on the cock’s pipe under 16 m. These strokes ' +
      'are small, with a·v₀/g from 0.16 to 0.38 of y₀; the next case has larger ones.',
    rows: [0.15, 0.25, 0.35]
      .map(clackOf)
      .flatMap(({ id, label, head, period }) => [
        near(`${id}-period`, `${label}: period`, 's', period, PERIOD),
        ...fullSwing(id, label, head),
      ]),
  };
}

function wideClackValve(): ValidationCase {
  const rows = [0.5, 0.8].flatMap((stroke) => {
    const { id, label, head, period } = clackOf(stroke);
    const velocity = (0.6 * Math.PI * SEAT * (stroke / 1000) * Math.sqrt(2 * GRAVITY * STATIC_HEAD)) / boreArea(BORE);
    const excess = ((WAVE_SPEED * velocity) / GRAVITY) ** 2 / (4 * STATIC_HEAD);
    const highest = rangeOf([head])[1];
    return [
      shown(`${id}-period`, `${label}: period, against 4L/a`, 's', period, { calculated: PERIOD }),
      shown(`${id}-highest`, `${label}: highest, against 2y₀`, 'm', highest, { calculated: 2 * STATIC_HEAD }),
      near(`${id}-bound`, `${label}: highest, against the closed form`, 'm', highest, 2 * STATIC_HEAD + excess),
    ];
  });
  return {
    title: 'The same with longer strokes',
    source: SOURCES.ceg,
    note:
      'An open valve sends back the wave y − (a·v₀/g)·√(y/y₀), whose least value is −(a·v₀/g)²/4y₀. A front that ' +
      'passes through it comes back that much above 2y₀. This closed form is not the source’s.',
    shortfall:
      'With a·v₀/g at 0.55 and 0.88 of y₀, neither 4L/a nor 2y₀ is met within 3%: the disc’s travel lengthens the ' +
      'period, and the peak is higher.',
    rows,
  };
}

export const RESONANCE_TIME_CASES = [
  rotatingCock,
  oddHarmonics,
  evenHarmonics,
  thirdHarmonic,
  beats,
  clackValve,
  wideClackValve,
];
