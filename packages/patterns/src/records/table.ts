import { closingQuote, type Value } from './value';

const SEPARATORS = [',', ';', '\t'];

function readCell(text: string, start: number, separator: string): Value {
  const endsCell = (at: number): boolean =>
    at === text.length || text[at] === separator || text[at] === '\n' || text.startsWith('\r\n', at);
  const outerTo = (end: number): Value['outer'] => ({ start, end: end + (text[end] === '\r' ? 2 : 1) });
  const close = text[start] === '"' ? closingQuote(text, start, 'doubling') : -1;
  if (close >= 0 && endsCell(close + 1))
    return { start: start + 1, end: close, outer: outerTo(close + 1), doubles: '"' };
  let end = start;
  while (!endsCell(end)) end++;
  return { start, end, outer: outerTo(end) };
}

/** In prose a space or a line break follows the mark, or it groups digits. In code, a bracket or a quote stands by it. */
function isRecord(text: string, cells: readonly Value[]): boolean {
  const [first, second] = cells;
  if (!first || !second) return false;
  if (cells.length === 2 && !second.doubles) {
    const isNumber = /^\d,\d{3}$/.test(text.slice(first.end - 1, second.start + 3));
    if (isNumber || first.start === first.end || second.start === second.end) return false;
  }
  return !/^[[{]["{]/.test(text.slice(first.start, first.start + 2)) && cells.every((cell) => isTidy(text, cell));
}

function isTidy(text: string, { start, end, doubles }: Value): boolean {
  return doubles !== undefined || (text[start] !== ' ' && !text.slice(start, end).includes('"'));
}

function cellsBy(text: string, separator: string): Value[] {
  const rows: Value[][] = [];
  for (let at = 0; at < text.length; ) {
    const cells: Value[] = [];
    do {
      const cell = readCell(text, at, separator);
      cells.push(cell);
      at = cell.outer.end;
    } while (text[at - 1] === separator);
    rows.push(isRecord(text, cells) ? cells : []);
  }
  return rows.filter(({ length }, row) => length === rows[row - 1]?.length || length === rows[row + 1]?.length).flat();
}

/** The cells of CSV or TSV: of each row that has a neighbour of the same width. */
export function tableCells(text: string): Value[] {
  return SEPARATORS.filter((separator) => text.includes(separator))
    .map((separator) => cellsBy(text, separator))
    .reduce((best, cells) => (cells.length > best.length ? cells : best), []);
}
