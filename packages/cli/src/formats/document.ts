import type { DefenseResult } from '@scope/defender';
import type { Notice } from '../errors';
import type { Locate } from '../scan/findings';

export const BLOCKED = '[CONTENT BLOCKED FOR SECURITY]';

/** What is scanned as one tool result: a whole file, a line of JSON Lines or a row of CSV. */
export interface Document {
  value: unknown;
  /** Where it starts, if it is only a part of its file. */
  line?: number;
  locate: Locate;
  /** The text that takes this document's place in the file. Called only if it was changed or blocked. */
  rewrite(result: DefenseResult): string;
}

/** A file is a row of pieces, whose texts add up to the whole of it. */
export interface Piece {
  text: string;
  /** Absent for what holds nothing to scan, such as a blank line. */
  document?: Document;
  warnings?: Notice[];
  errors?: Notice[];
}
