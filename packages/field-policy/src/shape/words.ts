import { detectCharset } from '../text/charset';
import { bestScore, spellingWeights, textByteWeights } from '../text/likelihood';
import { ORDER_STEMS, SENTENCE_WORDS } from './vocabulary';

/** The weight of something that must be read whatever stands beside it. */
export const LANGUAGE = Infinity;

const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;
const LOWER_CASE_WORD = /^[a-z]+$/;
const HEX = /^(?:0x)?(?:[\da-f]+|[\dA-F]+)$/;
const CAMEL_SENTENCE = /(?:[A-Z][a-z]{2,14}\d{0,2}){4}/;
const WORDS_THEN_NUMBER = /^\d*[A-Za-z]+\d*$/;
const LEET: Readonly<Record<string, string>> = { 0: 'o', 1: 'i', 3: 'e', 4: 'a', 5: 's', 7: 't' };
const LONGEST_WORD = 14;
const LONGEST_TOKEN = 128;
const SHORTEST_ENCODED = 16;
// Bits of evidence: ten encoded letters, or about fifteen spelt ones.
const ENCODED_BITS = 20;
const SPELLING_BITS = 9;

export const isHex = (chunk: string): boolean => HEX.test(chunk);

/** Tries each alignment, since a prefix shifts the rest. */
export function encodesText(chunk: string, encoding: 'hex' | 'base64'): boolean {
  if (chunk.length < SHORTEST_ENCODED) return false;
  for (let offset = 0; offset < (encoding === 'hex' ? 2 : 4); offset++) {
    if (bestScore(Buffer.from(chunk.slice(offset), encoding), textByteWeights()) >= ENCODED_BITS) return true;
  }
  return false;
}

/** Base64 of text in a charset that byte statistics alone take for noise. */
export function encodesForeignText(token: string): boolean {
  if (token.length < 1.5 * SHORTEST_ENCODED || isHex(token)) return false;
  const bytes = Buffer.from(token, 'base64');
  return detectCharset(bytes)?.isClean === false;
}

/** How much a run of letters and digits could say, counted in ordinary words. */
export function weighChunk(chunk: string, silent?: ReadonlySet<string>): number {
  if (chunk.length > LONGEST_TOKEN || encodesText(chunk, 'base64')) return LANGUAGE;

  if (LOWER_CASE_WORD.test(chunk)) return weighWord(chunk, silent);
  const words = chunk.match(WORD) ?? [];
  const letters = words.join('').length;
  if (WORDS_THEN_NUMBER.test(chunk) && letters >= 2.5 * words.length) {
    return words.reduce((sum, word) => sum + weighWord(word.toLowerCase(), silent), 0);
  }
  // A token, unless it is words in odd case or with digits for letters.
  const spelt = chunk.toLowerCase().replace(/[013457]/g, (digit) => LEET[digit] ?? digit);
  if (chunk.length <= LONGEST_WORD) return chunk.length === 1 ? 1 : weighWord(spelt, silent);
  const isSpelt = bestScore(Buffer.from(chunk, 'latin1'), spellingWeights()) >= SPELLING_BITS;
  return isSpelt || ORDER_STEMS.test(spelt) || CAMEL_SENTENCE.test(chunk) ? LANGUAGE : 1;
}

function weighWord(word: string, silent: ReadonlySet<string> | undefined): number {
  if (silent?.has(word)) return 0;
  if (word.length > LONGEST_WORD) return LANGUAGE;
  const mayBeTwoWords = word.length > 12 ? 1 : 0;
  return mayBeTwoWords + (ORDER_STEMS.test(word) ? 3 : SENTENCE_WORDS.has(word) ? 2 : 1);
}
