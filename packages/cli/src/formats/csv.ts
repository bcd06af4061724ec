import type { DefenseResult } from '@scope/defender';
import type { Locate } from '../scan/findings';
import { type Cell, type CsvRow, csvRows, sniffDialect } from './csv-rows';
import { BLOCKED, type Piece } from './document';
import { positionsIn } from './positions';

const COLUMN_NAME = /^[a-z][\w-]*(?: [\w-]+){0,2}$/i;
const LONGEST_NAME = 40;

/** Each row is one result, an object keyed by the header, so that rules can name columns. */
export function* csvPieces(text: string): Generator<Piece> {
  const { delimiter, width } = sniffDialect(text);
  const positionOf = positionsIn(text);
  let names: string[] | undefined;

  for (const row of csvRows(text, delimiter)) {
    const source = text.slice(row.start, row.end);
    const filled = row.cells.filter((cell) => cell.text.trim() !== '').length;
    if (filled === 0) {
      yield { text: source };
      continue;
    }
    // Delimiters in a row of the wrong width may be punctuation, and splitting there would break a sentence up.
    const cells = row.cells.length === width && isRegular(row, names) ? row.cells : joinBare(text, row.cells);
    const keys = cells.map((_, index) => (cells.length === width && names?.[index]) || `column${index + 1}`);
    const locate: Locate = ({ path, text: fieldText }, offset) => {
      const [, key = '', position] = /^(?:([\w-]+)|\[#(\d+)\])/.exec(path) ?? [];
      const cell = cells[position === undefined ? keys.indexOf(key) : Number(position)];
      if (!cell) return { path, ...positionOf(row.start) };
      return { path, ...positionOf(cell.text === fieldText ? offsetIn(cell, offset) : cell.start) };
    };
    const value = Object.fromEntries(keys.map((key, index) => [key, cells[index]?.text]));
    const rewrite = (result: DefenseResult): string => rewriteRow(text, { ...row, cells }, delimiter, result);
    yield { text: source, document: { value, line: positionOf(row.start).line, locate, rewrite } };
    // A title, or a row of merged headings, leaves most cells above the header empty.
    if (row.cells.length === width && filled > width / 2) names ??= namesOf(row.cells);
  }
}

/** Before the header, a space after each delimiter marks a line of prose. */
function isRegular({ cells }: CsvRow, names: string[] | undefined): boolean {
  return names !== undefined || cells.every(({ text }) => COLUMN_NAME.test(text.trim()) || !text.startsWith(' '));
}

function joinBare(text: string, cells: readonly Cell[]): Cell[] {
  const joined: Cell[] = [];
  for (const cell of cells) {
    const last = joined.at(-1);
    if (!last || last.isQuoted || cell.isQuoted) joined.push(cell);
    else joined[joined.length - 1] = { ...last, end: cell.end, text: text.slice(last.start, cell.end) };
  }
  return joined;
}

/** A name that is unusual or repeated gives way to the column's number. */
function namesOf(cells: readonly Cell[]): string[] {
  const taken = new Set<string>();
  return cells.map(({ text }) => {
    const name = text.trim().replaceAll(' ', '_');
    const isUsable = COLUMN_NAME.test(text.trim()) && name.length <= LONGEST_NAME && !/^column\d+$/.test(name);
    if (!isUsable || taken.has(name)) return '';
    taken.add(name);
    return name;
  });
}

function offsetIn({ text, start, isQuoted }: Cell, offset: number): number {
  return isQuoted ? start + 1 + text.slice(0, offset).replaceAll('"', '""').length : start + offset;
}

function rewriteRow(text: string, row: CsvRow, delimiter: string, { allowed, sanitized }: DefenseResult): string {
  const values: unknown[] = allowed && typeof sanitized === 'object' && sanitized ? Object.values(sanitized) : [];
  let output = '';
  let copiedTo = row.start;
  for (const [index, cell] of row.cells.entries()) {
    const value = String(values[index] ?? BLOCKED);
    if (value === cell.text) continue;
    const needsQuotes = cell.isQuoted || (/["\r\n]/.test(value) && !cell.text.includes(delimiter));
    output += text.slice(copiedTo, cell.start) + (needsQuotes ? `"${value.replaceAll('"', '""')}"` : value);
    copiedTo = cell.end;
  }
  return output + text.slice(copiedTo, row.end);
}
