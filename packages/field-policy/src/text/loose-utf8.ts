import { isUtf8 } from 'node:buffer';
import type { Task } from '../walk/walk';
import type { Meter } from './likelihood';

// An invalid byte becomes a lone surrogate, which valid UTF-8 never gives, so it can be written back as it was.
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\uDC80-\uDCFF])/u;
const BYTES_PER_STEP = 8192;

/** The length of the valid character at this offset, or 0. */
export function characterLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80) return 0;
  const second = bytes[at + 1] ?? 0;
  const isOverlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const isOutOfRange = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return isOverlong || isOutOfRange ? 0 : length;
}

export function* decodeLooseUtf8(bytes: Buffer, meter: Meter): Task<string> {
  meter.effort += bytes.length;
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  let copied = 0;
  for (let at = 0; at < bytes.length; ) {
    const parts: string[] = [];
    for (const stop = Math.min(bytes.length, at + BYTES_PER_STEP); at < stop; ) {
      const length = characterLength(bytes, at);
      if (length === 0) {
        parts.push(bytes.toString('utf8', copied, at), String.fromCharCode(ESCAPE_BASE + (bytes[at] ?? 0)));
        copied = at + 1;
      }
      at += length || 1;
    }
    text += parts.join('');
    meter.effort += BYTES_PER_STEP + 20 * parts.length;
    yield;
  }
  return text + bytes.toString('utf8', copied);
}

export function encodeLooseUtf8(text: string): Buffer {
  const parts = text.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - ESCAPE_BASE))),
  );
}
