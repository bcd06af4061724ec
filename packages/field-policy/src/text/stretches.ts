import type { Task } from '../walk/walk';
import { isLetter, type Meter, type Weights } from './likelihood';

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

const TRIPLES_PER_STEP = 8192;
const BYTES_PER_STEP = 65_536;
/** A stretch ends once it has lost this much since its best. */
const DROP_OFF = 24;

/** Every stretch with at least this many bits of evidence. */
export function* stretches(bytes: Uint8Array, weights: Weights, bits: number, meter: Meter): Task<Stretch[]> {
  const search = new Search(bytes, weights, bits);
  for (let from = 0; from < bytes.length; from += BYTES_PER_STEP) {
    const to = Math.min(bytes.length, from + BYTES_PER_STEP);
    search.scan(from, to);
    meter.effort += to - from;
    yield;
  }
  if (search.best >= bits) search.found.push({ start: search.start, end: search.end });
  const found: Stretch[] = [];
  for (const stretch of search.found) {
    if (yield* holdsWithoutRepeats(bytes.subarray(stretch.start, stretch.end), weights, bits, meter))
      found.push(stretch);
  }
  return found;
}

/** Flat colour and silence repeat a few bytes, which may happen to be letters. Here each triple counts once. */
function* holdsWithoutRepeats(bytes: Uint8Array, weights: Weights, bits: number, meter: Meter): Task<boolean> {
  const seen = new Set<number>();
  let triple = 0;
  let score = 0;
  for (let at = 0; at < bytes.length && score < bits; at++) {
    if (at % TRIPLES_PER_STEP === 0) {
      meter.effort += 5 * Math.min(TRIPLES_PER_STEP, bytes.length);
      yield;
    }
    triple = ((triple << 8) | (bytes[at] ?? 0)) & 0xffffff;
    if (!seen.has(triple)) score = Math.max(0, score + (weights[triple & 0xffff] ?? 0));
    seen.add(triple);
  }
  return score >= bits;
}

class Search {
  readonly found: Stretch[] = [];
  start = 0;
  end = 0;
  score = 0;
  best = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly weights: Weights,
    private readonly bits: number,
  ) {}

  scan(from: number, to: number): void {
    const { bytes, weights, bits } = this;
    let { start, end, score, best } = this;
    let previous = bytes[from - 1] ?? 0;
    for (let at = from; at < to; at++) {
      const code = bytes[at] ?? 0;
      score += weights[(previous << 8) | code] ?? 0;
      previous = code;
      if (score > 0 && score >= best) {
        best = score;
        end = at + 1;
      } else if (score <= 0 || score < best - DROP_OFF) {
        if (best >= bits) this.found.push({ start, end });
        // This byte may be the lead of a character, or a first letter that the noise before it made unlikely.
        start = code >= 0xc2 || isLetter(code) ? at : at + 1;
        score = 0;
        best = 0;
      }
    }
    Object.assign(this, { start, end, score, best });
  }
}
