import type { Span } from '../span';
import { type Reading, traceSpan, traceSteps } from './reading';
import type { View } from './types';

/** Where a decoded text came from: the outermost run in the source, and the steps that opened it. */
export interface Origin {
  span: Span;
  via: readonly string[];
  depth: number;
}

export function joinSteps(outer: readonly string[] | undefined, inner: readonly string[]): readonly string[] {
  return outer ? [...new Set([...outer, ...inner])] : inner;
}

export function createView(reading: Reading, origin: Origin | undefined): View {
  return {
    text: reading.text,
    via: joinSteps(origin?.via, traceSteps(reading)),
    encoded: origin !== undefined,
    toSource: (span) => (origin ? { ...origin.span } : traceSpan(reading, span)),
    viaAt: (span) => joinSteps(origin?.via, traceSteps(reading, span)),
  };
}
