import type { Changes } from '../path/place';
import { encodesText } from '../shape/words';
import { joinedWordWeights, type Meter, textByteWeights } from '../text/likelihood';
import { decodeLooseUtf8, encodeLooseUtf8 } from '../text/loose-utf8';
import { type Stretch, stretches } from '../text/stretches';
import type { Task } from '../walk/walk';

interface Run extends Stretch {
  readonly text: string;
}

// Bits of evidence. Noise reaches n bits about once in 2^n bytes.
const TEXT_BITS = 40;
const JOINED_WORD_BITS = 30;
const INVALID_BYTE = /[\uDC80-\uDCFF]/gu;
const PHRASE =
  /\p{L}{2}[\s_.,+-]{1,2}\p{L}{1,20}[\s_.,+-]{1,2}\p{L}{2}|(?:[A-Z][a-z]{1,12}){4}|[a-z]{24}|[^\0-\u02FF\uD800-\uDFFF]{8}/u;

/** The stretches of binary data that are text, in UTF-8 or UTF-16. */
export function* textRuns(bytes: Buffer, meter: Meter): Task<Run[]> {
  const runs: Run[] = [];
  for (const { start, end } of yield* stretches(bytes, textByteWeights(), TEXT_BITS, meter)) {
    const decoded = (yield* decodeLooseUtf8(bytes.subarray(start, end), meter)).replace(INVALID_BYTE, '');
    const narrow = decoded.replaceAll('\0', '');
    const text = narrow.length < 0.6 * decoded.length ? narrow : decoded.replaceAll('\0', ' ');
    if (PHRASE.test(text) || encodesText(text.slice(0, 512), 'base64')) runs.push({ start, end, text });
    yield;
  }
  return runs;
}

/** The stretches of base64 that read as words without being decoded. */
export function* wordRuns(source: string, meter: Meter): Task<Run[]> {
  const found = yield* stretches(Buffer.from(source, 'latin1'), joinedWordWeights(), JOINED_WORD_BITS, meter);
  return found.map(({ start, end }) => ({ start, end, text: source.slice(start, end) }));
}

/** An edit that only adds, such as a boundary tag, has no room in binary data and is left out. */
export function cutsText(before: string, after: string): boolean {
  return !after.includes(before);
}

/** Keeps each run's length, since files refer to their own offsets. */
export function overwriteRuns(bytes: Buffer, runs: readonly Run[], changes: Changes<string>): Buffer {
  const copy = Buffer.from(bytes);
  for (const [{ position }, text] of changes) {
    const run = runs[position];
    if (run === undefined || !cutsText(run.text, text)) continue;
    encodeLooseUtf8(text).copy(copy.subarray(run.start, run.end).fill(' '));
  }
  return copy;
}
