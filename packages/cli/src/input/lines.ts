import iconv from 'iconv-lite';
import type { ByteStream } from './bytes';
import { type Decoded, decode, encode, isWide, type Sniffed } from './encoding';

export interface Line extends Decoded {
  number: number;
  /** As read. Both these and `text` include the line break. */
  bytes: Buffer;
}

/** Streams lines, holding only one in memory. */
export async function* readLines({ chunks }: ByteStream, { encoding, bom }: Sniffed): AsyncGenerator<Line> {
  // Narrow encodings are split as raw bytes, so that each line can be decoded on its own evidence.
  const carrier = isWide(encoding) ? encoding : 'latin1';
  const decoder = iconv.getDecoder(carrier, { stripBOM: false });
  let number = 0;
  let pending = '';
  let toSkip = bom.length;
  const lineOf = (carried: string): Line => {
    const bytes = encode(carried, carrier);
    return { ...decode(bytes, encoding), number: ++number, bytes };
  };

  let heldReturn = '';
  for await (const chunk of chunks) {
    const text = heldReturn + decoder.write(chunk.subarray(toSkip));
    toSkip = 0;
    // A final CR may be half of a CRLF.
    heldReturn = text.endsWith('\r') ? '\r' : '';
    let from = 0;
    for (const { index, 0: lineBreak } of text.matchAll(/\r\n|\n|\r(?!$)/g)) {
      yield lineOf(pending + text.slice(from, index + lineBreak.length));
      pending = '';
      from = index + lineBreak.length;
    }
    pending += text.slice(from, text.length - heldReturn.length);
  }
  pending += heldReturn + (decoder.end() ?? '');
  if (pending !== '') yield lineOf(pending);
}
