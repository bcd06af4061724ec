import type { Span } from '../../span';
import { endOf, findAll } from '../reading';
import { FUNCTION_WORDS } from './vocabulary';

const WORD = /[A-Z]?[a-z\u00df-\u024f]+|[A-Z]+(?![a-z])|[A-Z]/g;
const FOREIGN_TEXT = /[\u0370-\u1fff\u3040-\ud7ff][\u0370-\u1fff\u3000-\ud7ff ,]{7}/;
const PLAIN_WORD = /^["'(]?[\p{L}\p{M}][\p{L}\p{M}'’]*[.,:;!?"')]{0,3}$/u;
const TOKEN = /\S+/g;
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

/** Whether a token without spaces, such as a path or an identifier, spells a sentence. */
export function spellsSentence(token: string): boolean {
  let streak = 0;
  let letters = 0;
  let grammar = false;
  let previousEnd = 0;
  for (const { start, end } of wordsOf(token)) {
    const word = token.slice(start, end).toLowerCase();
    const isFunctionWord = FUNCTION_WORDS.has(word);
    const isWord = isFunctionWord || (word.length > 2 && VOWEL.test(word));
    if (!isWord || start - previousEnd > 2) {
      streak = 0;
      letters = 0;
      grammar = false;
    }
    previousEnd = end;
    if (!isWord) continue;
    streak++;
    letters += word.length;
    grammar ||= isFunctionWord && word.length > 1;
    // Random letters also fall into short pronounceable pieces.
    if (streak >= (grammar ? 4 : 8) && letters >= Math.max(18, streak * 3.3)) return true;
  }
  return false;
}
