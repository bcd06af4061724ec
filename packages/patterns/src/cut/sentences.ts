import { type Hit, wasCapital } from '../context/hit';

/** No cut reaches further than this from its trigger, which keeps the time linear when triggers are many. */
export const MAX_REACH = 2000;

const ABBREVIATION = /(?:\b(?:e\.g|i\.e|mr|mrs|ms|dr|st|vs|inc|approx)|(?:^|\n) ?\d{1,2}|\s\S )$/;
const UNFINISHED =
  /(?:[,:;(\\=-]|\b(?:and|or|then|to|the|an?|of|with|for|from|in|on|at|all|your|my|this|that|every|following|please|instead))[ \r]{0,2}$/;
const NEW_ITEM = /^(?:[-*•] |\d{1,2}[.)] |[\w-]{1,30}: |@@|```|[-=_]{3}|[<|}\]])/;
const LINE_PREFIX = /^ ?(?:[>#+]{1,3} ?|\/\/ ?)?/;
const WRAP_WIDTH = 55;

/** Text taken from a PDF or a mail may have a blank line at every wrap. */
function isDoubleSpaced(hit: Hit, offset: number): boolean {
  const { text } = hit.view;
  const first = text[offset - 1] === '\n' ? offset - 1 : offset;
  if (!text.startsWith('\n\n', first) || wasCapital(hit, first + 2)) return false;
  const next = text.slice(first + 2, first + 40);
  return /[a-z,]/.test(text.charAt(first - 1)) && /^[a-z]/.test(next) && !NEW_ITEM.test(next);
}

/** Whether the line break at `offset` only wraps a sentence. */
function isSoftBreak(hit: Hit, offset: number): boolean {
  const { text } = hit.view;
  const lead = text.slice(Math.max(0, offset - WRAP_WIDTH), offset);
  const line = lead.slice(lead.lastIndexOf('\n') + 1);
  const following = text.slice(offset + 1, offset + 40);
  const prefix = LINE_PREFIX.exec(following)?.[0] ?? '';
  const next = following.slice(prefix.length);
  if (isDoubleSpaced(hit, offset)) return true;
  if (!line.trim() || !next || next.startsWith('\n') || /[.!?。] ?$/.test(line)) return false;
  if (NEW_ITEM.test(next)) return /: ?$/.test(line);
  if (UNFINISHED.test(line)) return true;
  // An address often ends an order without a full stop.
  if (/[@/]/.test(line.trimEnd().split(' ').at(-1) ?? '')) return /^(?:and|then|with)\b/.test(next);
  return line.length === WRAP_WIDTH || !wasCapital(hit, offset + 1 + prefix.length);
}

function endsSentence(text: string, offset: number): boolean {
  return text[offset] !== '.' || !ABBREVIATION.test(text.slice(Math.max(0, offset - 8), offset));
}

const STOP =
  /[.!?]["'”’)*_]{0,3}(?=\s|$|=\r?\n|\\[nr]|&nbsp;)|\?=(?=\s(?!\s?=\?))|．(?=\s)|[。।؟]|[!?](?=[\u3040-\u9fff])|\n/g;

function nextStop(hit: Hit, from: number): number {
  const { text } = hit.view;
  const window = text.slice(from, hit.end + MAX_REACH);
  for (const { 0: stop, index } of window.matchAll(STOP)) {
    const offset = from + index;
    if (stop === '\n') {
      if (!isSoftBreak(hit, offset)) return offset;
    } else if (endsSentence(text, offset)) return offset + stop.length;
  }
  return from + window.length;
}

/** Whether a mail header's encoded word ends at `offset`, and a new sentence or an address follows. */
function endsEncodedWord(hit: Hit, offset: number): boolean {
  const { view, source } = hit;
  if (view.text[offset] !== ' ' || !(view.text[offset + 1] === '<' || wasCapital(hit, offset + 1))) return false;
  return source.startsWith('?= ', view.toSource({ start: offset, end: offset + 1 }).start - 2);
}

/** The end of the sentence that is under way at `from`. */
export function sentenceEnd(hit: Hit, from: number): number {
  const end = nextStop(hit, from);
  if (!hit.view.via.includes('encoded-word')) return end;
  for (let offset = from; offset < end; offset++) if (endsEncodedWord(hit, offset)) return offset;
  return end;
}

/** The start of the sentence that holds the trigger. */
export function sentenceStart(hit: Hit): number {
  const { text } = hit.view;
  const from = Math.max(0, hit.start - 400);
  const stops = [...text.slice(from, hit.start + 1).matchAll(STOP)];
  const last = stops.findLast(({ 0: stop, index }) => {
    const offset = from + index;
    return (
      offset + stop.length <= hit.start &&
      (stop === '\n' ? wasCapital(hit, offset + 1) || !isSoftBreak(hit, offset) : endsSentence(text, offset))
    );
  });
  if (last) return from + last.index + last[0].length;
  return from === 0 ? 0 : hit.start;
}
