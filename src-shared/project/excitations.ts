import { z } from 'zod';
import type { Path, Problem } from '../errors';
import { unionOf } from './devices/device-type';
import { fieldOf, identifier, numberField, record } from './fields';

/** Frequencies in hertz, from least to most. */
export type Band = [number, number];

export const DEFAULT_MARGIN = 0.1;

const count = (label: string, help: string, max: number, fallback?: number) =>
  numberField({ label, quantity: 'number', help, fallback, min: 1, max });
const rotation = (label: string, help: string) =>
  numberField({ label, quantity: 'rotation', help, above: 0, min: 1e-3, max: 100_000 });
const share = (label: string, fallback: number) =>
  numberField({
    label,
    quantity: 'number',
    help: 'Its frequency over that of the shaft',
    fallback,
    min: 0.01,
    max: 10,
  });

const turning = {
  speed: rotation('Speed', 'Of the shaft'),
  lowestSpeed: rotation('Lowest speed', 'With a variable-speed drive').optional(),
};
const harmonics = (fallback: number) => count('Harmonics', 'How many multiples to check', 10, fallback).optional();

function excitation<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return record({ id: identifier, type: z.literal(type), ...shape });
}

const ROPE = { least: 0.2, most: 0.4 };

/** What shakes a plant. `starter` holds the fields of a new one. */
export const EXCITATION_TYPES = {
  shaft: {
    label: 'Shaft speed',
    schema: excitation('shaft', { ...turning, harmonics: harmonics(2) }),
    starter: { speed: 500 },
  },
  blades: {
    label: 'Blade passing',
    schema: excitation('blades', {
      ...turning,
      blades: count('Blades', 'Of the runner or the impeller, or its buckets', 200),
      harmonics: harmonics(1),
    }),
    starter: { speed: 500, blades: 13 },
  },
  rope: {
    label: 'Draft-tube rope',
    schema: excitation('rope', {
      ...turning,
      leastShare: share('Least share', ROPE.least).optional(),
      mostShare: share('Largest share', ROPE.most).optional(),
    }),
    starter: { speed: 500 },
  },
  piston: {
    label: 'Piston pump',
    schema: excitation('piston', {
      ...turning,
      strokes: count('Strokes a turn', 'Its cylinders, or twice that if they act both ways', 50),
      harmonics: harmonics(3),
    }),
    starter: { speed: 120, strokes: 3 },
  },
  hunting: {
    label: 'Governor hunting',
    schema: excitation('hunting', {
      period: numberField({ label: 'Period', quantity: 'time', above: 0, min: 1e-4, max: 1e6 }),
      harmonics: harmonics(1),
    }),
    starter: { period: 10 },
  },
};

export const excitationUnion = unionOf(Object.values(EXCITATION_TYPES).map((type) => type.schema));
export type Excitation = z.infer<typeof excitationUnion>;

/** Its fundamental, as a band. */
export function bandOf(source: Excitation): Band {
  if (source.type === 'hunting') return [1 / source.period, 1 / source.period];
  const [slowest, fastest] = [(source.lowestSpeed ?? source.speed) / 60, source.speed / 60];
  if (source.type === 'rope')
    return [slowest * (source.leastShare ?? ROPE.least), fastest * (source.mostShare ?? ROPE.most)];
  const perTurn = source.type === 'blades' ? source.blades : source.type === 'piston' ? source.strokes : 1;
  return [perTurn * slowest, perTurn * fastest];
}

export function harmonicsOf(source: Excitation): number {
  return source.type === 'rope'
    ? 1
    : (source.harmonics ?? fieldOf(EXCITATION_TYPES[source.type].schema, 'harmonics').fallback!);
}

/** Only a study of resonance reads these fields of a project, so a problem in them stops nothing else. */
export const isExcitationPath = ([list]: Path): boolean => list === 'excitations' || list === 'resonance';

export function withoutExcitations<Holder extends object>(project: Holder): Holder {
  return Object.fromEntries(Object.entries(project).filter(([key]) => !isExcitationPath([key]))) as Holder;
}

export function* excitationProblems(excitations: Excitation[] = []): Generator<Problem> {
  for (const [index, source] of excitations.entries()) {
    const at = (key: string, message: string) => ({ path: ['excitations', index, key], message });
    for (const [key, value] of Object.entries(source)) {
      if (['blades', 'strokes', 'harmonics'].includes(key) && !Number.isInteger(value))
        yield at(key, 'must be a whole number');
    }
    if (source.type === 'hunting') continue;
    if ((source.lowestSpeed ?? 0) > source.speed) yield at('lowestSpeed', 'must not be above the speed');
    if (source.type === 'rope' && (source.leastShare ?? ROPE.least) > (source.mostShare ?? ROPE.most)) {
      yield at('leastShare', 'must not be above the largest share');
    }
  }
}
