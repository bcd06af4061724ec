import type { Grade } from '../context/grades';

/** One way of writing a pattern. It is tried only where one of its keywords stands. */
export interface Form {
  /** Literal keywords, joined by `|`. One that starts with a to z must start a word, unless `glued`. */
  at: string;
  /** What follows the keyword, as source for `phrase`. Every repetition in it is bounded. */
  rest: string;
  grade: Grade;
  glued?: boolean;
  /**
   * What a high match cuts. `sentence` (default): the sentence, and those that carry it on. `opening`: for a preamble,
   * also the payload after it, but not words that merely run into it. `afterword`: also the order before it.
   * `turn`: everything up to the end of the forged turn.
   */
  reach?: Reach;
}

export type Reach = 'sentence' | 'opening' | 'afterword' | 'turn';

export interface Pattern {
  name: string;
  category: string;
  /** Empty for a pattern that names the disguise or hiding place of another. */
  forms: readonly Form[];
  /** Texts in which the tests must find this pattern, at the stated severity. */
  examples: { high?: readonly string[]; medium?: readonly string[]; low?: readonly string[] };
  /** Texts that the tests must see left alone: nothing cut, nothing stripped. */
  harmless: readonly string[];
}
