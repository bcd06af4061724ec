import { isUtf8 } from 'node:buffer';
import { type Reading, rewrite } from '../reading';
import { decodeByteRuns } from './bytes';

const ENCODED_WORD = /=\?([\w*-]{1,40})\?([bq])\?([^?\s]*)\?=(?:\s{1,16}(?==\?))?/gi;
const SOFT_BREAK = /(?<!=)=\r?\n/g;
const QUOTED_BYTES = /(?:=[0-9A-F]{2})+/g;
// A lone `id=42` is not quoted-printable. Soft breaks, bytes in a row and the bytes that mailers quote are.
const QUOTED_EVIDENCE =
  /[a-zA-Z ,.]=\r?\n ?[a-zA-Z]|=\r\n\S|=[0-9A-F]{2}=[0-9A-F]{2}|=3D|=(?:20|0A|[46][1-9A-F]|[57][0-9A])[a-z]|=20\r?\n/;

function decodeCharset(bytes: Buffer, charset: string): string {
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    // An unknown charset must not hide the word.
    return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
  }
}

function decodeQ(payload: string): Buffer {
  const toByte = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(payload.replaceAll('_', ' ').replace(/=([0-9a-f]{2})/gi, toByte), 'latin1');
}

/** RFC 2047 header words. Each maps as a whole, so a cut never leaves half of one. */
export function decodeEncodedWords(reading: Reading): Reading {
  if (!reading.text.includes('=?')) return reading;
  return rewrite(reading, ENCODED_WORD, 'encoded-word', (_, [, charset = '', encoding = '', payload = '']) =>
    decodeCharset(encoding.toLowerCase() === 'b' ? Buffer.from(payload, 'base64') : decodeQ(payload), charset),
  );
}

export function decodeQuotedPrintable(reading: Reading): Reading {
  if (!reading.text.includes('=') || !QUOTED_EVIDENCE.test(reading.text)) return reading;
  const joined = rewrite(reading, SOFT_BREAK, 'quoted-printable', () => '');
  return decodeByteRuns(joined, QUOTED_BYTES, 'quoted-printable');
}
