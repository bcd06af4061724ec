import { detectCharset } from '../text/charset';
import { readsAsWords } from '../text/likelihood';
import { hasFileSignature } from '../text/signatures';

export interface Base64 {
  readonly source: string;
  decode(): Buffer;
  /** In the source's alphabet, padding and line wrapping. */
  encode(bytes: Buffer): string;
}

const SHORTEST = 16;
const SHORTEST_UNSIGNED_BINARY = 128;
const SAMPLE = 4096;
// Short and of known parts, since it is not scanned.
const DATA_URL =
  /^data:(?:(?:text|image|audio|video|font|application)\/(?:vnd\.(?:openxmlformats-officedocument\.\w{1,14}\.|oasis\.opendocument\.)?)?[a-z\d.+-]{1,16})?(?:;charset=[\w-]{1,12})?;base64,/i;
const FOREIGN = /[^\w+/\r\n-]/;

/** Recognises a string that is wholly base64 or base64url, or a data URL of it. */
export function parseBase64(source: string): Base64 | undefined {
  if (source.length < SHORTEST) return undefined;
  const prefix = DATA_URL.exec(source)?.[0] ?? '';
  const lineEnd = endWithout(source, source.length, '\r\n');
  const bodyEnd = endWithout(source, lineEnd, '=\r\n');
  const body = source.slice(prefix.length, bodyEnd);
  if (lineEnd - bodyEnd > 4 || FOREIGN.test(body)) return undefined;
  const isUrlSafe = body.includes('-') || body.includes('_');
  const isStandard = body.includes('+') || body.includes('/');
  if (isUrlSafe && isStandard) return undefined;

  return {
    source,
    decode: () => Buffer.from(body, 'base64'),
    encode(bytes: Buffer): string {
      const lacksPadding = lineEnd === bodyEnd && body.replace(/[\r\n]/g, '').length % 4 !== 0;
      const isPadded = lineEnd > bodyEnd || !(lacksPadding || isUrlSafe);
      let encoded = bytes.toString(isUrlSafe || (lacksPadding && !isStandard) ? 'base64url' : 'base64');
      encoded = encoded.slice(0, endWithout(encoded, encoded.length, '='));
      if (isPadded) encoded = encoded.padEnd(Math.ceil(encoded.length / 4) * 4, '=');
      return prefix + wrapLike(body, encoded) + source.slice(lineEnd);
    },
  };
}

function endWithout(text: string, from: number, characters: string): number {
  let end = from;
  while (end > 0 && characters.includes(text.charAt(end - 1))) end--;
  return end;
}

function wrapLike(body: string, encoded: string): string {
  const lineBreak = /\r\n|\n|\r/.exec(body);
  if (lineBreak === null || lineBreak.index === 0) return encoded;
  const lines: string[] = [];
  for (let at = 0; at < encoded.length; at += lineBreak.index) lines.push(encoded.slice(at, at + lineBreak.index));
  return lines.join(lineBreak[0]);
}

/** Whether a string starts like base64 of a file or of noise. One letter repeated, or joined words, does not. */
export function looksLikeBinary(source: string): boolean {
  const prefix = DATA_URL.exec(source)?.[0] ?? '';
  const sample = source.slice(prefix.length, prefix.length + SAMPLE);
  if (/[^\w+/=\r\n-]/.test(sample)) return false;
  const bytes = Buffer.from(sample, 'base64');
  if (detectCharset(bytes) !== undefined || readsAsWords(sample)) return false;
  if (hasFileSignature(bytes)) return true;
  if (sample.length < SHORTEST_UNSIGNED_BINARY) return false;
  return prefix !== '' || (new Set(sample).size >= 48 && /[a-z]/.test(sample) && /[A-Z]/.test(sample));
}
