import type { Span } from '../../span';
import { decodeBase64, nextBase64 } from '../encoded/base64';
import { decodeHex } from '../encoded/hex';
import { decodePercent } from '../encoded/percent';
import type { Run } from '../encoded/run';
import { decodeSelectors, decodeTags } from '../encoded/smuggled';

const SAMPLE = 256;
const SHORTEST_RUN = 40;

const KINDS = [
  { via: 'hex', alphabet: /[0-9a-fA-F\r\n ]/, outside: /[^0-9a-fA-F\r\n ]/g, decode: decodeHex },
  { via: 'url', alphabet: /[\w%+.~!*'@,:-]/, outside: /[^\w%+.~!*'@,:-]/g, decode: decodePercent },
  { via: 'unicode-tags', alphabet: /[\udb40\udc00-\udc7f]/, outside: /[^\udb40\udc00-\udc7f]/g, decode: decodeTags },
  {
    via: 'variation-selectors',
    alphabet: /[\udb40\udd00-\uddef]|[\ufe00-\ufe0f]/,
    outside: /(?![\ufe00-\ufe0f])[^\udb40\udd00-\uddef]/g,
    decode: decodeSelectors,
  },
];

/** Finds the encoded runs that the end of a slice would cut in two. Each stretch of the text is examined once. */
export class LongRuns {
  private readonly examinedTo = new Map<string, number>();

  constructor(private readonly text: string) {}

  across(slice: Span): Run[] {
    const runs = [this.base64Across(slice)];
    for (const { via, alphabet, outside, decode } of KINDS) {
      if (slice.end < (this.examinedTo.get(via) ?? 0)) continue;
      let start = slice.end;
      while (start > slice.start && alphabet.test(this.text.charAt(start - 1))) start--;
      if (start === slice.end) continue;
      outside.lastIndex = slice.end;
      const end = outside.exec(this.text)?.index ?? this.text.length;
      this.examinedTo.set(via, end);
      if (end === slice.end || end - start < SHORTEST_RUN) continue;
      const decoded = decode(this.text.slice(start, end));
      if (decoded) runs.push({ start, end, via, decoded });
    }
    return runs.filter((run) => run !== undefined);
  }

  private base64Across(slice: Span): Run | undefined {
    const from = Math.max(slice.start, this.examinedTo.get('base64') ?? 0);
    if (from > slice.end) return undefined;
    const near = this.text.slice(from, slice.end + SAMPLE);
    let nearSpan = nextBase64(near, 0);
    while (nearSpan && from + nearSpan.end <= slice.end) nearSpan = nextBase64(near, nearSpan.end);
    if (!nearSpan || from + nearSpan.start >= slice.end) return undefined;
    const span = nextBase64(this.text, from + nearSpan.start);
    if (!span) return undefined;
    this.examinedTo.set('base64', span.end);
    // An image is not decoded in one go: any text inside it is found slice by slice.
    return decodeBase64(near, nearSpan) && decodeBase64(this.text, span);
  }
}
