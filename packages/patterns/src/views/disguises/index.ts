import { applySteps, type Reading } from '../reading';
import { decodeEntities } from '../wrappers/escapes';
import { foldHomoglyphs } from './homoglyphs';
import { stripInvisible } from './invisible';
import { undoLeetspeak } from './leetspeak';
import { joinSpacedLetters } from './spacing';
import { foldMarks, foldStyledLetters } from './styled';

const BEYOND_ASCII = /[^\t-\r -~]/;

export function isPlainAscii(text: string): boolean {
  return !BEYOND_ASCII.test(text);
}

/** Undoes the disguises that work on single characters. */
export function foldCharacters(reading: Reading): Reading {
  if (isPlainAscii(reading.text)) return reading;
  return applySteps(reading, [stripInvisible, foldStyledLetters, foldMarks, foldHomoglyphs]);
}

/** Undoes the disguises that work on whole words. */
export function foldWords(reading: Reading): Reading {
  const joined = joinSpacedLetters(reading);
  // Only now are spaced look-alikes part of a word that shows their script.
  return undoLeetspeak(joined === reading ? joined : foldHomoglyphs(joined));
}

/** For judging a scrap of text before it is thrown away. */
export function undisguiseText(text: string): string {
  return applySteps({ text }, [decodeEntities, foldCharacters, foldWords]).text;
}
