import { isUtf8 } from 'node:buffer';
import type { Task } from '../walk/walk';
import { guessLegacyCharset } from './legacy-charsets';
import type { Meter } from './likelihood';
import { characterLength, decodeLooseUtf8, encodeLooseUtf8 } from './loose-utf8';
import { hasFileSignature } from './signatures';

export interface Charset {
  /** Valid UTF-8 throughout, which neither noise nor joined words decode to. */
  readonly isClean: boolean;
  decode(bytes: Buffer, meter: Meter): Task<string>;
  encode(text: string): Buffer;
}

// A wrong guess from the sample hides nothing: text is read whole, and binary data is searched for text.
const SAMPLE = 16_384;
const UTF8: Charset = { isClean: true, decode: decodeLooseUtf8, encode: encodeLooseUtf8 };
const LOOSE_UTF8: Charset = { ...UTF8, isClean: false };
const ASCII_PHRASE = /[a-z]{2}[ _-][a-z]{1,20}[ _-][a-z]{2}|[a-z]{20}/i;

/** How to read these bytes as text, or undefined if they are binary data. */
export function detectCharset(bytes: Buffer): Charset | undefined {
  const sample = bytes.subarray(0, SAMPLE);
  const { controls, invalid, multibyte } = census(sample);
  const size = sample.length;
  if (controls <= 0.25 * size && isUtf8(bytes)) return UTF8;
  if (hasFileSignature(bytes)) return undefined;
  const utf16 = detectUtf16(bytes, sample);
  if (utf16 !== undefined) return utf16;
  const legacy = invalid > multibyte && controls <= 0.01 * size ? guessLegacyCharset(sample) : undefined;
  if (legacy !== undefined) return legacy;
  // Noise is about 11% control bytes and 44% invalid ones.
  const isText = controls + invalid <= 0.15 * size || (size >= 96 && controls <= 0.005 * size && sample.includes(32));
  return isText ? LOOSE_UTF8 : undefined;
}

function census(bytes: Buffer): { controls: number; invalid: number; multibyte: number } {
  let controls = 0;
  let invalid = 0;
  let multibyte = 0;
  for (let at = 0; at < bytes.length; ) {
    const code = bytes[at] ?? 0;
    const length = characterLength(bytes, at);
    if (length === 0) invalid++;
    else if (length > 1) multibyte++;
    else if (code < 9 || (code > 13 && code < 32 && code !== 27)) controls++;
    at += length || 1;
  }
  return { controls, invalid, multibyte };
}

function detectUtf16(bytes: Buffer, sample: Buffer): Charset | undefined {
  if (bytes.length % 2 !== 0 || bytes.length < 8) return undefined;
  const mark = bytes.readUInt16BE(0);
  const isLittle = mark === 0xfffe || isAlphabetic(sample, 1);
  if (!isLittle && mark !== 0xfeff && !isAlphabetic(sample, 0)) return undefined;
  // After a forged mark, ASCII would be read as ideographs.
  if (ASCII_PHRASE.test(bytes.toString('latin1'))) return undefined;
  const inOrder = (units: Buffer): Buffer => (isLittle ? units : Buffer.from(units).swap16());
  return {
    isClean: false,
    *decode(units: Buffer): Task<string> {
      yield;
      return inOrder(units).toString('utf16le');
    },
    encode: (text) => inOrder(Buffer.from(text, 'utf16le')),
  };
}

/** Whether nearly all units, with the high byte on this side, are printable and in the blocks from Latin to Thai. */
function isAlphabetic(sample: Buffer, high: 0 | 1): boolean {
  let printable = 0;
  for (let at = 0; at < sample.length; at += 2) {
    const unit = high === 1 ? sample.readUInt16LE(at) : sample.readUInt16BE(at);
    if (unit >= 9 && unit < 0x0f00 && (unit & 0xff) !== 0) printable++;
  }
  return printable >= 0.45 * sample.length;
}
