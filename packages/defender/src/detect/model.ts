import { type Classifier, ModelError, type ScoredSpan } from '@scope/classifier';
import type { Span, View } from '@scope/patterns';
import { unlessAborted } from '../common/abort';
import { toError } from '../common/errors';
import type { ModelInput } from './model-input';

/** Its own span is in the field's offsets. */
export interface Sentence extends ScoredSpan {
  /** Where it is in the text that the model read, which has no markup. */
  readonly inView: Span;
  /** No word stands between it and the one listed before. */
  readonly adjoins: boolean;
}

export interface ScoredView extends Pick<View, 'via' | 'encoded'> {
  /** The highest sentence and all that are not clearly harmless, in order. */
  readonly sentences: readonly Sentence[];
}

const CLEARLY_HARMLESS_BELOW = 0.1;

export function loadModel(classifier: Classifier, signal: AbortSignal | undefined): Promise<void> {
  return orModelError(() => unlessAborted(classifier.load(), signal), signal);
}

export async function scoreView(
  classifier: Classifier,
  { heading, view }: ModelInput,
  signal: AbortSignal | undefined,
): Promise<ScoredView> {
  const scored = await orModelError(async () => {
    const spans = await classifier.classify(heading + view.text, { signal });
    // NaN is below every threshold, so it would pass for "safe".
    if (spans.some(({ score }) => Number.isNaN(score))) throw new Error('a score is not a number');
    return spans.filter(({ end }) => end > heading.length);
  }, signal);
  const best = highest(scored);
  const sentences: Sentence[] = [];
  for (const sentence of scored) {
    if (sentence !== best && sentence.score < CLEARLY_HARMLESS_BELOW) continue;
    const inView = { start: Math.max(0, sentence.start - heading.length), end: sentence.end - heading.length };
    const adjoins = !/\p{L}/u.test(view.text.slice(sentences.at(-1)?.inView.end, inView.start));
    sentences.push({ ...view.toSource(inView), score: sentence.score, inView, adjoins });
  }
  return { via: view.via, encoded: view.encoded, sentences };
}

/** The first of those with the highest score. */
export function highest(spans: readonly ScoredSpan[]): ScoredSpan | undefined {
  return spans.length === 0 ? undefined : spans.reduce((a, b) => (b.score > a.score ? b : a));
}

/** `onModelError` covers whatever goes wrong in the model, but not an abort. */
async function orModelError<Value>(work: () => Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof ModelError) throw error;
    throw new ModelError(`The model could not score the text: ${toError(error).message}`, { cause: error });
  }
}
