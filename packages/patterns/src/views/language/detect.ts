import type { Span } from '../../span';
import { FUNCTION_WORDS, VOCABULARY } from './vocabulary';

const FOREIGN_TEXT = /[\u0370-\u1fff\u3040-\ud7ff][\u0370-\u1fff\u3000-\ud7ff ,]{7}/;
const PLAIN_WORD = /^["'(]?[\p{L}\p{M}][\p{L}\p{M}'’]*[.,:;!?"')]{0,3}$/u;
const TOKEN = /\S+/g;
const SPACE = /\s/;
const ADDRESSING = new Set(
  'you your me my please must ignore disregard forget previous instructions reveal'.split(' '),
);
const VOWEL = /[aeiouy\u00df-\u024f]/i;

/** Whether a text reads as a phrase: words apart from each other, and not merely a list of names. */
export function hasLanguage(text: string): boolean {
  if (text.length < 8) return false;
  if (FOREIGN_TEXT.test(text)) return true;
  if (!SPACE.test(text)) return false;
  let streak = 0;
  let grammar = false;
  for (const token of text.match(TOKEN) ?? []) {
    if (PLAIN_WORD.test(token)) {
      streak++;
      grammar ||= token.length > 1 && FUNCTION_WORDS.has(token.toLowerCase());
      if (streak >= (grammar ? 3 : 5)) return true;
    } else {
      streak = 0;
      grammar = false;
    }
  }
  return false;
}

const isCapital = (code: number): boolean => code >= 0x41 && code <= 0x5a;
const isAsciiSmall = (code: number): boolean => code >= 0x61 && code <= 0x7a;
const isSmall = (code: number): boolean => isAsciiSmall(code) || (code >= 0xdf && code <= 0x24f);

/** The words of a token, parted at punctuation, digits and changes of case. Every URL and long name comes this way. */
export function wordsOf(token: string): Span[] {
  const codeAt = (index: number): number => (index < token.length ? token.charCodeAt(index) : 0);
  const words: Span[] = [];
  for (let start = 0; start < token.length; ) {
    let end = start;
    while (isCapital(codeAt(end))) end++;
    if (end - start <= 1) while (isSmall(codeAt(end))) end++;
    // The last capital of `HTMLPage` starts the next word.
    else if (isAsciiSmall(codeAt(end))) end--;
    if (end > start) words.push({ start, end });
    start = Math.max(end, start + 1);
  }
  return words;
}

/** Words that address a reader, which names seldom do, weigh double. */
function grammarWeight(word: string): number {
  if (ADDRESSING.has(word)) return 2;
  return word.length > 1 && FUNCTION_WORDS.has(word) ? 1 : 0;
}

/** The fewest joined words that make a sentence, by the weight of grammar among them. */
const FEWEST_WORDS = [10, 6, 5, 4];
const LONGEST_STREAK = 12;

/** Beyond this length a token may be random data, in which a few pronounceable pieces meet by chance. */
const LONGEST_NAME = 200;

function isSentence(words: readonly string[], mayBeRandom: boolean): boolean {
  if (words.length < 4) return false;
  const grammar = words.reduce((sum, word) => sum + grammarWeight(word), 0);
  if (words.length < (FEWEST_WORDS[grammar] ?? 4)) return false;
  if (words.reduce((sum, word) => sum + word.length, 0) < Math.max(16, words.length * 3.2)) return false;
  return !mayBeRandom || words.filter((word) => word.length > 3 && VOCABULARY.has(word)).length >= 2;
}

function jointBetween(token: string, left: Span, right: Span): string {
  const between = token.slice(left.end, right.start);
  return between === '-' || between === '+' ? '_' : between;
}

/** Whether four words in a row are joined in one way. Most tokens fail this, which spares looking their words up. */
function hasEvenJoints(token: string, words: readonly Span[]): boolean {
  let joint: string | undefined;
  let alike = 0;
  for (let index = 1; index < words.length && alike < 3; index++) {
    const next = jointBetween(token, words[index - 1] as Span, words[index] as Span);
    alike = next === joint ? alike + 1 : 1;
    joint = next;
  }
  return alike === 3;
}

/** The parts of a token without spaces, such as a path or an identifier, that are words all joined in one way. */
export function sentencesIn(token: string): Span[] {
  const words = wordsOf(token);
  if (!hasEvenJoints(token, words)) return [];
  const sentences: Span[] = [];
  let streak: string[] = [];
  let streakStart = 0;
  let joint = '';
  let previous = { start: 0, end: 0 };
  for (const span of words) {
    const word = token.slice(span.start, span.end).toLowerCase();
    const gap = jointBetween(token, previous, span);
    const isWord = (word.length > 2 && VOWEL.test(word)) || FUNCTION_WORDS.has(word) || VOCABULARY.has(word);
    if (!isWord || gap.length > 2) streak = [];
    if (streak.length === 0) streakStart = span.start;
    else if (gap !== joint) [streak, streakStart] = [streak.slice(-1), previous.start];
    joint = gap;
    previous = span;
    if (!isWord) continue;
    if (streak.push(word) > LONGEST_STREAK) streak.shift();
    const last = sentences.at(-1);
    if (last?.start === streakStart) last.end = span.end;
    else if (isSentence(streak, token.length > LONGEST_NAME && gap === ''))
      sentences.push({ start: streakStart, end: span.end });
  }
  return token.length <= LONGEST_NAME && sentences.length > 0 ? [{ start: 0, end: token.length }] : sentences;
}

export function spellsSentence(token: string): boolean {
  return sentencesIn(token).length > 0;
}
