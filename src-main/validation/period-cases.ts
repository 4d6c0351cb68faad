import type { ValidationCase } from '@shared/estimates/validation';
import { apparentPeriod, meanWaveSpeed, theoreticalPeriod } from '../engine/classical/sections';
import { findResonance } from '../engine/frequency/resonance';
import { exampleProject } from '../formats/examples';
import { lineOfExample } from './examples';
import { asPrinted, shown, SOURCES, within } from './rows';

interface Published {
  example: string;
  title: string;
  theoretical: string;
  apparent: number;
  relative: number;
  waveSpeed?: [printed: string, measured?: number];
}

const PUBLISHED: Published[] = [
  {
    example: 'soulom-c4',
    title: 'Soulom C4',
    theoretical: '2.008',
    apparent: 1.882,
    relative: 0.01,
    waveSpeed: ['1068', 1070],
  },
  {
    example: 'soulom-p3',
    title: 'Soulom P3',
    theoretical: '1.462',
    apparent: 1.36,
    relative: 0.02,
    waveSpeed: ['949'],
  },
  { example: 'fully', title: 'Fully', theoretical: '15.97', apparent: 13.5, relative: 0.02 },
  { example: 'toulouse-146', title: 'Toulouse, two bores', theoretical: '0.923', apparent: 0.69, relative: 0.03 },
];

function periods({ example, title, theoretical, apparent, relative, waveSpeed }: Published): ValidationCase {
  const { sections } = lineOfExample(example);
  const [firstMode] = findResonance(exampleProject(example), 0, { count: 1 }).modes;
  const rows: ValidationCase['rows'] = [
    asPrinted(`${example}/theoretical-period`, 'Theoretical period', 's', theoreticalPeriod(sections), theoretical),
    within(
      shown(`${example}/apparent-period`, 'Apparent period', 's', apparentPeriod(sections), { measured: apparent }),
      { relative },
    ),
    within(
      shown(`${example}/first-mode`, 'First mode, by the frequency solver', 's', firstMode!.period, {
        measured: apparent,
      }),
      { relative },
    ),
  ];
  if (waveSpeed)
    rows.push(asPrinted(`${example}/wave-speed`, 'Mean wave speed', 'm/s', meanWaveSpeed(sections), ...waveSpeed));
  if (example === 'soulom-p3') {
    const echo = 2 * sections[0]!.travelTime + sections[1]!.travelTime;
    rows.push(shown('soulom-p3/venturi-echo', 'Echo from the middle of the Venturi', 's', echo, { measured: 0.191 }));
  }
  return { title, source: SOURCES.ceg, example, rows };
}

export const PERIOD_CASES = PUBLISHED.map((published) => () => periods(published));
