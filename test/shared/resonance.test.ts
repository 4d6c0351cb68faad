import { spectrumOf } from '@main/engine/signal/spectrum';
import { studyResonance } from '@main/jobs/study-resonance';
import { logTicks } from '@shared/charts/log-axis';
import { checkProject, runInputs } from '@shared/project/check';
import { routesOf } from '@shared/project/routes';
import { routeBetween } from '@shared/project/shortest-route';
import { responseCharts } from '@shared/resonance/frequency-charts';
import { describeMatch, matchPeaks } from '@shared/resonance/peaks';
import { marksOf, shapeAlong } from '@shared/resonance/shape';
import { marginsTable, modesTable } from '@shared/resonance/tables';
import { verdicts } from '@shared/resonance/wording';
import { FOOT, PSI, SI_UNITS, Units } from '@shared/units/quantities';
import { randomLcg, randomNormal } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { aLine, aNetwork, areaOf, G, junction, pipe, reservoir, run, section } from '../support/lines';

const units = new Units(SI_UNITS, 9810);
/** 500 m at 1,000 m/s, shut at its foot: its modes are at 0.5, 1.5, 2.5 Hz and so on. */
const study = (rest = {}, request = {}) => studyResonance(checkProject({ ...aLine(), ...rest }), 0, request);

describe('nodes and antinodes', () => {
  const marks = (model, mode, route = routesOf(model.project)[0]) =>
    marksOf(shapeAlong(model, model.resonance.modes[mode], route));
  const places = (list) => list.map(({ kind, distance }) => [kind, Number(distance.toFixed(1))]);

  test.each([0, 1, 2, 9, 19])('those of mode %i of a uniform pipe take turns a quarter of a wave apart', (mode) => {
    const quarters = 2 * mode + 1;
    const found = marks(study(), mode);
    expect(found).toHaveLength(quarters + 1);
    for (const [at, { kind, distance }] of found.entries()) {
      expect(kind).toBe(at % 2 ? 'antinode' : 'node');
      expect(distance).toBeCloseTo((500 * at) / quarters, 1);
    }
  });

  test('the third harmonic has the full swing, in opposite phase, two thirds of the way up', () => {
    const model = study();
    const found = marks(model, 1, routeBetween(model.project, 'valve', 'top'));
    expect(places(found)).toEqual([
      ['antinode', 0],
      ['node', 166.7],
      ['antinode', 333.3],
      ['node', 500],
    ]);
    expect(found[0].swing * found[2].swing).toBeCloseTo(-1, 3);
  });

  test('a joint, or a pipe drawn backwards, adds none', () => {
    const nodes = [reservoir('top', 100), junction('joint'), junction('end')];
    const pipes = [pipe('top', 'joint', section({ length: 100 })), pipe('end', 'joint', section({ length: 400 }))];
    expect(places(marks(study(aNetwork(nodes, pipes)), 1))).toEqual(places(marks(study(), 1)));
  });
});

describe('what is said', () => {
  test('an excitation 4% above a mode is too near, and one between two modes is clear', () => {
    const excitations = [{ id: 'shaft', type: 'shaft', speed: 31.2 }];
    const { resonance } = study({ excitations });
    expect(marginsTable(resonance).rows).toEqual([
      ['shaft', '0.52', '1', '0.5', '0', '+4.0%', 'TOO NEAR'],
      ['shaft × 2', '1.04', '2', '1.5', '0', '−30.7%', 'Clear'],
    ]);
    expect(verdicts(resonance).map(({ value }) => value)).toEqual(['2 s', 'None', '1 of 2']);
  });

  test('a state that is unstable is flagged, whether it swings or not', () => {
    const { resonance } = study();
    const growing = { ...resonance, modes: [{ ...resonance.modes[0], grows: true, dampingRatio: -0.02 }] };
    expect(modesTable(growing, units).rows[0].slice(0, 4)).toEqual(['1 GROWS', '2', '0.5', '−2']);
    expect([growing, { ...resonance, runsAway: true }].map((each) => verdicts(each)[1].grave)).toEqual([true, true]);
  });

  test('the response is a/(gA)·tan(ωL/a), in the units shown', () => {
    const model = study({}, { response: { source: 'valve', from: 0.25, to: 0.4 } });
    const { amplitude, still } = responseCharts(model, 'head', new Units({ system: 'us', pressure: 'psi' }, 9810));
    expect(amplitude.yLabel).toBe('Amplitude (psi per ft³/s)');
    expect(10 ** amplitude.series[0].y[0]).toBeCloseTo(((1000 / (G * areaOf(0.5))) * 9810 * FOOT ** 3) / PSI, 3);
    expect(still).toEqual(['Nothing swings at “top”, so it has no curve.']);
  });

  test('a logarithmic axis is marked at round values', () => {
    expect(logTicks([-0.1, 1.1]).map((at) => Number((10 ** at).toFixed(9)))).toEqual([1, 2, 5, 10]);
  });

  test('an impossible excitation does not stop a run', () => {
    const project = { ...aLine(), excitations: [{ id: 'shaft', type: 'shaft', speed: -1 }] };
    expect(() => checkProject(project)).toThrow(/excitations\[0\].speed/);
    expect(checkProject(runInputs(project))).toEqual(checkProject(aLine()));
  });
});

describe('a record’s peaks', () => {
  const sine = (hertz, time) => Math.sin(2 * Math.PI * hertz * time);
  function traceOf(valueAt, noise = 0, seed = 0.3) {
    const random = randomNormal.source(randomLcg(seed))(0, noise);
    const time = Float64Array.from({ length: 4000 }, (_, at) => at / 100);
    return { time, values: time.map((at) => 100 + valueAt(at) + random()) };
  }

  test('a sudden closure gives the odd harmonics of a square wave, each on its mode', () => {
    const result = run(aLine({ duration: 40, timeStep: 0.01 }));
    const { head } = result.gauge('valve');
    const spectrum = spectrumOf(traceOf((time) => head[Math.round(100 * time)], 1));
    const peaks = matchPeaks(spectrum, study().resonance).slice(0, 8);
    expect(peaks.map(({ mode }) => mode)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    for (const [mode, { amplitude, difference }] of peaks.entries()) {
      expect(Math.abs(difference)).toBeLessThan(1e-3);
      expect(amplitude / ((4 * 500) / G / Math.PI / (2 * mode + 1))).toBeCloseTo(1, 1);
    }
  });

  test.each([0.1, 0.2, 0.3, 0.4, 0.5])('noise, a drift and a flat line have none (seed %f)', (seed) => {
    const traces = [traceOf(() => 0, 1, seed), traceOf((time) => seed * time), traceOf(() => seed)];
    expect(traces.flatMap((trace) => spectrumOf(trace).peaks)).toEqual([]);
  });

  test('a gauge that wanders at random seldom gives one', () => {
    const fooled = Array.from({ length: 60 }, (_, seed) => traceOf(() => -100, 1, seed / 60)).filter((steps) => {
      let walked = 0;
      return spectrumOf({ ...steps, values: steps.values.map((step) => (walked += step)) }).peaks.length > 0;
    });
    expect(fooled.length).toBeLessThanOrEqual(6);
  });

  test('side lobes and the ripples on a damped peak are not peaks', () => {
    const frequencies = (trace) => spectrumOf(trace).peaks.map(({ frequency }) => Number(frequency.toFixed(2)));
    expect(frequencies(traceOf((time) => sine(1.512, time)))).toEqual([1.51]);
    expect(frequencies(traceOf((time) => 10 * Math.exp(-0.2 * time) * sine(2.5, time), 0.1))).toEqual([2.5]);
  });

  test('a peak off every mode, on an excitation, or past the list is said to be', () => {
    const { resonance } = study({ excitations: [{ id: 'pump', type: 'shaft', speed: 120 }] }, { count: 4 });
    const spectrum = spectrumOf(traceOf((time) => [1, 1.47, 2, 9].reduce((sum, hertz) => sum + sine(hertz, time), 0)));
    const peaks = matchPeaks(spectrum, resonance);
    expect(peaks.map(describeMatch)).toEqual([
      'Matches no mode',
      '',
      'Matches no mode. Matches the excitation “pump”',
      'Past the modes listed',
    ]);
    expect(peaks[1].difference).toBeCloseTo(-0.02, 3);
  });
});
