import { checkRun } from '@shared/design/checks';
import { describeCheck } from '@shared/design/check-wording';
import { pointRules, thicknessNeeded } from '@shared/design/ratings';
import { sectionPoints } from '@shared/design/section-points';
import { checkedWall } from '@shared/design/wall';
import { conditionsOf } from '@shared/physics/fluid';
import { limitsFor } from '@shared/project/design/criteria';
import { SI_UNITS, Units } from '@shared/units/quantities';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { aSteelLine, limitsOf, RISE, WEIGHT, withLimits } from '../support/limits';
import { aLine, aNetwork, G, junction, law, link, pipe, relativeError, reservoir, section } from '../support/lines';
import { aPump, aTank, runOf, TANK } from '../support/plants';

function checked(project) {
  const { inputs, result } = runOf(project);
  const found = checkRun(inputs, result);
  return { ...found, result, of: (kind) => found.checks.find((check) => check.kind === kind) };
}

const between = (min, max) => fc.double({ min, max, noNaN: true });
const WATER = conditionsOf({});

describe('the wall', () => {
  test('a sudden closure stresses it as Joukowsky and Lamé say', () => {
    const wall = { corrosionAllowance: 0.002, weldFactor: 0.8 };
    const { of, verdict } = checked(withLimits(aSteelLine(), { allowableStress: 100e6 }, wall));
    const [inner, outer] = [0.25 + 0.002, 0.25 + 0.01];
    const lame = (WEIGHT * (100 + RISE) * (outer ** 2 + inner ** 2)) / (outer ** 2 - inner ** 2);
    // The mean diameter falls short of Lamé by the square of the wall over that diameter.
    expect(of('stress').value * (1 + (0.008 / 0.512) ** 2)).toBeCloseTo(lame, -1);
    expect(of('stress').utilisation).toBeCloseTo(lame / 80e6, 3);
    expect(verdict).toBe('pass');
  });

  test.each([
    [1.0001, 'pass'],
    [0.9999, 'fail'],
  ])('a class of %f times the Joukowsky peak gives a %s', (share, verdict) => {
    const project = withLimits(aSteelLine(), { ratedShare: 1.25 }, { ratedPressure: (share * (100 + RISE)) / 1.25 });
    expect(checked(project).verdict).toBe(verdict);
  });

  test('the lesser allowable governs, and a section’s own values come before the defaults', () => {
    const line = aSteelLine({ strength: 200e6, weldFactor: 0.7 });
    const limit = (allowableStress) =>
      checked(withLimits(line, { allowableStress, strengthShare: 0.5 }, { strength: 400e6, weldFactor: 1 })).of(
        'stress',
      ).limit;
    expect(limit(150e6)).toBeCloseTo(70e6);
    expect(limit(80e6)).toBeCloseTo(56e6);
  });

  test('it buckles at Bresse and Bryan’s 3EI/r³, under the vacuum and the ground water together', () => {
    const line = aSteelLine({ thickness: 0.003 }, { head: 45 });
    const { value, limit } = checked(withLimits(line, { bucklingFactor: 2 }, { externalPressure: 4 })).of('buckling');
    const stiffness = (207e9 * 0.003 ** 3) / (12 * (1 - 0.3 ** 2));
    expect(relativeError(2 * limit * WEIGHT, (3 * stiffness) / 0.2515 ** 3)).toBeLessThan(1e-9);
    expect(value).toBeCloseTo(4 + RISE - 45, 6);
  });

  test('a thick one yields before it buckles, and the vacuum goes no further than vapour', () => {
    const wall = checkedWall({ diameter: 0.1, thickness: 0.01, material: 'steel', strength: 200e6 });
    const [rule] = pointRules(wall, limitsOf({ bucklingFactor: 1 }), WATER);
    const { value, limit } = rule.rate({ initial: 10, highest: 10, lowest: -60 });
    expect(limit * WATER.specificWeight).toBeCloseTo((2 * 200e6 * 0.01) / 0.11, 0);
    expect(value).toBe(-WATER.vapourHead);
  });

  test('one that corrosion leaves nothing of fails', () => {
    expect(checked(withLimits(aSteelLine(), { allowableStress: 1e9 }, { corrosionAllowance: 0.012 })).verdict).toBe(
      'fail',
    );
  });

  test('the thickness needed has a utilisation of exactly one', () => {
    const walls = fc.record({
      diameter: between(0.05, 6),
      material: fc.constantFrom('steel', 'hdpe', 'cast-iron'),
      strength: between(2e7, 7e8),
      corrosionAllowance: between(0, 0.004),
      weldFactor: between(0.6, 1),
      externalPressure: between(0, 80),
    });
    const pressures = fc.record({ initial: fc.constant(1), highest: between(1, 500), lowest: between(-30, -0.1) });
    const limits = fc.record({ strengthShare: between(0.3, 0.9), bucklingFactor: between(1, 4) }).map(limitsOf);
    fc.assert(
      fc.property(walls, pressures, limits, (spec, point, limit) => {
        const needed = thicknessNeeded(checkedWall(spec), limit, WATER, point);
        for (const kind of ['stress', 'buckling']) {
          const rules = pointRules(checkedWall({ ...spec, thickness: needed[kind] }), limit, WATER);
          expect(rules.map(({ rate }) => rate(point)).find((each) => each.kind === kind).utilisation).toBeCloseTo(1, 8);
        }
      }),
    );
  });
});

describe('pressures', () => {
  test('the least pressure and the margin to vapour use their share of the room that they start with', () => {
    const { of, result } = checked(withLimits(aSteelLine(), { leastPressure: 20, vapourMargin: 5 }));
    expect(of('least').value).toBeCloseTo(100 - RISE, 6);
    expect(of('least').utilisation).toBeCloseTo(RISE / 80, 6);
    expect(of('vapour').utilisation).toBeCloseTo(RISE / (95 - result.conditions.vapourHead), 6);
  });

  test('a limit that the steady state already breaks fails', () => {
    const still = aSteelLine({}, { opening: law(0, 1) });
    expect(checked(withLimits(still, { leastPressure: 100.01 })).verdict).toBe('fail');
    expect(checked(withLimits(still, { leastPressure: 99.99 })).verdict).toBe('pass');
  });

  test('a summit between grid points is checked', () => {
    const line = aSteelLine();
    line.pipes[0].profile = [[237, 55]];
    const { governing } = checked(withLimits(line, { leastPressure: 0 }));
    expect(governing).toMatchObject({ chainage: 237, pass: false });
    expect(governing.value).toBeCloseTo(100 - RISE - 55, 6);
  });

  test('a node between two links is checked, though no pipe reaches it', () => {
    const valve = (id, from, to) => link('valve', from, to, { id, diameter: 0.2, lossCoefficient: 10 });
    const nodes = [reservoir('top', 100), junction('pit', 0, -50), junction('start'), reservoir('low', 90)];
    const links = [valve('first', 'top', 'pit'), valve('second', 'pit', 'start')];
    const network = aNetwork(nodes, [pipe('start', 'low')], { timeStep: 0.05 }, { links });
    const { governing } = checked(withLimits(network, { highestPressure: 120 }));
    expect(governing).toMatchObject({ device: 'pit', pass: false });
    expect(governing.value).toBeCloseTo(95 + 50, 4);
  });

  test('each section’s points run from its start to its end, and between them hold the pipe’s extremes', () => {
    const sections = fc.array(
      fc.record({ length: fc.oneof(between(0.01, 3), between(20, 300)), lossCoefficient: fc.constantFrom(0, 40) }),
      { minLength: 1, maxLength: 6 },
    );
    fc.assert(
      fc.property(sections, (some) => {
        const all = [section({ length: 100.1 }), ...some.map(section)];
        const { pipes, extremes } = runOf(aLine({ sections: all, timeStep: 0.01, duration: 2 })).result;
        let end = 0;
        const points = all.flatMap(({ length }) => {
          const own = sectionPoints(pipes[0], end, end + length);
          expect(own[0].chainage).toBeCloseTo(end, 8);
          expect(own.at(-1).chainage).toBeCloseTo((end += length), 8);
          return own;
        });
        expect(Math.max(...points.map(({ highest }) => highest))).toBeCloseTo(extremes.highest.pressure, 5);
        expect(Math.min(...points.map(({ lowest }) => lowest))).toBeCloseTo(extremes.lowest.pressure, 5);
      }),
    );
  });
});

describe('devices', () => {
  test('a tank’s levels use the rigid column’s swing of their room', () => {
    const { of } = checked(withLimits(aTank(), { freeboard: 2, submergence: 4 }));
    expect([of('top-level').limit, of('bottom-level').limit]).toEqual([108, 94]);
    expect(relativeError(of('top-level').utilisation, TANK.swing / 8)).toBeLessThan(0.01);
    expect(relativeError(of('bottom-level').utilisation, TANK.swing / 6)).toBeLessThan(0.01);
  });

  test('a tank that runs empty fails, whatever the limits', () => {
    const project = aTank();
    project.nodes[1].floor = 100 - TANK.swing / 2;
    const { verdict, governing } = checked(withLimits(project, { highestPressure: 1000 }));
    expect(verdict).toBe('fail');
    expect(describeCheck(governing, new Units(SI_UNITS, WEIGHT))).toMatch(/^“tank” runs empty at t = /);
  });

  test('a vessel’s gas grows as the column’s energy says, and is held to the reserve', () => {
    const project = aTank({ duration: 25, timeStep: 0.01, events: [{ target: 'end', demand: law(0, 0, 0.1, 0.01) }] });
    project.nodes[1] = { id: 'tank', type: 'air-vessel', elevation: 0, gasVolume: 20, totalVolume: 40, exponent: 1 };
    const { value, limit } = checked(withLimits(project, { vesselReserve: 0.25 })).of('gas-volume');
    const stiffness = (100 + 101_325 / (999.1 * G)) / 20;
    const swing = 0.01 * Math.sqrt(500 / (G * (Math.PI / 16) * stiffness));
    expect(relativeError(value - 20, swing)).toBeLessThan(0.05);
    expect(limit).toBe(30);
  });

  test('a pump that runs backwards is held to the overspeed too', () => {
    const { of, result } = checked(withLimits(aPump({ checkValve: false }), { overspeed: 1 }));
    const { min, minTime } = result.devices.list[0].channels.find(({ key }) => key === 'speed');
    expect(min).toBeLessThan(-1515);
    expect(of('overspeed')).toMatchObject({ pass: false, time: minTime });
    expect(of('overspeed').value).toBeCloseTo(-min / 15 - 100, 9);
  });
});

describe('the verdict', () => {
  test('a class takes the nearest stricter limit, or else the nearest more lenient', () => {
    const limits = { emergency: limitsOf({ overspeed: 50, freeboard: 1 }), normal: limitsOf({ overspeed: 40 }) };
    expect(limitsFor(limits, 'normal')).toEqual(limitsOf({ overspeed: 40, freeboard: 1 }));
    expect(limitsFor(limits, 'exceptional')).toEqual(limitsOf({ overspeed: 50, freeboard: 1 }));
  });

  test.each([
    ['below-vapour', aSteelLine({}, { head: 20 })],
    ['law-unfinished', aSteelLine({}, { opening: law(0, 1, 10, 0) })],
    ['free-air-fixed', { ...aSteelLine(), fluid: { freeAir: 1e-4 } }],
  ])('a run with %s breaks no limit, but proves nothing', (code, line) => {
    const { verdict, doubts } = checked(withLimits(line, { highestPressure: 1000 }));
    expect(verdict).toBe('undecided');
    expect(doubts.map((doubt) => doubt.code)).toContain(code);
  });

  test('a pass within the error of the step is undecided', () => {
    const { inputs, result } = runOf(withLimits(aSteelLine(), { highestPressure: 100 + RISE + 0.5 }));
    const verdict = (change) => checkRun(inputs, { ...result, grid: { ...result.grid, check: { change } } }).verdict;
    expect([verdict(0.4), verdict(0.6)]).toEqual(['pass', 'undecided']);
  });

  test('a limit that some sections cannot take is a gap, and one that none can take is no pass', () => {
    const limits = { allowableStress: 1e8, highestPressure: 1000 };
    const partly = checked(withLimits(aLine({ sections: [section(), section({ thickness: 0.01 })] }), limits));
    expect(partly).toMatchObject({ verdict: 'pass', gaps: [{ kind: 'stress', lacks: 'thickness', count: 1 }] });
    const nowhere = checked(withLimits(aLine(), limits));
    expect(nowhere).toMatchObject({ verdict: 'undecided', doubts: [{ code: 'limit-unapplied', kind: 'stress' }] });
  });

  test('a share of a strength that is not given is a gap, even beside an allowable stress', () => {
    const { gaps } = checked(withLimits(aSteelLine(), { allowableStress: 1e8, strengthShare: 0.1 }));
    expect(gaps).toMatchObject([{ kind: 'stress', lacks: 'strength' }]);
  });
});
