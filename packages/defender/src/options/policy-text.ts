import { isUtf8 } from 'node:buffer';

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*"?)|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** A policy file as the YAML parser needs it, with every line and column where an editor shows it. */
export function policyText(bytes: Buffer, path: string): string {
  // The parser does not take a lone CR for a line break.
  const text = decode(bytes).replace(/\r\n?/g, '\n');
  return /\.jsonc?$/i.test(path) ? withoutComments(text) : text;
}

/** Windows tools save with a byte order mark, and some as UTF-16. A policy starts with ASCII, so a zero also tells. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return fromUtf16(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return fromUtf16(Buffer.from(bytes).swap16());
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  // A guess at the encoding could change a phrase or a pattern without a word.
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const index = lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  throw new Error(`line ${index + 1} is not UTF-8. Save the file as UTF-8`);
}

function fromUtf16(littleEndian: Buffer): string {
  const text = new TextDecoder('utf-16le', { fatal: true }).decode(littleEndian);
  if (text.includes('\0')) throw new Error('it is neither UTF-8 nor UTF-16. Save the file as UTF-8');
  return text;
}

/** Read as YAML, a comment in JSON would become part of the next key or value. */
function withoutComments(json: string): string {
  return json.replace(STRING_OR_COMMENT, (found, string?: string) => string ?? found.replace(/[^\n]/g, ' '));
}
