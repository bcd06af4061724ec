import { types } from 'node:util';
import type { CallOptions } from '../options/types';
import { Pacer } from './pacer';

/** What belongs to one call. */
export interface Call {
  readonly toolName: string;
  readonly pacer: Pacer;
}

export function checkString(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw new TypeError(`${name} must be a string, not ${value === null ? 'null' : typeof value}`);
}

export function checkCall(toolName: unknown, options: CallOptions | undefined): Call {
  return { toolName: checkString('toolName', toolName), pacer: new Pacer(options?.signal) };
}

/** A promise or a stream shows no text yet, so it would pass as clean and deliver its text unread. */
export function checkValue(value: unknown): void {
  if (typeof value !== 'object' || value === null || types.isProxy(value)) return;
  if (types.isPromise(value)) throw new TypeError('The tool result is a promise. Await it first.');
  if (isStream(value)) throw new TypeError('The tool result is a stream. Read it first, and scan what it holds.');
}

/** Not every async iterable: many SDKs' pages of results are one, and hold their rows as plain data. */
function isStream(value: object): boolean {
  if (types.isGeneratorObject(value)) return true;
  if (Symbol.asyncIterator in value) return 'pipe' in value || 'getReader' in value;
  return Symbol.toStringTag in value && value[Symbol.toStringTag] === 'Response';
}
