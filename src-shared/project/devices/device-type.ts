import { z } from 'zod';
import type { Problem } from '../../errors';
import type { Channel } from '../../results/channels';
import { identifier, keyword, numberField, record, type FieldInfo } from '../fields';

export const HEIGHT_RANGE = { min: -100_000, max: 100_000 };

export const LAW_FIELDS = ['opening', 'demand', 'head', 'pressure', 'flow', 'speed', 'power', 'load', 'burst'] as const;
export type LawField = (typeof LAW_FIELDS)[number];

/** A place on the map, with y upwards. It has no unit, and no part in the calculation. */
const mapPoint = z.tuple([z.number().min(-1e15).max(1e15), z.number().min(-1e15).max(1e15)]);

/** The corners of a pipe or a link on the map, from its first node. */
export const vertices = z.array(mapPoint).optional();

export function nodeSchema<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  const elevation = numberField({ label: 'Elevation', quantity: 'length', help: 'Of the pipe axis', ...HEIGHT_RANGE });
  return record({ id: identifier, type: z.literal(type), elevation, ...shape, position: mapPoint.optional() });
}

export function linkSchema<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return record({ id: identifier, type: z.literal(type), from: z.string(), to: z.string(), ...shape, vertices });
}

/** One entry for each device. It drives the file format, the form, the report and the manual. */
export interface DeviceType<Schema extends z.ZodObject = z.ZodObject> {
  label: string;
  description: string;
  schema: Schema;
  /** What events can drive, the usual one first. */
  laws: readonly LawField[];
  /** For a law that is not also a field of the device. */
  lawOnly?: Partial<Record<LawField, FieldInfo>>;
  /** The histories that a run keeps of it. */
  channels: readonly Channel[];
  /** Whether it fixes the head of the part of the network that it stands in. */
  sourceOfHead?: boolean;
  /** The fields of a device that has just been given this type. */
  starter: (elevation: number) => Record<string, unknown>;
  /** What is wrong between its fields, with paths from the device. */
  problems?(spec: z.infer<Schema>): Iterable<Problem>;
}

export const deviceType = <Schema extends z.ZodObject>(type: DeviceType<Schema>) => type;

export const problem = (key: string, message: string): Problem => ({ path: [key], message });

function withKeywordType(device: unknown): unknown {
  const typed = typeof device === 'object' && device !== null && 'type' in device && typeof device.type === 'string';
  return typed ? { ...device, type: keyword(String(device.type)) } : device;
}

/** Any one of the devices, told apart by a `type` in any letter case. */
export function unionOf<Schema extends z.ZodObject>(schemas: Schema[]) {
  return z.preprocess(withKeywordType, z.discriminatedUnion('type', schemas as [Schema, ...Schema[]]));
}
