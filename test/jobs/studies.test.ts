import { Archive } from '@main/archive/archive';
import { BandGatherer } from '@main/engine/design/band';
import { latinHypercube } from '@main/engine/design/sampling';
import { simulate } from '@main/engine/simulate';
import { studyHash } from '@main/formats/input-hash';
import { KeptStudy } from '@main/workbench/kept-study';
import { checkedStudy } from '@main/jobs/studies/run-study';
import { adoptionOf } from '@shared/design/adoption';
import { checkRun } from '@shared/design/checks';
import { influencesOn } from '@shared/design/ranking';
import { studyDigest } from '@shared/design/study-digest';
import { sizedProject } from '@shared/design/variants';
import { checkProject } from '@shared/project/check';
import { SI_UNITS, Units } from '@shared/units/quantities';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { example } from '../support/lines';
import { scratchFolder } from '../support/scratch';
import { aMain, aPool, G, PIPE, study } from '../support/studies';

const scratch = scratchFolder();
const digestOf = (result) => studyDigest(result, new Units(SI_UNITS, result.conditions.specificWeight));
const RAMP = [
  [0, 1],
  [4, 0],
];
const CUT = [
  [0, 1],
  [0, 0],
];
const JOUKOWSKY = PIPE.waveSpeed / G;
const closing = (from, to, more) => ({ target: 'end', field: 'manoeuvre.time', from, to, ...more });
/** Of the rigid column and a tank of this area. */
const upsurge = (area) => Math.sqrt((PIPE.length * PIPE.area) / (G * area));
const tankPeriod = (area) => 2 * Math.PI * Math.sqrt((PIPE.length * area) / (G * PIPE.area));

describe('a sweep', () => {
  test('of the closing time and the wave speed gives Joukowsky’s rise, and then Michaud’s', async () => {
    const axes = [
      closing(1, 16, { points: 5, logarithmic: true }),
      { field: 'waveSpeed', from: 500, to: 1000, points: 2 },
    ];
    const result = await study(aMain(RAMP), { type: 'sweep', axes });
    expect(result.axes).toEqual([
      [1, 2, 4, 8, 16],
      [500, 1000],
    ]);
    expect(result.cases).toHaveLength(10);
    for (const {
      values: [time, speed],
      figures,
    } of result.cases)
      expect(figures.highest - 300).toBeCloseTo(Math.min(speed / G, (2 * PIPE.length) / (G * time)), 6);
    const { raster } = digestOf(result).charts[0];
    expect(raster.values[raster.columns]).toBeCloseTo(300 + JOUKOWSKY, 3);
  });

  test('goes on past a case that cannot be run, and says so', async () => {
    const vessel = aMain(RAMP, { end: { type: 'air-vessel', gasVolume: 1, totalVolume: 30 } });
    const result = await study(vessel, {
      type: 'sweep',
      axes: [{ target: 'end', field: 'gasVolume', from: 10, to: 50, points: 3 }],
    });
    expect(result.cases.map((each) => 'failure' in each)).toEqual([false, true, true]);
    expect(digestOf(result).warnings.join()).toMatch(/2 of 3 cases could not be run.*more than the gas volume/);
  });

  test('loses only the case that kills its process', async () => {
    const pool = aPool(1, ({ requests }) => {
      if (requests.some(({ values }) => values[0] === 7)) throw new Error('the solver process stopped');
    });
    const { cases } = await study(aMain(RAMP), { type: 'sweep', axes: [closing(1, 20, { points: 20 })] }, { pool });
    expect(cases.filter((each) => 'failure' in each).map(({ values }) => values)).toEqual([[7]]);
  });

  test('warns of a parameter that changes nothing', async () => {
    const result = await study(aMain(RAMP), {
      type: 'sweep',
      axes: [{ target: 'end', field: 'emitterExponent', from: 1, to: 2, points: 2 }],
    });
    expect(digestOf(result).warnings.join()).toContain('No figure changes');
  });

  test('runs on until a slow tank has swung both ways', async () => {
    const short = aMain(CUT, { end: { type: 'surge-tank', area: 2 }, duration: 0.3 * tankPeriod(2), timeStep: 0.1 });
    const { cases } = await study(short, {
      type: 'sweep',
      axes: [{ target: 'end', field: 'area', from: 2, to: 8, points: 2 }],
    });
    for (const { values, figures } of cases)
      expect((300 - figures['end.lowestLevel']) / upsurge(values[0])).toBeCloseTo(1, 2);
  });

  test.each([
    [{ axes: [] }, /one or two parameters/],
    [{ axes: [closing(4, 1)] }, /greater than the start of the range/],
    [{ axes: [closing(-1, 1)] }, /at least 0/],
    [{ axes: [closing(1, 2), closing(1, 3)] }, /varied twice/],
    [{ axes: [closing(1, 2, { points: 2.5 })] }, /whole number/],
    [
      { axes: [closing(1, 2, { points: 400 }), { field: 'darcy', from: 0, to: 1, points: 400 }] },
      /160,000 cases, past the limit/,
    ],
    [{ axes: [{ target: 'end', field: 'demand', from: 0, to: 1 }] }, /a law sets the demand/],
    [{ axes: [closing(1, 2)], scenario: 'stp' }, /did you mean "stop"/],
  ])('is refused at once: %j', (fields, message) => {
    expect(() => study(aMain(RAMP), { type: 'sweep', ...fields })).toThrow(message);
  });
});

test('the worst rejection after a start comes half a period later, and doubles the upsurge', async () => {
  const startAndStop = [
    [0, 0],
    [0, 1],
    [10, 1],
    [10, 0],
  ];
  const project = aMain(startAndStop, { end: { type: 'surge-tank', area: 4 }, duration: 160, timeStep: 0.1 });
  const parameter = { target: 'tap', field: 'manoeuvre2.start', from: 5, to: 130 };
  const result = await study(project, { type: 'worst-case', parameter, measure: 'end.highestLevel', points: 12 });
  expect(result.worst.values[0] / tankPeriod(4)).toBeCloseTo(0.5, 2);
  expect((result.confirmation.figures['end.highestLevel'] - 300) / upsurge(4)).toBeCloseTo(2, 2);
  const adopted = simulate(checkProject(adoptionOf(result, project).project), 'stop-worst');
  expect((adopted.devices.list[0].channels[0].max - 300) / upsurge(4)).toBeCloseTo(2, 2);
});

describe('sizing', () => {
  const justAbove = (size, exact, tolerance) => {
    expect(size / exact).toBeGreaterThan(1 - tolerance);
    expect(size / exact).toBeLessThan(1.01 + tolerance);
  };

  test('finds the closure of Michaud’s formula, which then passes in a run of its own', async () => {
    const project = aMain(RAMP, { limits: { highestPressure: 330 } });
    const result = await study(project, { type: 'sizing', parameter: closing(0.5, 60) });
    justAbove(result.size, (2 * PIPE.length) / (G * 30), 0);
    const sized = checkProject(adoptionOf(result, project).project);
    expect(checkRun(sized, simulate(sized)).verdict).toBe('pass');
  });

  test('is governed by the scenario that asks most, each under its own class', async () => {
    const project = aMain(RAMP, { limits: { highestPressure: 330 } });
    project.design.limits.emergency = { highestPressure: { value: 345 } };
    const overrides = [{ target: 'end', field: 'lawFactor', value: 2 }];
    project.scenarios.push({ ...project.scenarios[0], id: 'flood', loadClass: 'emergency', overrides });
    justAbove(
      (await study(project, { type: 'sizing', parameter: closing(0.5, 60) })).size,
      (4 * PIPE.length) / (G * 45),
      0,
    );
  });

  test('finds the tank of the rigid column', async () => {
    const end = { type: 'surge-tank', area: 1, crest: 305 };
    const project = aMain(CUT, { end, duration: 150, timeStep: 0.1, limits: { freeboard: 1 } });
    const { size } = await study(project, {
      type: 'sizing',
      parameter: { target: 'end', field: 'area', from: 1, to: 20 },
    });
    justAbove(size, (PIPE.length * PIPE.area) / (G * 4 ** 2), 0.005);
  });

  test('finds the vessel whose gas takes the column’s energy', async () => {
    const end = { type: 'air-vessel', gasVolume: 10, totalVolume: 20, exponent: 1 };
    const project = aMain(CUT, { end, duration: 60, timeStep: 0.05, limits: { highestPressure: 310 } });
    const { size, conditions } = await study(project, {
      type: 'sizing',
      parameter: { target: 'end', field: 'size', from: 50, to: 2000 },
    });
    const start = 300 + conditions.atmosphericPressure / conditions.specificWeight;
    const ratio = (start + 10) / start;
    const gas = (PIPE.length * PIPE.area) / (2 * G) / (start * (Math.log(ratio) + 1 / ratio - 1));
    justAbove(size, 2 * gas, 0.01);
  });

  test('answers that no size passes, and names the nearest', async () => {
    const result = await study(aMain(RAMP, { limits: { highestPressure: 310 } }), {
      type: 'sizing',
      parameter: closing(1, 10),
    });
    expect(result.size).toBeUndefined();
    expect(digestOf(result)).toMatchObject({
      tone: 'bad',
      answer: expect.stringMatching(/^No size passes.*nearest is 10 s/),
    });
    expect(adoptionOf(result, aMain(RAMP))).toBeUndefined();
  });

  test('does not pass a run that falls below vapour with no cavity model', async () => {
    const project = aMain(RAMP, { limits: { highestPressure: 1000 } });
    project.nodes[0].head = 30;
    const { size, conditions } = await study(project, { type: 'sizing', parameter: closing(0.5, 2.9) });
    expect((2 * PIPE.length) / (G * 2.9)).toBeGreaterThan(30 - conditions.vapourHead);
    // At 2.9 s the swing that is left is 2L/(gT)·(2 − T·a/2L), which stays above vapour; Joukowsky's does not.
    justAbove(size, (4 * PIPE.length) / (G * (30 - conditions.vapourHead + JOUKOWSKY)), 0.001);
  });

  test('needs limits', () =>
    expect(study(aMain(RAMP), { type: 'sizing', parameter: closing(1, 10) })).rejects.toThrow(/has none/));
});

describe('uncertainty', () => {
  const fields = { type: 'uncertainty', samples: 200, friction: 0.3 };
  const sudden = aMain(
    [
      [0, 1],
      [0.5, 0],
    ],
    { duration: 5, timeStep: 0.05 },
  );

  test('of a sudden closure follows the wave speed alone', async () => {
    const result = await study(sudden, fields);
    for (const { values, figures } of result.cases) expect(figures.highest - 300).toBeCloseTo(values[0] * JOUKOWSKY, 5);
    const factorAtEnd = (heads) => Math.abs(heads.at(-1) - 300) / JOUKOWSKY;
    const { highest, lowest } = result.bands;
    const factors = [
      highest.least,
      highest.nominal,
      highest.tail,
      highest.most,
      lowest.least,
      lowest.tail,
      lowest.most,
    ].map(factorAtEnd);
    expect(factors).toEqual([0.9, 1, 1.09, 1.1, 1.1, 1.09, 0.9].map((factor) => expect.closeTo(factor, 2.6)));
    const [first, second] = influencesOn(result.measures[0], result.cases);
    // Ten slices of an even spread leave a hundredth of its variance inside them.
    expect(first).toMatchObject({
      parameter: 0,
      share: expect.closeTo(0.99, 2),
      change: expect.closeTo(0.18 * JOUKOWSKY, 1),
    });
    expect(second.share).toBeLessThan(0.1);
  });

  test('is the same for a seed on any number of cores, and differs for another', async () => {
    const few = { ...fields, samples: 20 };
    const [one, five, other] = await Promise.all([
      study(sudden, few, { pool: aPool(1) }),
      study(sudden, few, { pool: aPool(5) }),
      study(sudden, { ...few, seed: 2 }),
    ]);
    expect({ ...five, createdAt: '' }).toEqual({ ...one, createdAt: '' });
    expect(other.cases[0].values).not.toEqual(one.cases[0].values);
  });

  test('ranks a sum by its terms’ variances, and sees an effect that turns back', () => {
    const span = { from: -1, to: 1 };
    const cases = latinHypercube([span, span, span], 5000, 7).map((values) => ({
      values,
      figures: { y: values[0] + 3 * values[1] ** 2 },
    }));
    const shares = influencesOn({ key: 'y' }, cases).map(({ parameter, share }) => [parameter, share]);
    const [linear, square] = [1 / 3, 9 * (4 / 45)];
    expect(shares).toEqual(
      [
        [1, square],
        [0, linear],
        [2, 0],
      ].map(([at, part]) => [at, expect.closeTo(part / (linear + square), 1)]),
    );
  });

  test('a parameter that does nothing borrows no share from one that does, in few samples', () => {
    const span = { from: -1, to: 1 };
    for (let seed = 1; seed <= 50; seed++) {
      const cases = latinHypercube([span, span, span], 60, seed).map((values) => ({
        values,
        figures: { y: values[1] },
      }));
      const [first, second] = influencesOn({ key: 'y' }, cases);
      expect(first.parameter).toBe(1);
      expect(second.share).toBeLessThan(0.02);
    }
  });

  test('a band is that of all the samples sorted', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 1, maxLength: 120, size: 'max' }),
        fc.nat(50),
        fc.constantFrom(1, -1),
        (heads, more, outward) => {
          const gatherer = new BandGatherer(Float32Array.of(0), outward, heads.length + more);
          for (const head of heads) gatherer.add(Float32Array.of(head));
          const tail = heads.toSorted((a, b) => outward * (b - a))[Math.ceil(0.05 * heads.length) - 1];
          expect(gatherer.band()).toEqual({
            nominal: [0],
            least: [Math.min(...heads)],
            most: [Math.max(...heads)],
            tail: [tail],
          });
        },
      ),
    );
  });
});

describe('a study that is stopped', () => {
  test.each([
    { type: 'sweep', scenario: 'stop', axes: [closing(1, 20, { points: 30 })] },
    { type: 'uncertainty', scenario: 'stop', samples: 30 },
    { type: 'worst-case', scenario: 'stop', parameter: closing(1, 20), points: 30 },
    { type: 'sizing', parameter: closing(1, 20) },
  ])('goes on in a reopened archive, with no case run twice: $type', async (fields) => {
    const draft = aMain(RAMP, { limits: { highestPressure: 330 } });
    const { project, spec } = checkedStudy(draft, { id: 'study', ...fields });
    const attempt = async (options) => {
      const archive = new Archive(scratch(`${fields.type}.sqlite`));
      const result = await new KeptStudy(archive.studies, archive.projects.findOrCreate(project), project, spec).run(
        options,
      );
      archive.close();
      return result;
    };
    const [stop, pools] = [new AbortController(), [aPool(), aPool(), aPool(), aPool()]];
    const onProgress = (share) => share > 0.3 && stop.abort();
    const partial = await attempt({ pool: pools[0], signal: stop.signal, onProgress });
    expect(partial.whole).toBe(false);
    expect(digestOf(partial).warnings[0]).toContain('not finished');
    const [resumed, direct] = [await attempt({ pool: pools[1] }), await study(draft, fields, { pool: pools[2] })];
    expect({ ...resumed, createdAt: '' }).toEqual({ ...direct, createdAt: '' });
    expect(pools[0].cases + pools[1].cases).toBe(pools[2].cases);
    expect(await attempt({ pool: pools[3] })).toEqual(resumed);
    expect(pools[3].cases).toBe(0);
  });
});

test('a run that ends on the plateau of its surge does not pass, and a study runs on to the drop', async () => {
  const project = checkProject(aMain(CUT, { duration: 1.5, limits: { leastPressure: 250 } }));
  expect(checkRun(project, simulate(project))).toMatchObject({
    verdict: 'undecided',
    doubts: [{ code: 'too-short', wanted: 4 }],
  });
  const { cases } = await study(project, {
    type: 'sweep',
    axes: [{ target: 'lake', field: 'head', from: 300, to: 400, points: 2 }],
  });
  expect(cases.map(({ figures, verdict }) => [figures.lowest, verdict])).toEqual([
    [expect.closeTo(300 - JOUKOWSKY, 6), 'fail'],
    [expect.closeTo(400 - JOUKOWSKY, 6), 'pass'],
  ]);
});

test.each([
  ['station', 'size'],
  ['pump-1', 'sharedInertia'],
])('a sizing of %s stays current once its answer is taken, and not after another edit', (target, field) => {
  const project = example('rising-main-protected');
  const spec = { id: 'size', type: 'sizing', parameter: { target, field, from: 1, to: 30 } };
  const sized = sizedProject(project, spec, 7.13);
  expect(field === 'size' ? [sized.nodes[1].totalVolume, 7.13] : sized.links.map(({ inertia }) => inertia)).toEqual([
    7.13, 7.13,
  ]);
  expect(studyHash(sized, spec)).toBe(studyHash(project, spec));
  const edited = structuredClone(sized);
  edited.nodes[1].gasVolume *= 1.001;
  expect(studyHash(edited, spec)).not.toBe(studyHash(project, spec));
});

test('the least flywheel takes a turbine’s power for as long as its gates stay open', async () => {
  const unit = {
    type: 'pelton',
    ratedFlow: PIPE.area,
    ratedHead: 300,
    ratedSpeed: 600,
    efficiency: 0.9,
    inertia: 1000,
    windage: 0,
    runawaySpeed: 2,
  };
  const project = aMain(CUT, { duration: 8, limits: { overspeed: 20 } });
  project.nodes[1] = { id: 'end', elevation: 0, ...unit };
  project.scenarios[0].events = [
    { target: 'end', load: CUT },
    {
      target: 'end',
      opening: [
        [3, 1],
        [3, 0],
      ],
    },
  ];
  const { size, conditions } = await study(project, {
    type: 'sizing',
    parameter: { target: 'end', field: 'inertia', from: 1000, to: 50_000 },
  });
  // The jet's torque falls in a straight line to nil at twice the rated speed, so the overspeed is 1 − exp(−t/Tm).
  const power = 0.9 * conditions.specificWeight * PIPE.area * 300;
  expect(size / ((power * 3) / -Math.log(0.8) / (20 * Math.PI) ** 2)).toBeCloseTo(1, 1.7);
});
