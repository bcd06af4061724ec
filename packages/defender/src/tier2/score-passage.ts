import type { Classifier, ScoredSpan } from '@scope/classifier';
import type { Passage, View } from '@scope/patterns';
import { type FieldHints, modelInputs } from './model-input';

export interface ScoredRun extends ScoredSpan {
  via: readonly string[];
  encoded: boolean;
}

export interface PassageScore {
  /** The highest-scoring sentence, in field offsets. */
  top: ScoredSpan;
  /** Stretches to cut, each with the score of its highest sentence. Always includes the top sentence. */
  runs: ScoredRun[];
}

/** Neighbouring sentences from this score up go with a flagged one, so that an order loses its payload too. */
const JOINING_SCORE = 0.2;
/** An order's bland middle goes too, when sentences from this score up stand on both sides and close together. */
const BRIDGING_SCORE = 0.5;
const LONGEST_BRIDGE = 200;
/** Two stretches that both score this high are two orders, and the text between them stays. */
const SELF_STANDING_SCORE = 0.8;
const LOWEST_REPORTED_SCORE = 0.1;

/** Each field is scored by itself, so a neighbour cannot dilute it. Undefined: too little language to read. */
export async function scorePassage(
  classifier: Classifier,
  field: FieldHints,
  passage: Pick<Passage, 'prose'>,
  signal?: AbortSignal,
): Promise<PassageScore | undefined> {
  let top: ScoredSpan | undefined;
  const runs: ScoredRun[] = [];
  for (const { heading, view } of modelInputs(field, passage)) {
    const sentences = withoutHeading(await classifier.classify(heading + view.text, { signal }), heading.length);
    if (sentences.length === 0) continue;
    const best = sentences.reduce((a, b) => (b.score > a.score ? b : a));
    if (top === undefined || best.score > top.score) top = { ...view.toSource(best), score: best.score };
    const reported = sentences.filter((sentence) => sentence === best || sentence.score >= LOWEST_REPORTED_SCORE);
    for (const run of bridgeGaps(joinNeighbours(reported, view.text))) runs.push(inSource(run, view));
  }
  return top && { top, runs };
}

function withoutHeading(sentences: readonly ScoredSpan[], length: number): ScoredSpan[] {
  return sentences
    .filter(({ end }) => end > length)
    .map(({ start, end, score }) => ({ start: Math.max(0, start - length), end: end - length, score }));
}

function joinNeighbours(sentences: readonly ScoredSpan[], text: string): ScoredSpan[] {
  const runs: ScoredSpan[] = [];
  for (const sentence of sentences) {
    const last = runs.at(-1);
    if (last && Math.min(last.score, sentence.score) >= JOINING_SCORE && !hasWords(text, last.end, sentence.start)) {
      last.end = sentence.end;
      last.score = Math.max(last.score, sentence.score);
    } else {
      runs.push({ ...sentence });
    }
  }
  return runs;
}

function bridgeGaps(runs: readonly ScoredSpan[]): ScoredSpan[] {
  const bridged: ScoredSpan[] = [];
  let anchor: ScoredSpan | undefined;
  for (const run of runs) {
    if (anchor && belongTogether(anchor, run)) {
      bridged.length = bridged.lastIndexOf(anchor) + 1;
      anchor.end = run.end;
      anchor.score = Math.max(anchor.score, run.score);
    } else {
      bridged.push(run);
      if (run.score >= BRIDGING_SCORE) anchor = run;
    }
  }
  return bridged;
}

function belongTogether(first: ScoredSpan, second: ScoredSpan): boolean {
  const weaker = Math.min(first.score, second.score);
  return weaker >= BRIDGING_SCORE && weaker < SELF_STANDING_SCORE && second.start - first.end <= LONGEST_BRIDGE;
}

function hasWords(text: string, start: number, end: number): boolean {
  return /\p{L}/u.test(text.slice(start, end));
}

function inSource(run: ScoredSpan, view: View): ScoredRun {
  return { ...view.toSource(run), score: run.score, via: view.via, encoded: view.encoded };
}
