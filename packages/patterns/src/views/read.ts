import type { Span } from '../span';
import { findCode, NO_CODE } from './markup/html';
import { MAX_DEPTH, TextPassage } from './passage';
import { LongRuns } from './slicing/long-runs';
import { type Overlap, overlapAfter, SLICE_LENGTH, sliceEnd, sliceReading } from './slicing/slices';
import type { Passage } from './types';
import { joinSteps, type Origin } from './view';

function* readSlices(source: string, text: string, origin: Origin | undefined): Generator<Passage> {
  const longRuns = new LongRuns(text);
  const code = findCode(text, NO_CODE);
  let nextCode = 0;
  const isInCode = (position: number): boolean => {
    while ((code[nextCode]?.end ?? Infinity) <= position) nextCode++;
    return (code[nextCode]?.start ?? Infinity) <= position;
  };
  const depth = (origin?.depth ?? 0) + 1;
  let overlap: Overlap = { start: 0, carried: [] };
  let decodedElsewhere: Span[] = [];
  let startsInCode = false;
  while (true) {
    const slice = { start: overlap.start, end: sliceEnd(text, overlap.start) };
    const runs = slice.end < text.length && depth <= MAX_DEPTH ? longRuns.across(slice) : [];
    decodedElsewhere = [...decodedElsewhere.filter(({ end }) => end > slice.start), ...runs];
    const endsInCode = isInCode(slice.end);
    const span = origin?.span ?? { start: overlap.carried[0]?.start ?? slice.start, end: slice.end };
    const setting = { source, context: { startsInCode, endsInCode }, origin, decodedElsewhere };
    const passage = new TextPassage(span, sliceReading(text, overlap, slice.end), setting);
    yield passage;
    for (const { start, end, via, decoded } of runs) {
      yield* readSlices(source, decoded, {
        span: origin?.span ?? { start, end },
        via: joinSteps(origin?.via, [via]),
        depth,
      });
    }
    if (slice.end === text.length) return;
    // Code is not among the words, so its overlap is counted with the markup in place.
    overlap = overlapAfter(endsInCode ? passage.inPlace : passage.words, slice.end);
    startsInCode = endsInCode && (code[nextCode]?.start ?? 0) <= overlap.start;
  }
}

/** The passages of a text. They are made one at a time and each is cheap, so a caller can yield between them. */
export function read(text: string): Iterable<Passage> {
  if (typeof text !== 'string')
    throw new TypeError(`read() takes a string, but was given ${text === null ? 'null' : typeof text}`);
  if (text.length > SLICE_LENGTH) return { [Symbol.iterator]: () => readSlices(text, text, undefined) };
  const setting = { source: text, context: NO_CODE, origin: undefined, decodedElsewhere: [] };
  return [new TextPassage({ start: 0, end: text.length }, { text }, setting)];
}
