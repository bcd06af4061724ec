import type { Span } from '../../span';
import { type Run, textAmong, wholeText } from './run';

const START = /[\w+/-]{16,}/g;
const NEXT_LINE = /(?:\r?\n|\\r\\n|\\n)[ \t]{0,16}([\w+/-]+)(?![\w+/-]| [a-zA-Z]{1,12} ?[a-z]|[,:.])/y;
const NOT_ALPHABET = /\\[rn]|[\s=]/g;
const SHORTEST_LINE = 16;

export interface Base64Span extends Span {
  /** The end without a short last line, which may be an ordinary word. */
  fullLinesEnd: number;
}

/** The next run of base64 characters at or after `from`, with its wrapped lines and padding. */
export function nextBase64(text: string, from: number): Base64Span | undefined {
  START.lastIndex = from;
  const first = START.exec(text);
  if (!first) return undefined;
  let end = START.lastIndex;
  let fullLinesEnd = end;
  while (end === fullLinesEnd) {
    NEXT_LINE.lastIndex = end;
    const line = NEXT_LINE.exec(text)?.[1];
    if (line === undefined) break;
    end = NEXT_LINE.lastIndex;
    if (line.length >= SHORTEST_LINE) fullLinesEnd = end;
  }
  for (let padding = 0; padding < 2 && text[end] === '='; padding++) fullLinesEnd = ++end;
  return { start: first.index, end, fullLinesEnd };
}

export function decodeBase64(text: string, { start, end, fullLinesEnd }: Base64Span): Run | undefined {
  const digitsTo = (stop: number): string => text.slice(start, stop).replace(NOT_ALPHABET, '');
  const digits = digitsTo(end);
  if (!/[A-Z]/.test(digits) || !/[a-z]/.test(digits)) return undefined;
  const bytes = Buffer.from(digits, 'base64');
  const whole = wholeText(bytes);
  if (whole) return { start, end, via: 'base64', decoded: whole };
  const fullLines = fullLinesEnd < end && wholeText(Buffer.from(digitsTo(fullLinesEnd), 'base64'));
  if (fullLines) return { start, end: fullLinesEnd, via: 'base64', decoded: fullLines };
  // A prefix, such as the path of a URL, shifts the groups of four.
  const decoded = [0, 1, 2, 3]
    .flatMap((shift) => textAmong(shift ? Buffer.from(digits.slice(shift), 'base64') : bytes) ?? [])
    .join('\n');
  return decoded ? { start, end, via: 'base64', decoded } : undefined;
}

export function findBase64(text: string): Run[] {
  const runs: Run[] = [];
  for (let span = nextBase64(text, 0); span; span = nextBase64(text, span.end)) {
    const run = decodeBase64(text, span);
    if (run) runs.push(run);
  }
  return runs;
}
