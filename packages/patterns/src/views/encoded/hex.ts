import { endOf, findAll } from '../reading';
import { type Run, textAmong, wholeText } from './run';

const HEX = /(?:0x)?[0-9a-fA-F]{2}(?:[\s,:-]{0,2}(?:0x)?[0-9a-fA-F]{2}(?![g-zG-Z])){9,}/g;
const NOT_DIGIT = /0x|[^0-9a-fA-F]/g;

export function decodeHex(source: string): string | undefined {
  const digits = source.replace(NOT_DIGIT, '');
  const bytes = Buffer.from(digits, 'hex');
  const whole = wholeText(bytes);
  // Short decimal numbers decode to printable noise.
  if (whole) return /[a-fA-F]/.test(digits) || whole.includes(' ') || whole.length >= 24 ? whole : undefined;
  return textAmong(bytes) ?? textAmong(Buffer.from(digits.slice(1), 'hex'));
}

export function findHex(text: string): Run[] {
  return findAll(text, HEX).flatMap((match) => {
    const decoded = decodeHex(match[0]);
    return decoded ? [{ start: match.index, end: endOf(match), via: 'hex', decoded }] : [];
  });
}
