import { type ByteStream, openBytes, readAll } from '../input/bytes';
import { type Decoded, decode, encode, isWide, refuseBinary, type Sniffed, sniffEncoding } from '../input/encoding';
import { readLines } from '../input/lines';
import type { Source } from '../input/sources';
import { csvPieces } from './csv';
import type { Piece } from './document';
import { emailPiece, looksLikeMail } from './email';
import { type Format, formatByName } from './names';
import { isJson, jsonPiece, textPiece } from './text';

const SNIFF_BYTES = 65_536;
const BOM_BYTES = 4;

export interface ReadFlags {
  format?: Format;
  encoding?: string;
}

export interface StoredPiece extends Piece, Omit<Decoded, 'text'> {
  /** The piece as it was stored, or with a new text in the same encoding. */
  toBytes(rewritten?: string): Buffer;
}

export interface OpenFile {
  format: Format;
  bom: Buffer;
  pieces: AsyncIterable<StoredPiece>;
}

export async function openFile(source: Source, flags: ReadFlags): Promise<OpenFile> {
  const named = flags.format ?? formatByName(source.name);
  // With the format known, a live pipe is not kept waiting.
  const stream = await openBytes(source, named === 'jsonl' ? BOM_BYTES : SNIFF_BYTES);
  const sniffed = sniffEncoding(stream.head, flags.encoding);
  const format = named ?? sniffFormat(decode(stream.head.subarray(sniffed.bom.length), sniffed.encoding).text);
  const pieces = format === 'jsonl' ? streamedPieces(stream, sniffed) : wholePieces(stream, sniffed, format);
  try {
    refuseBinary(stream.head, sniffed);
  } catch (error) {
    await stream.close();
    throw error;
  }
  return { format, bom: sniffed.bom, pieces };
}

function sniffFormat(head: string): Format {
  if (looksLikeMail(head)) return 'eml';
  // A bracket alone is no sign: it also opens a Markdown link or a log line.
  if (!/^\s*(?:\{\s*["}]|\[\s*[[{"\]])/.test(head)) return 'text';
  const lines = head.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  // The last line may be cut short.
  return lines.length > 1 && lines.slice(0, -1).every(isJson) ? 'jsonl' : 'json';
}

async function* streamedPieces(stream: ByteStream, sniffed: Sniffed): AsyncGenerator<StoredPiece> {
  for await (const { text, number, bytes, encoding, isGuess } of readLines(stream, sniffed)) {
    const toBytes = (rewritten?: string): Buffer => (rewritten === undefined ? bytes : encode(rewritten, encoding));
    yield { ...jsonPiece(text, number), encoding, isGuess, toBytes };
  }
}

async function* wholePieces(stream: ByteStream, sniffed: Sniffed, format: Format): AsyncGenerator<StoredPiece> {
  const bytes = (await readAll(stream)).subarray(sniffed.bom.length);
  const { text, encoding, isGuess } = decode(bytes, sniffed.encoding);
  if (format === 'csv') {
    for (const piece of csvPieces(text)) {
      yield { ...piece, encoding, isGuess, toBytes: (rewritten) => encode(rewritten ?? piece.text, encoding) };
    }
    return;
  }
  const isMail = format === 'eml';
  const outputEncoding = isMail && !isWide(encoding) ? 'utf-8' : encoding;
  const toBytes = (rewritten?: string): Buffer => (rewritten === undefined ? bytes : encode(rewritten, outputEncoding));
  const declaresCharset = isMail && /charset=(?!"?utf-?8)/i.test(text);
  const piece = isMail
    ? await emailPiece(text, declaresCharset && !isWide(encoding) ? bytes : Buffer.from(text))
    : (format === 'json' ? jsonPiece : textPiece)(text);
  yield { ...piece, encoding, isGuess: isGuess && !declaresCharset, toBytes };
}
