import { isUtf8 } from 'node:buffer';
import type { Span } from '../../span';
import { hasLanguage } from '../language/detect';

/** A stretch of text that is opaque until decoded. */
export interface Run extends Span {
  via: string;
  decoded: string;
}

// Tabs, line breaks and the escape of a terminal colour are text.
const CONTROL = /[^\P{Cc}\t\n\r](?!\[)/u;
const READABLE_STRETCH = /[\t\n\r -~\u00a0-\ufffc]{16,}/g;
const STYLE_ESCAPE = /\p{Cc}\[[\d;]{0,24}m/gu;
/** Random bytes are practically never readable for this long. */
const BEYOND_CHANCE = 40;
const SHORTEST_TEXT = 8;

/** The bytes as text, if all of them are. */
export function wholeText(bytes: Buffer): string | undefined {
  if (bytes.length < SHORTEST_TEXT) return undefined;
  const isUtf16 = bytes[3] === 0 && bytes[5] === 0 && bytes[2] !== 0;
  if (!isUtf16 && !isUtf8(bytes)) return undefined;
  const text = bytes.toString(isUtf16 ? 'utf16le' : 'utf8');
  return CONTROL.test(text) ? undefined : text;
}

/** The language among other bytes: a little binary must not hide the text beside it. */
export function textAmong(bytes: Buffer): string | undefined {
  const stretches = bytes.toString().replace(STYLE_ESCAPE, '').match(READABLE_STRETCH);
  return (
    stretches?.filter((stretch) => stretch.length >= BEYOND_CHANCE || hasLanguage(stretch)).join('\n') || undefined
  );
}
