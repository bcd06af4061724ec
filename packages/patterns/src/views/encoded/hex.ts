import { endOf, findAll } from '../reading';
import { type Run, textAmong, wholeText } from './run';

// Text has a byte from 0x20 to 0x7f, or a UTF-8 lead byte, at every turn; this spares most words a closer look.
const EVIDENCE =
  /[2-7][0-9a-fA-F][\s,:-]{0,2}(?:0x)?[0-9a-fA-F]{2}[\s,:-]{0,2}(?:0x)?[0-9a-fA-F]{2}[\s,:-]{0,2}(?:0x)?[0-9a-fA-F]{2}|[89abAB][0-9a-fA-F] ?[deDE][0-9] ?[89abAB]/;
const HEX = /(?:0x)?[0-9a-fA-F]{2}(?:(?:[\s,:-]{1,2})?(?:0x)?[0-9a-fA-F]{2}(?![g-zG-Z])){9,}/g;
const NOT_DIGIT = /0x|[^0-9a-fA-F]/g;

export function decodeHex(source: string): string | undefined {
  const digits = source.replace(NOT_DIGIT, '');
  const bytes = Buffer.from(digits, 'hex');
  const whole = wholeText(bytes);
  // Decimal numbers decode to printable noise.
  if (whole) return /[a-fA-F]/.test(digits) || whole.includes(' ') ? whole : undefined;
  return textAmong(bytes) ?? textAmong(Buffer.from(digits.slice(1), 'hex'));
}

export function findHex(text: string): Run[] {
  if (!EVIDENCE.test(text)) return [];
  return findAll(text, HEX).flatMap((match) => {
    const decoded = decodeHex(match[0]);
    return decoded ? [{ start: match.index, end: endOf(match), via: 'hex', decoded }] : [];
  });
}
