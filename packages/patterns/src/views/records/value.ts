import type { Span } from '../../span';

/** The content of one cell, scalar or string literal, in a text that holds records. */
export interface Value extends Span {
  /** With its key, quotes and separator. */
  outer: Span;
  /** The quote that is escaped inside it by doubling. */
  doubles?: string;
  /** For an unquoted YAML scalar, whose first character matters: what may safely stand before a bracket there. */
  lead?: string;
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
