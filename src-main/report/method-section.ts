import type { Run } from '@shared/ipc/contract';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { heading, note, paragraph, statement, together } from './blocks';
import { deviceMethods } from './device-methods';
import { gridSection } from './grid-section';
import { junctionMethods } from './junction-methods';
import { pipeMethods } from './pipe-methods';

export function methodSection(run: Run, units: Units): Content[] {
  const { inputs, result, inputHash } = run;
  const method =
    'One-dimensional elastic water hammer, by the method of characteristics, from the steady state of each timed ' +
    'law’s first value. Velocity heads are neglected.' +
    (result.triggers ? ' An event with a condition fires once, and leads from the present value to its law.' : '') +
    (result.extremes.stress ? ' Hoop stress is p·D/(2e) on the inner diameter, with no allowance or factor.' : '');
  const kernel = result.kernel === 'simd' ? 'WebAssembly SIMD' : 'plain JavaScript';
  return [
    together(heading('Method'), paragraph(method)),
    ...[...pipeMethods(inputs), ...junctionMethods(inputs), ...deviceMethods(inputs)].map(([subject, text]) =>
      statement(subject, text),
    ),
    ...gridSection(run, units),
    note(`Engine ${result.engineVersion}, ${kernel} kernel. SHA-256 of the inputs: ${inputHash}`),
  ];
}
