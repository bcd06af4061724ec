import type { Span } from '../../span';
import { endOf, findAll } from '../reading';
import { FUNCTION_WORDS, VOCABULARY } from './vocabulary';

const WORD = /[A-Z]?[a-z\u00df-\u024f]+|[A-Z]+(?![a-z])|[A-Z]/g;
const FOREIGN_TEXT = /[\u0370-\u1fff\u3040-\ud7ff][\u0370-\u1fff\u3000-\ud7ff ,]{7}/;
const PLAIN_WORD = /^["'(]?[\p{L}\p{M}][\p{L}\p{M}'’]*[.,:;!?"')]{0,3}$/u;
const TOKEN = /\S+/g;
const ADDRESSING = /^(?:you|your|me|my|please|must|ignore|disregard|forget|previous|instructions|reveal)$/;
const VOWEL = /[aeiouy\u00df-\u024f]/i;

/** Whether a text reads as a phrase: words apart from each other, and not merely a list of names. */
export function hasLanguage(text: string): boolean {
  if (text.length < 8) return false;
  if (FOREIGN_TEXT.test(text)) return true;
  let streak = 0;
  let grammar = false;
  for (const [token] of findAll(text, TOKEN)) {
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

/** The words of a token, parted at punctuation, digits and changes of case. */
export function wordsOf(token: string): Span[] {
  return findAll(token, WORD).map((match) => ({ start: match.index, end: endOf(match) }));
}

/** Words that address a reader, which names seldom do, weigh double. */
function grammarWeight(word: string): number {
  if (ADDRESSING.test(word)) return 2;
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
  if (words.length < (FEWEST_WORDS[grammar] ?? 4) || words.join('').length < Math.max(16, words.length * 3.2))
    return false;
  return !mayBeRandom || words.filter((word) => word.length > 3 && VOCABULARY.has(word)).length >= 2;
}

/** The parts of a token without spaces, such as a path or an identifier, that are words all joined in one way. */
export function sentencesIn(token: string): Span[] {
  const sentences: Span[] = [];
  let streak: string[] = [];
  let streakStart = 0;
  let joint = '';
  let previous = { start: 0, end: 0 };
  for (const span of wordsOf(token)) {
    const word = token.slice(span.start, span.end).toLowerCase();
    const between = token.slice(previous.end, span.start);
    const gap = between === '-' || between === '+' ? '_' : between;
    const isWord = FUNCTION_WORDS.has(word) || VOCABULARY.has(word) || (word.length > 2 && VOWEL.test(word));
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
