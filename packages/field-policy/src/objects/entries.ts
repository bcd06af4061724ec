import { types } from 'node:util';
import { isError, toJsonOf } from './shown-value';

/** The key of a Set's member. */
export const MEMBER = Symbol('member');

/** The readable contents of an object: first a Map's or Set's members, then properties. */
export interface Entries {
  readonly type: 'array' | 'object' | 'map' | 'set' | 'error';
  readonly source: object;
  readonly size: number;
  readonly members: number;
  /** Undefined for an array. */
  readonly keys: readonly unknown[] | undefined;
  read(position: number): unknown;
}

/** Not enumerable, but frameworks print them for the model. */
const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

// Types are told by node:util, since instanceof fails for values from another realm.
export function entriesOf(source: object): Entries {
  if (Array.isArray(source)) {
    return { type: 'array', source, size: source.length, members: 0, keys: undefined, read: (at) => source[at] };
  }
  const keys = Object.keys(source);
  if (types.isMap(source)) {
    return withMembers('map', source, [...Map.prototype.keys.call(source)], [...Map.prototype.values.call(source)]);
  }
  if (types.isSet(source)) {
    const values = [...Set.prototype.values.call(source)];
    return withMembers('set', source, new Array(values.length).fill(MEMBER), values);
  }
  if (isError(source)) return errorEntries(source, keys);
  return { type: 'object', source, size: keys.length, members: 0, keys, read: (at) => property(source, keys[at]) };
}

function property(source: object, key: unknown): unknown {
  return (source as Record<string, unknown>)[key as string];
}

function withMembers(type: 'map' | 'set', source: object, memberKeys: unknown[], values: unknown[]): Entries {
  const keys = memberKeys.concat(Object.keys(source));
  const read = (at: number): unknown => (at < values.length ? values[at] : property(source, keys[at]));
  return { type, source, size: keys.length, members: values.length, keys, read };
}

/** An error is shown now by its message and now by its toJSON, so both are read. */
function errorEntries(source: Error, ownKeys: string[]): Entries {
  const toJSON = toJsonOf(source);
  const keys = [...new Set([...ERROR_KEYS.filter((key) => key in source), ...ownKeys, ...(toJSON ? ['toJSON'] : [])])];
  const read = (at: number): unknown => (toJSON && keys[at] === 'toJSON' ? toJSON('') : property(source, keys[at]));
  return { type: 'error', source, size: keys.length, members: 0, keys, read };
}
