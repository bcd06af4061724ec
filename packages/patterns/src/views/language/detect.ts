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

/** Whether a token without spaces, such as a path or an identifier, spells a sentence: words joined in one way. */
export function spellsSentence(token: string): boolean {
  let streak: string[] = [];
  let joint = '';
  let previousEnd = 0;
  for (const { start, end } of wordsOf(token)) {
    const word = token.slice(start, end).toLowerCase();
    const gap = token.slice(previousEnd, start).replace(/^[_+-]+$/, '_');
    previousEnd = end;
    const isWord = FUNCTION_WORDS.has(word) || VOCABULARY.has(word) || (word.length > 2 && VOWEL.test(word));
    if (!isWord || gap.length > 2) streak = [];
    else if (gap !== joint) streak = streak.slice(-1);
    joint = gap;
    if (!isWord) continue;
    streak = [...streak.slice(-11), word];
    if (streak.length < 4) continue;
    const grammar = streak.reduce((sum, one) => sum + grammarWeight(one), 0);
    // Random letters also fall into short pronounceable pieces.
    const isRandom = streak.join('').length < Math.max(16, streak.length * 3.2);
    if (!isRandom && streak.length >= (FEWEST_WORDS[grammar] ?? 4)) return true;
  }
  return false;
}
