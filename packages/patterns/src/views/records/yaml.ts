import { closingQuote, isHarmlessKey, type Value } from './value';

const ENTRY = /( {0,80}(?:- ){0,8})(?:([\w.$/-]{1,60}):(?: {1,40}|(?=[\r\n])|$))?/y;
const FILLER = /^(?:$|#|---$)/;
const BLOCK_HEADER = /^[|>][-+\d]{0,2}$/;

interface Run {
  values: Value[];
  keys: number;
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** The end of the line at `from` and of those below it that are indented further than `indent`. */
function scalarEnd(text: string, from: number, indent: number): number {
  let end = lineEnd(text, from);
  for (let at = end; at < text.length; ) {
    const next = lineEnd(text, at + 1);
    const depth = text.slice(at + 1, next).search(/\S/);
    if (depth >= 0 && depth <= indent) break;
    if (depth >= 0) end = next;
    at = next;
  }
  return end;
}

function readScalar(text: string, from: number, start: number, end: number): Value {
  const outer = { start: from, end: end + 1 };
  const source = text.slice(start, end).trimEnd();
  const last = start + source.length;
  const header = source.slice(0, lineEnd(source, 0)).trimEnd();
  if (BLOCK_HEADER.test(header))
    return { start: last - source.slice(header.length).trimStart().length, end: last, outer, lead: '' };
  const quote = source.charAt(0);
  if (quote !== '"' && quote !== "'") return { start, end: last, outer, lead: '... ' };
  const close = closingQuote(source, 0, quote === '"' ? 'backslash' : 'doubling');
  const isClosed = close > 0 && /^(?:$| {1,40}#)/.test(source.slice(close + 1));
  if (!isClosed) return { start, end: last, outer };
  return { start: start + 1, end: start + close, outer, ...(quote === "'" && { doubles: quote }) };
}

/** The scalars of block-style YAML: of each run of entries that has two keys or more. */
export function yamlScalars(text: string): Value[] {
  let run: Run = { values: [], keys: 0 };
  const runs = [run];
  for (let at = 0; at < text.length; ) {
    let end = lineEnd(text, at);
    ENTRY.lastIndex = at;
    const [head = '', lead = '', key] = ENTRY.exec(text) ?? [];
    const start = at + head.length;
    const rest = text.slice(start, end).trim();
    if (key === undefined && !lead.endsWith('- ')) {
      if (!FILLER.test(rest)) {
        run = { values: [], keys: 0 };
        runs.push(run);
      }
    } else if (key === undefined || isHarmlessKey(key)) {
      if (rest) end = scalarEnd(text, start, key === undefined ? lead.length - 2 : lead.length);
      run.values.push(readScalar(text, at, start, end));
      if (key !== undefined) run.keys++;
    }
    at = end + 1;
  }
  const values = runs.flatMap(({ values, keys }) => (keys >= 2 ? values : []));
  // Among other lines these are headers or a form, which no YAML parser will see.
  return runs.length === 1 ? values : values.map(({ lead, ...value }) => value);
}
