import { aLine, G, law, section } from './lines';

/** Of the fluid of `aSteelLine`, and the rise a·v/g of its sudden closure. */
export const WEIGHT = 1000 * G;
export const RISE = (1000 * 0.5) / G;

export const limitsOf = (values) => Object.fromEntries(Object.entries(values).map(([key, value]) => [key, { value }]));

/** The project with these limits in its normal class. */
export const withLimits = (project, values, wall?) => ({
  ...project,
  design: { limits: { normal: limitsOf(values) }, ...(wall && { wall }) },
});

/** A level, frictionless line with a steel wall of 10 mm, under 100 m, that is shut at once. */
export const aSteelLine = (wall = {}, line = {}) => ({
  ...aLine({ sections: [section({ thickness: 0.01, material: 'steel', ...wall })], timeStep: 0.01, ...line }),
  fluid: { density: 1000 },
});

/** That line shut at once, then under a lake 20 m higher at half the flow and on another grid, as an emergency. */
export function twoCases(values, wall?) {
  const project = withLimits(aSteelLine(), values, wall);
  const [shut] = project.scenarios;
  const flood = {
    ...shut,
    id: 'flood',
    loadClass: 'emergency',
    timeStep: 0.5 / 37,
    overrides: [{ target: 'top', field: 'head', value: 120 }],
    events: [{ target: 'valve', opening: law(0, 0.5 / Math.sqrt(1.2), 0, 0) }],
  };
  return { ...project, scenarios: [{ ...shut, id: 'shut' }, flood] };
}
