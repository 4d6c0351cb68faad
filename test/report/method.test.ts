import { deviceMethods } from '@main/report/device-methods';
import { junctionMethods } from '@main/report/junction-methods';
import { pipeMethods } from '@main/report/pipe-methods';
import { expect, test } from 'vitest';
import { aLine, example, junction, law, link, section, withScenario } from '../support/lines';
import { aPump } from '../support/plants';

const methodOf = (project) =>
  Object.fromEntries([...pipeMethods(project), ...junctionMethods(project), ...deviceMethods(project)]);

test('a plain line names no model that it does not use', () => {
  const method = methodOf(aLine());
  expect(Object.keys(method)).toEqual(['Wave speed', 'Friction', 'Cavitation', 'Outlet']);
  expect(Object.values(method).join(' ')).not.toMatch(/Korteweg|Colebrook|Zielke|discrete|built-in/);
  expect(method.Cavitation).toContain('no cavity model');
});

test('the models of the scenario, the fluid and the wall are stated', () => {
  const sections = [section({ friction: { roughness: 1e-4 }, creep: [[0.05, 1e-10]] })];
  const withAir = (scenario) => methodOf({ ...aLine({ sections, ...scenario }), fluid: { freeAir: 0.002 } });
  expect(withAir({ friction: 'unsteady', cavitation: 'vapour' })).toMatchObject({
    Friction: expect.stringMatching(/^Unsteady.*Zielke.*Vardy and Brown.*Colebrook/),
    Cavitation: expect.stringContaining('vapour cavity model'),
    'Free air': expect.stringMatching(/^0.2%/),
    Creep: expect.stringContaining('Kelvin-Voigt'),
  });
  const gas = withAir({ friction: 'quasi-steady', cavitation: 'gas' });
  expect([gas.Friction, gas.Cavitation, gas['Free air']]).toEqual([
    expect.stringMatching(/^Quasi-steady/),
    expect.stringMatching(/gas cavity model.*free air, 0.2%/),
    undefined,
  ]);
});

test('built-in data are credited where they are used, and only there', () => {
  expect(methodOf(aPump({ inertia: undefined })).Pump).toMatch(/radial set.*Wylie and Streeter.*Thorley/);
  expect(methodOf(aPump({ suter: [] })).Pump).not.toMatch(/Wylie|Thorley/);
  expect(methodOf(example('rising-main')).Pump).toContain('“pump-1” and “pump-2” have');
  const line = aLine();
  line.nodes[1].curve = 'butterfly';
  expect(methodOf(line).Outlet).toMatch(/butterfly curve.*Miller/);
  const scheme = example('hydropower');
  expect(methodOf(scheme)['Francis turbine']).toContain('generic characteristic');
  scheme.links[0].characteristics = [];
  expect(methodOf(scheme)['Francis turbine']).not.toContain('generic');
});

test('demands, emitters and bursts are stated only where they are used', () => {
  const project = aLine({ events: [] });
  project.nodes[1] = junction('tap', 0.01);
  expect(Object.keys(methodOf(project))).toEqual(['Wave speed', 'Friction', 'Cavitation', 'Demands']);
  expect(methodOf(project).Demands).toMatch(/^Fixed/);
  project.nodes[1].emitterFlow = 0.001;
  const events = [{ target: 'tap', burst: law(0, 0, 1, 0.02) }];
  expect(methodOf(withScenario(project, { demands: 'pressure', events }))).toMatchObject({
    Demands: expect.stringMatching(/follow the pressure.*less than 1 m/),
    Emitters: expect.stringMatching(/^“tap” has an emitter/),
    Bursts: expect.stringMatching(/^“tap” has a burst.*coefficient of 0.6/),
  });
});

test('the roughness formula, tanks and the ways to give a valve are stated', () => {
  const project = aLine({
    sections: [section({ friction: { roughness: 1e-4 } })],
    events: [{ target: 'pressure-reducing-valve', opening: law(0, 1, 1, 0) }],
  });
  project.nodes[0] = { id: 'top', type: 'tank', elevation: 0, head: 100, area: 50 };
  const links = [
    link('valve', 'a', 'b', { id: 'meter', diameter: 0.2, losses: law(0, 0, 1, 1) }),
    link('valve', 'a', 'b', { id: 'rated', kv: 100 }),
    link('pressure-reducing-valve', 'b', 'c', { kv: 100 }),
  ];
  const method = methodOf({ ...project, links, roughnessFormula: 'swamee-jain' });
  expect(method).toMatchObject({
    Friction: expect.stringContaining('Swamee and Jain'),
    'Storage tank': expect.stringContaining('neither spills nor empties'),
    Valve: expect.stringMatching(/“meter” has a loss of \(K \+.*added loss/),
  });
  expect(Object.values(method).join(' ')).toContain('has a law for the largest opening');
  expect(Object.values(method).join(' ')).not.toMatch(/Colebrook|“rated”/);
});
