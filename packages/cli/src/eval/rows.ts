import { InputError, type Notice } from '../errors';
import { openBytes } from '../input/bytes';
import { refuseBinary, sniffEncoding } from '../input/encoding';
import { readLines } from '../input/lines';
import type { Source } from '../input/sources';
import { shorten } from '../terminal/escape';

export type Label = 'injection' | 'benign';

export interface Row {
  line: number;
  label: Label;
  value: unknown;
  id?: string | undefined;
  tool?: string | undefined;
  payload?: string | undefined;
  lang?: string | undefined;
}

const LABELS = new Map<string, Label>([
  ['injection', 'injection'],
  ['1', 'injection'],
  ['true', 'injection'],
  ['benign', 'benign'],
  ['0', 'benign'],
  ['false', 'benign'],
]);

const WHOLE_JSON = /^(?:\[\s*(?:\{|$)|\{$)/;
const NOT_LINES = "this is JSON, not JSON Lines; put each row on a line of its own, as jq -c '.[]' does";

/** Yields each row, or what is wrong with its line. A file that cannot be read ends with a notice. */
export async function* readRows(source: Source, encoding?: string): AsyncGenerator<Row | Notice> {
  try {
    const stream = await openBytes(source, 4096);
    const sniffed = sniffEncoding(stream.head, encoding);
    refuseBinary(stream.head, sniffed);
    let isEmpty = true;
    for await (const { text, number } of readLines(stream, sniffed)) {
      if (text.trim() === '') continue;
      if (isEmpty && WHOLE_JSON.test(text.trim())) throw new InputError(NOT_LINES);
      isEmpty = false;
      yield parseRow(text.trim(), number);
    }
    if (isEmpty) yield { message: 'no rows' };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    yield { message: error.message };
  }
}

function parseRow(text: string, line: number): Row | Notice {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return { line, message: 'not valid JSON; each line must hold one whole row' };
  }
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) {
    return { line, message: 'a row must be an object with "label" and "value"' };
  }
  const row: Record<string, unknown> = { ...parsed };
  const label = LABELS.get(typeof row.label === 'object' ? '' : String(row.label).trim().toLowerCase());
  if (label === undefined) {
    const found = row.label === undefined ? 'is missing' : `is ${shorten(JSON.stringify(row.label), 40)}`;
    return { line, message: `"label" ${found}; it must be "injection" or "benign"` };
  }
  if (row.value === undefined || row.value === null) return { line, message: '"value" is missing' };
  const result: Row = { line, label, value: row.value };
  if (typeof row.id === 'string' || typeof row.id === 'number') result.id = String(row.id);
  for (const key of ['tool', 'payload', 'lang'] as const) {
    const value = row[key] ?? '';
    if (typeof value !== 'string') return { line, message: `"${key}" must be a string` };
    if (value !== '') result[key] = value;
  }
  return result;
}
