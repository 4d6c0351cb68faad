import type { CavitationModel, FrictionModel, Project, RoughnessFormula, Section } from '@shared/project/schema';
import { significant } from '@shared/units/numbers';
import { LEAST_GAS } from '../engine/transient/cavities/cavities';

/** What a part of the model is, and how the run treated it. */
export type Statement = [subject: string, text: string];

const WAVE_SPEEDS = {
  korteweg: 'Korteweg’s formula for a thick wall, with expansion joints unless another anchoring is stated',
  allievi: 'Allievi’s formula, a = 9900/√(48.3 + k·D/e)',
};

const ROUGHNESS_LAWS: Record<RoughnessFormula, string> = {
  colebrook: 'A roughness gives the factor by Colebrook and White, or by Poiseuille in laminar flow.',
  'swamee-jain':
    'A roughness gives the factor by Swamee and Jain, as in EPANET, or by Poiseuille in laminar flow, with a cubic ' +
    'between the two.',
};

const percent = (share: number) => `${significant(100 * share, 3)}%`;

function describeFriction(model: FrictionModel, sections: Section[], formula: RoughnessFormula): string {
  const has = (key: keyof Section['friction']) => sections.some(({ friction }) => friction[key] !== undefined);
  const underDamped = 'Later peaks are damped less than in a real pipe.';
  const laws = [
    has('roughness') && ROUGHNESS_LAWS[formula],
    has('hazenWilliams') && 'A coefficient C gives the loss by Hazen and Williams.',
    has('darcy') && model !== 'steady' && 'A Darcy factor that is given stays constant.',
  ];
  const models = {
    steady: ['Steady: its factors stay as they are for the whole run.', ...laws, underDamped],
    'quasi-steady': ['Quasi-steady: each reach has the steady loss of its present flow.', ...laws, underDamped],
    unsteady: [
      'Unsteady: the steady loss of the present flow, plus a convolution of past accelerations. The weighting ' +
        'function is Zielke’s for laminar flow, and Vardy and Brown’s for smooth (2003) and fully rough (2004) ' +
        'turbulent flow. It is taken as a sum of exponentials, at the Reynolds number of the largest steady flow of ' +
        'the scenario.',
      ...laws,
    ],
  };
  return models[model].filter(Boolean).join(' ');
}

function describeCavitation(model: CavitationModel, freeAir: number): string {
  const limits = 'A cavity stays at its grid point, and no dissolved gas is released.';
  const gas = freeAir < LEAST_GAS ? `a trace, ${percent(LEAST_GAS)}` : `the fluid’s free air, ${percent(freeAir)}`;
  return {
    none: 'There is no cavity model: pressures are checked against the vapour pressure, not held to it.',
    vapour:
      'The discrete vapour cavity model: a grid point that falls to vapour pressure is held there until its cavity ' +
      `has closed, with liquid in the reaches between. ${limits}`,
    gas:
      'The discrete gas cavity model: each grid point holds isothermal gas, which swells as the pressure nears ' +
      `vapour, with liquid in the reaches between. The gas is ${gas} of the volume at atmospheric pressure. ${limits}`,
  }[model];
}

/** The models of the liquid and the pipes that the project's one scenario is run with. */
export function* pipeMethods(project: Project): Generator<Statement> {
  const { pipes, fluid, waveSpeedFormula, roughnessFormula = 'colebrook', scenarios } = project;
  const { friction = 'steady', cavitation = 'none' } = scenarios[0]!;
  const sections = pipes.flatMap((pipe) => pipe.sections);
  const freeAir = fluid?.freeAir ?? 0;
  yield [
    'Wave speed',
    sections.every(({ waveSpeed }) => waveSpeed !== undefined)
      ? 'Given for every section.'
      : `Where it is not given, it comes from ${WAVE_SPEEDS[waveSpeedFormula ?? 'korteweg']}.`,
  ];
  yield ['Friction', describeFriction(friction, sections, roughnessFormula)];
  yield ['Cavitation', describeCavitation(cavitation, freeAir)];
  if (freeAir > 0 && cavitation !== 'gas') {
    yield [
      'Free air',
      `${percent(freeAir)} of the volume at atmospheric pressure. It slows each section’s wave as isothermal air at ` +
        'the steady pressure would, and that speed holds for the whole run.',
    ];
  }
  if (sections.some(({ creep }) => creep?.length)) {
    yield [
      'Creep',
      'A wall with a creep table is linear viscoelastic, as Kelvin-Voigt elements. Its wave speed is the instantaneous one.',
    ];
  }
}
