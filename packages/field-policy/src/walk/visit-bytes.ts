import { type Base64, looksLikeBinary } from '../container/base64';
import { cutsText, overwriteRuns, textRuns, wordRuns } from '../container/binary';
import { WITHHELD } from '../edit/markers';
import type { Changes, Place } from '../path/place';
import { type Charset, detectCharset } from '../text/charset';
import { readsAsWords } from '../text/likelihood';
import { visitString } from './visit-string';
import type { Task, Walk } from './walk';

type Write = (changes: Changes<string>) => Buffer;

/** No charset spends more bytes on one UTF-16 unit. */
const MAX_BYTES_PER_UNIT = 3;

export function* visitByteArray(walk: Walk, place: Place, bytes: Buffer, wrap: (bytes: Buffer) => unknown): Task {
  const write = yield* visitBytes(walk, place, bytes, detectCharset(bytes), 'bytes');
  place.holder = { type: 'text', write: (changes) => wrap(write(changes)) };
}

export function* visitBase64(walk: Walk, place: Place, base64: Base64): Task {
  const { source } = base64;
  yield;
  const bytes = base64.decode();
  const charset = detectCharset(bytes);
  walk.effort += source.length;
  yield;

  if (!(yield* isWorthOpening(walk, source, bytes, charset))) {
    walk.read(place, source);
    return;
  }
  const write = yield* visitBytes(walk, place, bytes, charset, 'base64');

  const words = new Map<Place, string>();
  if (!charset?.isClean) {
    const runs = yield* wordRuns(source, walk);
    const container = place.child('container', 'binary', 0);
    for (const [position, { text }] of runs.entries()) {
      const child = container.child('index', '', position);
      child.owner = place;
      words.set(child, text);
      walk.read(child, text);
      yield;
    }
  }
  place.holder = {
    type: 'text',
    write(changes: Changes<string>): string {
      const decoded = new Map<Place, string>();
      for (const [child, text] of changes) {
        const before = words.get(child);
        if (before === undefined) decoded.set(child, text);
        // Cutting characters out of base64 would garble all that follows.
        else if (cutsText(before, text)) return WITHHELD;
      }
      const edited = decoded.size === 0 ? bytes : write(decoded);
      return edited.equals(bytes) ? source : base64.encode(edited);
    },
  };
}

function* isWorthOpening(walk: Walk, source: string, bytes: Buffer, charset: Charset | undefined): Task<boolean> {
  if (charset?.isClean) return true;
  // Words joined without spaces are valid base64 too.
  if (readsAsWords(source)) return false;
  if (charset !== undefined || looksLikeBinary(source)) return true;
  return source.length <= walk.sizeLeft && (yield* textRuns(bytes, walk)).length > 0;
}

function* visitBytes(walk: Walk, place: Place, bytes: Buffer, charset: Charset | undefined, via: string): Task<Write> {
  const container = place.child('container', via, 0);
  if (charset === undefined) return yield* visitBinary(walk, place, container, bytes);

  const text = bytes.length > MAX_BYTES_PER_UNIT * walk.sizeLeft ? undefined : yield* charset.decode(bytes, walk);
  if (text === undefined || text.length > walk.sizeLeft) walk.withhold(place, 'maxSize');
  else visitString(walk, container, text);
  yield;
  return (changes) => charset.encode(changes.get(container) ?? '');
}

/** Binary data is skipped, but a file signature or some noise in front must not hide a sentence. */
function* visitBinary(walk: Walk, place: Place, container: Place, bytes: Buffer): Task<Write> {
  walk.skip(place, 'binary');
  const runs = yield* textRuns(bytes, walk);
  const list = container.child('container', 'binary', 0);
  if (runs.reduce((size, { text }) => size + text.length, 0) > walk.sizeLeft) walk.withhold(place, 'maxSize');
  else {
    for (const [position, { text }] of runs.entries()) {
      const child = list.child('index', '', position);
      child.owner = place;
      walk.read(child, text);
      yield;
    }
  }
  return (changes) => overwriteRuns(bytes, runs, changes);
}
