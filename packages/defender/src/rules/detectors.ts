import { AsyncResource } from 'node:async_hooks';
import type { Field } from '@scope/field-policy';
import type PQueue from 'p-queue';
import { unlessAborted } from '../common/abort';
import type { Call } from '../common/call';
import { toError } from '../common/errors';
import type { Failure } from '../detect/scanner';

/** Rejects with a DetectorError, or with the reason of the caller's abort. */
export type Ask = (detector: string, field: Pick<Field, 'text'>, path: string) => Promise<boolean>;

/** A detector gave no answer. That is never taken for "false". */
export class DetectorError extends Error {
  override readonly name = 'DetectorError';

  constructor(
    readonly reason: 'detector_error' | 'detector_timeout',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Throws any other error on. */
export function failureFrom(error: unknown): Failure {
  if (error instanceof DetectorError) return { reason: error.reason, error };
  throw error;
}

/** Asks each of the user's detectors at most once about a field. The queue is the whole instance's. */
export function createAsk(queue: PQueue, call: Call): Ask {
  const asked = new Map<object, Map<string, Promise<boolean>>>();
  return (name, field, path) => {
    const answers = asked.get(field) ?? new Map<string, Promise<boolean>>();
    // Bound, or it would run in the trace and AsyncLocalStorage of whichever request freed the queue.
    const answer = answers.get(name) ?? queue.add(AsyncResource.bind(() => callDetector(name, field.text, path, call)));
    asked.set(field, answers.set(name, answer));
    return unlessAborted(answer, call.scheduler.signal);
  };
}

async function callDetector(name: string, text: string, path: string, call: Call): Promise<boolean> {
  const { detectors, detectorTimeoutMs } = call.config;
  const { signal } = call.scheduler;
  signal?.throwIfAborted();
  const controller = new AbortController();
  const timer = setTimeout(() => {
    controller.abort(new DetectorError('detector_timeout', `Detector "${name}" took over ${detectorTimeoutMs} ms`));
  }, detectorTimeoutMs);
  try {
    const pending = Promise.resolve(
      detectors[name]?.({ text, path, toolName: call.toolName, signal: controller.signal }),
    );
    const answer = await unlessAborted(unlessAborted(pending, controller.signal), signal);
    if (typeof answer !== 'boolean') throw new TypeError(`it must answer true or false, not ${typeof answer}`);
    return answer;
  } catch (cause) {
    if (signal?.aborted) controller.abort(signal.reason);
    controller.signal.throwIfAborted();
    throw new DetectorError('detector_error', `Detector "${name}" failed: ${toError(cause).message}`, { cause });
  } finally {
    clearTimeout(timer);
  }
}
