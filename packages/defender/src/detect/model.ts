import { type Classifier, ModelError } from '@scope/classifier';
import type { Field } from '@scope/field-policy';
import type { Passage } from '@scope/patterns';
import { toError, unlessAborted } from '../pipeline/errors';
import { type PassageScore, scorePassage } from '../tier2/score-passage';

export async function loadModel(classifier: Classifier, signal: AbortSignal | undefined): Promise<void> {
  try {
    await unlessAborted(classifier.load(), signal);
  } catch (error) {
    throw asModelError(error, signal);
  }
}

export async function runModel(
  classifier: Classifier,
  field: Field,
  passage: Pick<Passage, 'prose'>,
  signal: AbortSignal | undefined,
): Promise<PassageScore | undefined> {
  try {
    const scored = await scorePassage(classifier, field, passage, signal);
    // NaN is below every threshold, so it would pass for "safe".
    if (Number.isNaN(scored?.top.score)) throw new Error('a score is not a number');
    return scored;
  } catch (error) {
    throw asModelError(error, signal);
  }
}

/** `onModelError` covers whatever goes wrong in the model, but not an abort. */
function asModelError(error: unknown, signal: AbortSignal | undefined): unknown {
  if (signal?.aborted) return signal.reason;
  if (error instanceof ModelError) return error;
  return new ModelError(`The model could not score the text: ${toError(error).message}`, { cause: error });
}
