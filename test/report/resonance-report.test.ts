import { ENGINE_VERSION } from '@main/engine/version';
import { studyResonance } from '@main/jobs/study-resonance';
import { resonanceReport } from '@main/report/resonance-report';
import { checkProject } from '@shared/project/check';
import { SI_UNITS } from '@shared/units/quantities';
import { expect, test } from 'vitest';
import { aLine, example } from '../support/lines';
import { pdfPages } from '../support/pdf';

test('the report gives the answer, the devices assumed, the method and its inputs, and keeps names as text', async () => {
  const excitations = [{ id: '<b>rope</b> & co', type: 'rope', speed: 428.6 }];
  const study = studyResonance(checkProject({ ...example('hydropower'), excitations }), 0, { response: {} });
  const pages = await pdfPages(await resonanceReport(study, SI_UNITS));
  expect(pages[0]).toContain('Excitations too near a mode: 1 of 1. Within 10%: <b>rope</b> & co.');
  const all = pages.join(' ');
  const expected = ['Surge tank “tank”', 'argument principle', '±0.71', 'a flow drawn at “spiral-case”', 'Antinode'];
  for (const words of [...expected, study.inputHash, `Engine ${ENGINE_VERSION}`]) expect(all).toContain(words);
  expect(all).not.toContain('unstable');
});

test('a mode that grows is stamped on every page', async () => {
  const study = studyResonance(checkProject(example('soulom-c4')), 0, { count: 3 });
  Object.assign(study.resonance.modes[1], { grows: true, dampingRatio: -0.01 });
  const pages = await pdfPages(await resonanceReport(study, SI_UNITS));
  expect(pages.filter((page) => !page.includes('This state is unstable'))).toEqual([]);
  expect(pages[0]).toContain('2 GROWS');
});

test('every mode within the margin of an excitation is drawn, or named once there are too many', async () => {
  // Mode n of the shut line is at n − ½ Hz.
  const textOf = async (source) => {
    const project = checkProject({
      ...aLine(),
      excitations: [{ id: 'source', type: 'shaft', harmonics: 1, ...source }],
    });
    return (await pdfPages(await resonanceReport(studyResonance(project, 0, {}), SI_UNITS))).join(' ');
  };
  const drawnIn = (text) => Array.from(text.matchAll(/Mode (\d+)[:,]/g), ([, mode]) => Number(mode));
  expect(drawnIn(await textOf({ speed: 60 * 12.4 }))).toEqual([1, 2, 3, 12, 13, 14]);
  expect(await textOf({ lowestSpeed: 60 * 6.2, speed: 60 * 15 })).toContain('are not drawn: 16, 17.');
});
