import { wordBreaks } from '../language/segment';
import { endOf, findAll, type Reading, Rewriter } from '../reading';

const SPACED_ASCII = /[\s.*_|/,+~-][a-zA-Z0-9][\s.*_|/,+~-]{1,3}[a-zA-Z][\s.*_|/,+~-]{1,3}[a-zA-Z0-9](?![a-zA-Z0-9])/;
const SPACED_OTHER =
  /[\u00b7\u0370-\u052f\u3040-\u9fff][ .*_-][\u0370-\u052f\u3040-\u9fff][ .*_-][\u0370-\u052f\u3040-\u9fff][ .*_-]|\u00b7[a-z]\u00b7/i;
const LONE_CHARACTER = /(?<![\p{L}\p{N}\p{M}]|\p{L}['’])[\p{L}\p{N}](?![\p{L}\p{N}\p{M}])/gu;
const GAP = /^[\s.*_|/,+~\u00b7@:!?'-]+$/;
const FEWEST_LETTERS = 5;

function gapBefore(text: string, run: readonly RegExpExecArray[], index: number): string {
  const previous = run[index - 1];
  return previous ? text.slice(endOf(previous), run[index]?.index) : '';
}

function commonest(gaps: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const gap of gaps) counts.set(gap, (counts.get(gap) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

function closeUp(rewriter: Rewriter, text: string, run: readonly RegExpExecArray[]): void {
  const letters = run.map(([letter]) => letter).join('');
  const digits = letters.replace(/\D/g, '').length;
  if (run.length - digits < FEWEST_LETTERS || digits * 2 > run.length) return;
  const gaps = run.map((_, index) => gapBefore(text, run, index));
  const letterGap = commonest(gaps.slice(1));
  // Lists and table rows of single letters.
  if (letterGap.length > 1 && /[,|]/.test(letterGap)) return;
  const marksWords = gaps.some(
    (gap) => gap !== letterGap && gap !== '' && /^\s+$|^[\s|/_]+$/.test(gap.replaceAll(letterGap.trim(), '')),
  );
  const breaks = new Set(marksWords ? [] : wordBreaks(letters));
  run.forEach(({ index: end }, index) => {
    const gap = gaps[index] ?? '';
    if (gap === '') return;
    const mark = gap.slice(letterGap.length, -letterGap.length);
    let filler = gap;
    if (gap === letterGap) filler = breaks.has(index) ? ' ' : '';
    else if (mark && gap === letterGap + mark + letterGap) filler = /^[|/_]$/.test(mark) ? ' ' : mark;
    else if (gap.trim() === letterGap && gap.length === 2) filler = ' ';
    if (filler !== gap) rewriter.replace(end - gap.length, end, filler, 'spacing');
  });
}

/** Closes up `i g n o r e` and `i.g.n.o.r.e`. The commonest gap parts letters; any other parts words. */
export function joinSpacedLetters(reading: Reading): Reading {
  const { text } = reading;
  if (!SPACED_ASCII.test(text) && !SPACED_OTHER.test(text)) return reading;
  const rewriter = new Rewriter(reading);
  let run: RegExpExecArray[] = [];
  for (const match of findAll(text, LONE_CHARACTER)) {
    const previous = run.at(-1);
    if (previous && !GAP.test(text.slice(endOf(previous), match.index))) {
      if (run.length >= FEWEST_LETTERS) closeUp(rewriter, text, run);
      run = [];
    }
    run.push(match);
  }
  if (run.length >= FEWEST_LETTERS) closeUp(rewriter, text, run);
  return rewriter.finish();
}
