import { firstPart, lastPart, shorten } from '../terminal/escape';

const CONTEXT = 240;
const LONGEST_PASSAGE = 4000;

/** A passage with the text on either side. An ellipsis marks what was left off. */
export interface Excerpt {
  before: string;
  text: string;
  after: string;
}

export function excerptOf(text: string, start: number, end: number): Excerpt {
  const excerpt = {
    before: (start > CONTEXT ? '…' : '') + lastPart(text.slice(0, start), CONTEXT),
    text: shorten(text.slice(start, end), LONGEST_PASSAGE),
    after: firstPart(text.slice(end), CONTEXT) + (text.length - end > CONTEXT ? '…' : ''),
  };
  // A slice keeps its whole parent string alive, and excerpts outlive the files they come from.
  return structuredClone(excerpt);
}

/** The part of a text that a cut changed, in its context. */
export function changeOf(original: string, sanitized: string): Excerpt {
  const shorter = Math.min(original.length, sanitized.length);
  let same = 0;
  while (same < shorter && original[same] === sanitized[same]) same++;
  let sameAtEnd = 0;
  while (sameAtEnd < shorter - same && original.at(-1 - sameAtEnd) === sanitized.at(-1 - sameAtEnd)) sameAtEnd++;
  return excerptOf(sanitized, same, sanitized.length - sameAtEnd);
}
