import { types } from 'node:util';

/** Anything can be thrown. `instanceof` alone would miss errors from another realm, as under Jest. */
export function toError(thrown: unknown): Error {
  if (types.isNativeError(thrown) || thrown instanceof Error) return thrown;
  return new Error(typeof thrown === 'string' ? thrown : 'Something that is not an Error was thrown', {
    cause: thrown,
  });
}
