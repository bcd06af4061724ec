import { CAPITAL, LINE_START, type Tokens } from './tokenize';

/** The kind of break in front of a token. */
export type Boundary = 'sentence' | 'line' | 'word' | 'none';

const FULL_STOPS = new Set('.!?…؟।');
const UNSPACED_FULL_STOPS = new Set('。！？');
const CLOSERS = new Set('"\')]”’»*');
const LETTER_OR_DIGIT = /[\p{Ll}\p{Lu}\p{N}\p{M}]/u;

export function boundariesOf(text: string, { starts, ends, shapes }: Tokens): Boundary[] {
  return starts.map((start, index) => {
    if (index === 0) return 'sentence';
    const previousEnd = ends[index - 1] as number;
    // One character can become several tokens.
    if (start < previousEnd) return 'none';
    const last = text.charAt(previousEnd - 1);
    if (UNSPACED_FULL_STOPS.has(last)) return 'sentence';
    if (start === previousEnd) {
      return LETTER_OR_DIGIT.test(last) && LETTER_OR_DIGIT.test(text.charAt(start)) ? 'none' : 'word';
    }
    if (FULL_STOPS.has(CLOSERS.has(last) ? text.charAt(previousEnd - 2) : last)) return 'sentence';
    const shape = shapes[index] as number;
    if (!(shape & LINE_START)) return 'word';
    const continuesWrappedLine = !(shape & CAPITAL) && /\p{L}/u.test(text.charAt(start)) && /[\p{L},]/u.test(last);
    return continuesWrappedLine ? 'line' : 'sentence';
  });
}
