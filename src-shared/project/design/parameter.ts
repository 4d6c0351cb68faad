import { z } from 'zod';
import { record } from '../fields';

/** A node or a link; a pipe, or one of its sections, counted from one; or with none of them, the whole model. */
const owner = {
  target: z.string().optional(),
  pipe: z.string().optional(),
  section: z.number().int().min(1).optional(),
};

export const parameterFields = { ...owner, field: z.string() };

/** Sets a field to `value`; or takes a device, or its part `field`, `out`; or puts a `device` in at a node. */
export const overrideSchema = record({
  ...owner,
  field: z.string().optional(),
  value: z.union([z.number(), z.string(), z.boolean(), z.array(z.array(z.number()))]).optional(),
  out: z.literal(true).optional(),
  device: z.record(z.string(), z.unknown()).optional(),
});

export type Override = z.infer<typeof overrideSchema>;
export type Owner = Pick<Override, keyof typeof owner>;
export type Parameter = Owner & { field: string };

/** As the command line writes it: `tank.area`, `main:3.thickness`, `demandFactor`. */
export function parameterName({ target, pipe, section, field }: Parameter): string {
  const name = target ?? (section === undefined ? pipe : `${pipe}:${section}`);
  return name === undefined ? field : `${name}.${field}`;
}

export function ownerOf({ target, pipe, section }: Owner): Owner {
  return {
    ...(target !== undefined && { target }),
    ...(pipe !== undefined && { pipe }),
    ...(section !== undefined && { section }),
  };
}
