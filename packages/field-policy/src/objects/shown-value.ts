import { types } from 'node:util';

export function isError(value: object): value is Error {
  if (types.isNativeError(value) || value instanceof Error) return true;
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === 'DOMException';
}

export function toJsonOf(value: object): ((key: string) => unknown) | undefined {
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' ? (key) => toJSON.call(value, key) : undefined;
}

/** What JSON.stringify would serialise in the object's stead. Buffers and errors stand for themselves. */
export function shownValue(value: object, key: string): unknown {
  const toJSON = toJsonOf(value);
  const keepsItself =
    toJSON === undefined || isError(value) || (Buffer.isBuffer(value) && value.toJSON === Buffer.prototype.toJSON);
  const shown = keepsItself ? value : toJSON(key);
  return types.isStringObject(shown) ? String(shown) : shown;
}
