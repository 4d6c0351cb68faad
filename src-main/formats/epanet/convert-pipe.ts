import { fieldOf, rangeProblem } from '@shared/project/fields';
import { frictionSchema, sectionSchema, type Friction, type Section } from '@shared/project/schema';
import { boreArea } from '@shared/physics/wave-speed';
import { darcyPerManning, EPANET, tidy, type Conversion } from './conversion';
import type { EpanetLink } from './snapshot';

const WIDEST = fieldOf(sectionSchema, 'diameter').max;
const FIELDS = { darcy: fieldOf(frictionSchema, 'darcy'), hazenWilliams: fieldOf(frictionSchema, 'hazenWilliams') };
const TYPICAL_DARCY = 0.02;

/** Undefined for a figure that no real pipe has. */
function frictionOf({ roughness, diameter }: EpanetLink, { snapshot, notes }: Conversion): Friction | undefined {
  if (diameter > WIDEST) return undefined;
  if (snapshot.formula === 'darcy-weisbach') {
    return roughness / 1000 < diameter / 10 ? { roughness: tidy(roughness / 1000) } : undefined;
  }
  if (snapshot.formula === 'hazen-williams') {
    return rangeProblem(FIELDS.hazenWilliams, roughness) ? undefined : { hazenWilliams: tidy(roughness) };
  }
  notes.note('Manning’s n is given as the Darcy factor that has the same loss at every flow');
  const darcy = tidy(roughness ** 2 * darcyPerManning(diameter));
  return rangeProblem(FIELDS.darcy, darcy) ? undefined : { darcy };
}

export function convertSection(pipe: EpanetLink, waveSpeed: number, conversion: Conversion): Section {
  const { id, length, flow, from, to, minorLoss } = pipe;
  const diameter = Math.min(WIDEST, pipe.diameter);
  const size = { length: tidy(length), diameter: tidy(diameter), waveSpeed };
  const friction = frictionOf(pipe, conversion);
  if (friction) return { ...size, friction, ...(minorLoss > 0 && { lossCoefficient: tidy(minorLoss) }) };

  conversion.notes.note('A pipe with a bore or a roughness that no real one has keeps only its present loss', id);
  const velocityHead = (flow / boreArea(diameter)) ** 2 / (2 * EPANET.gravity);
  const total = velocityHead > 1e-12 ? Math.abs(from.head - to.head) / velocityHead : Infinity;
  const darcy = Math.min(TYPICAL_DARCY, (total * diameter) / length);
  const rest = total < Infinity ? total - (darcy * length) / diameter : 0;
  return { ...size, friction: { darcy: tidy(darcy) }, ...(rest > 1e-9 && { lossCoefficient: tidy(rest) }) };
}
