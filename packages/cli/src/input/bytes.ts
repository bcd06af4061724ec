import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '../errors';
import type { Source } from './sources';

const LARGEST_WHOLE_FILE = 256 * 1024 * 1024;

export interface ByteStream {
  /** The first bytes. `chunks` yields them again. */
  head: Buffer;
  chunks: AsyncIterable<Buffer>;
  /** Releases the file, for a caller that will not read `chunks`. */
  close(): Promise<unknown>;
}

/** Opens a source, unpacks gzip whatever the name says, and waits for `headSize` bytes or the end. */
export async function openBytes(source: Source, headSize: number): Promise<ByteStream> {
  const stream = await peek(source.open(), headSize);
  if (stream.head[0] !== 0x1f || stream.head[1] !== 0x8b) return stream;
  const gunzip = createGunzip();
  pipeline(Readable.from(stream.chunks), gunzip, (error) => error && gunzip.destroy(error));
  return peek(gunzip, headSize);
}

async function peek(input: AsyncIterable<Buffer>, size: number): Promise<ByteStream> {
  const rest = withInputErrors(input);
  let head = Buffer.alloc(0);
  while (head.length < size) {
    const next = await rest.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    try {
      yield head;
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  return { head, chunks: chunks(), close: () => rest.return() };
}

async function* withInputErrors(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  try {
    yield* input;
  } catch (cause) {
    throw new InputError(messageOf(cause), { cause });
  }
}

export async function readAll({ chunks }: ByteStream): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LARGEST_WHOLE_FILE) throw new InputError('over 256 MB; split it, or convert it to JSON Lines');
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}
