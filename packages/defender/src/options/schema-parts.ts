import { z } from 'zod';
import { type Hints, unknownName } from './suggest';

export const name = z.string().regex(/\S/, 'must not be blank');
export const names = z.array(name);
export const count = z.int().min(1);
export const score = z.number().min(0).max(1);

/** An object whose keys are all known. The message has one line for each key that is not. */
export function closedObject<Shape extends z.ZodRawShape>(kind: string, shape: Shape, hints?: Hints) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => unknownName(kind, key, Object.keys(shape), hints)).join('\n')
        : undefined,
  });
}

export function oneOf<const Values extends readonly [string, ...string[]]>(
  kind: string,
  values: Values,
  hints?: Hints,
) {
  return z.enum(values, {
    error: ({ input }) =>
      typeof input === 'string' ? unknownName(kind, input, values, hints) : `must be one of ${values.join(', ')}`,
  });
}

export const severity = oneOf('severity', ['low', 'medium', 'high']);
export const risk = oneOf('risk level', ['low', 'medium', 'high', 'critical']);
