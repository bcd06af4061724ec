import type { Span } from '../span';
import type { View } from '../views';

/** A trigger in a view. Everything that judges it looks at a bounded window, which keeps the time linear. */
export interface Hit extends Span {
  view: View;
  source: string;
}

export function triggerOf({ view, start, end }: Hit): string {
  return view.text.slice(start, end);
}

export function before({ view, start }: Hit, length: number): string {
  return view.text.slice(Math.max(0, start - length), start);
}

export function after({ view, end }: Hit, length: number): string {
  return view.text.slice(end, end + length);
}

export function lineBefore(hit: Hit, length: number): string {
  const text = before(hit, length);
  return text.slice(text.lastIndexOf('\n') + 1);
}

export function upTo(text: string, stop: RegExp): string {
  const index = text.search(stop);
  return index < 0 ? text : text.slice(0, index);
}

/** Whether the character at a view offset was a capital before folding. Unknown, so false, in an encoded run. */
export function wasCapital({ view, source }: Hit, offset: number): boolean {
  if (view.encoded || offset >= view.text.length) return false;
  const { start } = view.toSource({ start: offset, end: offset + 1 });
  return /^\p{Lu}/u.test(source.slice(start, start + 2));
}
