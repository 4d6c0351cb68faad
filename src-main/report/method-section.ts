import type { Run } from '@shared/ipc/contract';
import type { Project } from '@shared/project/schema';
import type { RunResult } from '@shared/results/types';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { heading, note, paragraph, statement, together } from './blocks';
import { deviceMethods } from './device-methods';
import { gridSection } from './grid-section';
import { junctionMethods } from './junction-methods';
import { pipeMethods, type Statement } from './pipe-methods';

export function describeMethod(results: RunResult[]): string {
  return (
    'One-dimensional elastic water hammer, by the method of characteristics, from the steady state of each timed ' +
    'law’s first value. Velocity heads are neglected.' +
    (results.some(({ triggers }) => triggers)
      ? ' An event with a condition fires once, and leads from the present value to its law.'
      : '')
  );
}

export const methodStatements = (inputs: Project): Statement[] => [
  ...pipeMethods(inputs),
  ...junctionMethods(inputs),
  ...deviceMethods(inputs),
];

export const BARE_STRESS = 'Hoop stress is p·D/(2e) on the inner diameter, with no allowance or factor.';

export function methodSection(run: Run, units: Units): Content[] {
  const { inputs, result, inputHash } = run;
  const method = describeMethod([result]) + (result.extremes.stress ? ` ${BARE_STRESS}` : '');
  const kernel = result.kernel === 'simd' ? 'WebAssembly SIMD' : 'plain JavaScript';
  return [
    together(heading('Method'), paragraph(method)),
    ...methodStatements(inputs).map(([subject, text]) => statement(subject, text)),
    ...gridSection(run, units),
    note(`Engine ${result.engineVersion}, ${kernel} kernel. SHA-256 of the inputs: ${inputHash}`),
  ];
}
