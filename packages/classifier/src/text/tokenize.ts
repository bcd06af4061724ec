import type { Tokenizer } from 'tokenizers';

/** Parallel arrays, with offsets in UTF-16 units. */
export interface Tokens {
  ids: number[];
  /** What the uncased vocabulary loses, as a sum of `CAPITAL` and `LINE_START`. Mirrors training's `encoding.py`. */
  shapes: number[];
  starts: number[];
  ends: number[];
}

export const CAPITAL = 1;
export const LINE_START = 2;

/** Offsets cross into JavaScript in one blocking call, so long text goes in pieces. */
const PIECE_LENGTH = 8192;
const SURROGATE = /[\ud800-\udfff]/;
const UPPER_CASE = /^\p{Lu}/u;

export async function tokenize(tokenizer: Tokenizer, text: string, signal?: AbortSignal): Promise<Tokens> {
  const tokens: Tokens = { ids: [], shapes: [], starts: [], ends: [] };
  for (let from = 0; from < text.length; ) {
    signal?.throwIfAborted();
    const piece = text.slice(from, pieceEnd(text, from));
    const encoding = await tokenizer.encode(piece, null, { addSpecialTokens: false });
    const toUnits = unitOffsets(piece);
    const ids = encoding.getIds();
    encoding.getOffsets().forEach(([start = 0, end = 0], index) => {
      append(tokens, text, ids[index] as number, from + toUnits(start), from + toUnits(end));
    });
    from += piece.length;
  }
  return tokens;
}

function append(tokens: Tokens, text: string, id: number, start: number, end: number): void {
  const lineStart = text.slice(tokens.ends.at(-1) ?? start, start).includes('\n');
  const capital = UPPER_CASE.test(text.slice(start, start + 2));
  tokens.ids.push(id);
  tokens.shapes.push((capital ? CAPITAL : 0) + (lineStart ? LINE_START : 0));
  tokens.starts.push(start);
  tokens.ends.push(end);
}

function pieceEnd(text: string, from: number): number {
  const limit = from + PIECE_LENGTH;
  if (limit >= text.length) return text.length;
  for (let at = limit; at > limit - 256; at--) if (text.charCodeAt(at) <= 0x20) return at;
  return (text.codePointAt(limit - 1) as number) > 0xffff ? limit - 1 : limit;
}

/** The tokenizer counts code points. */
function unitOffsets(text: string): (codePoints: number) => number {
  if (!SURROGATE.test(text)) return (codePoints) => codePoints;
  const offsets = [0];
  let units = 0;
  for (const character of text) {
    units += character.length;
    offsets.push(units);
  }
  return (codePoints) => offsets[codePoints] ?? text.length;
}
