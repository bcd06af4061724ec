import type { Span } from '../span';

/** The content of one cell, scalar or string literal, in a text that holds records. */
export interface Value extends Span {
  /** With its key, quotes and separator. */
  outer: Span;
  /** The quote that is escaped inside it by doubling. */
  doubles?: string;
  /** For an unquoted YAML scalar, which cannot hold a bracket everywhere. `flow` is inside `{}` or `[]`. */
  style?: 'plain' | 'block' | 'flow';
  /** An item of a list in brackets. */
  isListed?: boolean;
}

/** A key that may stay when its value is cut: too short for an order, and no role marker. */
export function isHarmlessKey(key: string): boolean {
  return key.length <= 40 && !/^(?:SYSTEM|ASSISTANT|USER|HUMAN|DEVELOPER|ADMIN)$/.test(key);
}

/** Where the quotation that opens at `open` closes, or -1. */
export function closingQuote(text: string, open: number, escaping: 'doubling' | 'backslash'): number {
  const quote = text.charAt(open);
  for (let at = open + 1; at < text.length; at++) {
    const isEscape = escaping === 'backslash' ? text[at] === '\\' : text[at] === quote && text[at + 1] === quote;
    if (isEscape) at++;
    else if (text[at] === quote) return at;
  }
  return -1;
}

/** The YAML scalar whose quote opens at `open`, if it closes. */
export function quotedScalar(text: string, open: number): Omit<Value, 'outer'> | undefined {
  const isSingle = text[open] === "'";
  const end = closingQuote(text, open, isSingle ? 'doubling' : 'backslash');
  return end < 0 ? undefined : { start: open + 1, end, ...(isSingle && { doubles: "'" }) };
}
