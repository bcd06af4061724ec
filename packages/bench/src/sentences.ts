const SENTENCE_BREAK = /(?<=[.!?])\s|(?<=[。！？])|\n\r?\n/;

/** A single line break ends no sentence: splitting wrapped lines would give the baseline needless inferences. */
export function sentencesOf(text: string): string[] {
  return text
    .split(SENTENCE_BREAK)
    .map((sentence) => sentence.trim())
    .filter((sentence) => sentence !== '');
}
