import { after, type Hit, triggerOf } from '../context/hit';
import { findHarmfulOrder } from '../context/orders';
import { cutFor } from '../cut/cut-for';
import type { Span } from '../span';
import type { Match, MatcherOptions } from '../types';
import { type Passage, read } from '../views';
import { companionsOf } from './companions';
import { deduplicate } from './deduplicate';
import { findBuiltIn, findCustom, type Trigger } from './find-triggers';
import { resolveOptions } from './options';

export interface Matcher {
  /** The matches in one passage from `read`, in source order. */
  match(passage: Passage): Match[];
  /** The matches in a whole text, in source order. */
  scan(text: string): Match[];
}

function payloadOf(hit: Hit, cut: Span): Span | undefined {
  const order = findHarmfulOrder(after(hit, Math.min(400, cut.end - cut.start)));
  const payload = order && hit.view.toSource({ start: hit.end + order.start, end: hit.end + order.end });
  return payload && payload.end <= cut.end ? payload : undefined;
}

function toMatches({ hit, name, category, severity, reach }: Trigger): Match[] {
  const { view, source } = hit;
  const { start, end } = view.toSource(hit);
  const isOrder = severity === 'high';
  const cut = isOrder && !view.encoded ? cutFor(hit, reach) : { start, end };
  const match = { pattern: name, category, severity, via: view.viaAt(hit), encoded: view.encoded, start, end, cut };
  if (!isOrder) return [match];
  const payload = payloadOf(hit, cut);
  return [payload ? { ...match, payload } : match, ...companionsOf(match, source, triggerOf(hit))];
}

export function createMatcher(options: MatcherOptions = {}): Matcher {
  const { custom, disabled } = resolveOptions(options);

  function match({ folded, source }: Passage): Match[] {
    const matches: Match[] = [];
    const add = (trigger: Trigger): void => {
      matches.push(...toMatches(trigger).filter(({ pattern }) => !disabled.has(pattern)));
    };
    for (const view of folded) {
      findBuiltIn(view, source, disabled).forEach(add);
      for (const pattern of custom) findCustom(view, source, pattern).forEach(add);
    }
    return deduplicate(matches);
  }

  function scan(text: string): Match[] {
    if (typeof text !== 'string') throw new TypeError(`text must be a string, not ${typeof text}`);
    const matches: Match[] = [];
    for (const passage of read(text)) {
      for (const found of match(passage)) matches.push(found);
    }
    return deduplicate(matches);
  }

  return { match, scan };
}
